package org.gridsettle.rest.proceeding;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.proceeding.Docket;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.proceeding.Standing;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.DownloadNames;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.report.ReportParameters;
import org.gridsettle.rest.report.Reports;
import org.gridsettle.rest.report.SheetsJson;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/proceedings")
@Tag(name = "Proceedings")
public class ProceedingResource {
    private final Docket docket;
    private final ProceedingStepRequests steps;
    private final Reports reports;
    private final Lists lists;
    private final Callers callers;

    ProceedingResource(Docket docket, ProceedingStepRequests steps, Reports reports, Lists lists, Callers callers) {
        this.docket = docket;
        this.steps = steps;
        this.reports = reports;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Operation(
            operationId = "listProceedings",
            summary = "List budgets, filings, true-ups, refunds and claims, newest first")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = Format.JSON_TYPE,
                            schema = @Schema(implementation = ProceedingJson.ProceedingPage.class)))
    public Response list(
            @RestQuery @Keywords(Procedure.class) @Nullable String kind,
            @RestQuery @Keywords(Standing.class) @Nullable String status,
            @RestQuery @Nullable String party,
            @BeanParam ListParameters list) {
        return lists.of(
                "proceedings",
                ProceedingJson.class,
                list,
                docket.list(
                        callers.current(),
                        Parse.choice("kind", kind, Procedure.class),
                        Parse.choice("status", status, Standing.class),
                        Parse.party(party)),
                ProceedingJson::of);
    }

    @GET
    @Path("/{proceeding}")
    @Operation(operationId = "getProceeding", summary = "Read a proceeding, with its steps")
    public ProceedingJson get(@RestPath long proceeding) {
        return ProceedingJson.of(docket.find(callers.current(), proceeding));
    }

    @GET
    @Path("/{proceeding}/report")
    @Operation(
            operationId = "getProceedingReport",
            summary = "Read a proceeding's figures, such as the filing of a budget")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = SheetsJson.class)),
                @Content(mediaType = Format.PDF_TYPE),
                @Content(mediaType = Format.XLSX_TYPE)
            })
    public Response report(@RestPath long proceeding, @BeanParam ReportParameters format) {
        Caller caller = callers.current();
        return reports.named(
                DownloadNames.of(docket.find(caller, proceeding).proceeding()),
                docket.report(caller, proceeding),
                format);
    }

    @POST
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "submitProceeding", summary = "Submit a revenue requirement, or a claim")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ProceedingJson.class)))
    public Response submit(@Nullable GivenJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        GivenJson given = Parse.required("body", body);
        return steps.open(true, given.kind(), given.given(), key);
    }

    @POST
    @Path("/{proceeding}/steps")
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "takeStepAsParty", summary = "Object to a filing, or withdraw one's own filing or claim")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ProceedingJson.class)))
    public Response step(
            @RestPath long proceeding, @Nullable GivenJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        GivenJson given = Parse.required("body", body);
        return steps.take(true, proceeding, given.step(), given.given(), key);
    }
}
