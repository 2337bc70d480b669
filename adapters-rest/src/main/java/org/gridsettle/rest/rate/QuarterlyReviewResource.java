package org.gridsettle.rest.rate;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.rate.QuarterlyAdjustments;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.DownloadNames;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.report.ReportParameters;
import org.gridsettle.rest.report.Reports;
import org.gridsettle.rest.report.SheetsJson;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/admin/quarterly-reviews")
@Tag(name = "Rates")
public class QuarterlyReviewResource {
    private final QuarterlyAdjustments quarters;
    private final Reports reports;
    private final Callers callers;

    QuarterlyReviewResource(QuarterlyAdjustments quarters, Reports reports, Callers callers) {
        this.quarters = quarters;
        this.reports = reports;
        this.callers = callers;
    }

    @GET
    @Path("/{from}")
    @Operation(
            operationId = "reviewQuarter",
            summary =
                    "Each service's volume against its forecast, and the rate that would follow from a quarter's first day")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = SheetsJson.class)),
                @Content(mediaType = Format.PDF_TYPE),
                @Content(mediaType = Format.XLSX_TYPE)
            })
    public Response review(@RestPath String from, @BeanParam ReportParameters format) {
        return reports.named(
                DownloadNames.of(null, from, "quarterly-review"),
                quarters.review(callers.current(), Parse.required("day", Parse.date("from", from))),
                format);
    }
}
