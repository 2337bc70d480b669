package org.gridsettle.rest.export;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/workbooks")
@Tag(name = "Statements")
public class MonthWorkbookResource {
    private final ExportFiles files;
    private final Callers callers;

    MonthWorkbookResource(ExportFiles files, Callers callers) {
        this.files = files;
        this.callers = callers;
    }

    @GET
    @Path("/{party}/{month}")
    @Operation(
            operationId = "getMonthWorkbook",
            summary = "Download a party's month as one workbook: its summary, lines, invoices and statements")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Format.XLSX_TYPE))
    public Response get(@RestPath String party, @RestPath String month) {
        return files.month(
                callers.current(),
                Parse.required("party", Parse.party(party)),
                Parse.required("month", Parse.month(month)));
    }
}
