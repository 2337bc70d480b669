package org.gridsettle.rest.input;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.input.Register;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.table.TableWriter;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Parse;

@Path("/api/v1/crrs")
@Tag(name = "Standing data")
public class RightsResource {
    private final Register register;
    private final TableWriter tables;
    private final Callers callers;

    RightsResource(Register register, TableWriter tables, Callers callers) {
        this.register = register;
        this.tables = tables;
        this.callers = callers;
    }

    @GET
    @Operation(
            operationId = "listRights",
            summary = "List Congestion Revenue Rights, with their dates: a participant's own, or for staff all")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = Format.JSON_TYPE,
                            schema = @Schema(implementation = RegisterResource.RowPage.class)))
    public Response rights(@BeanParam RegisterResource.RowFilter filter, @BeanParam ListParameters list) {
        return RegisterResource.respond(
                Table.CRRS,
                register.rights(callers.current(), Parse.party(filter.party), Parse.date("on", filter.on)),
                list,
                tables);
    }
}
