package org.gridsettle.rest.proceeding;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.proceeding.ReportDocuments;
import org.gridsettle.application.rate.WhatIf;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.report.ReportParameters;
import org.gridsettle.rest.report.Reports;
import org.gridsettle.rest.report.SheetsJson;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/proceedings")
@Tag(name = "Proceedings")
public class ConductResource {
    private final ProceedingStepRequests steps;
    private final ReportDocuments documents;
    private final WhatIf whatIf;
    private final Reports reports;
    private final Callers callers;

    ConductResource(
            ProceedingStepRequests steps, ReportDocuments documents, WhatIf whatIf, Reports reports, Callers callers) {
        this.steps = steps;
        this.documents = documents;
        this.whatIf = whatIf;
        this.reports = reports;
        this.callers = callers;
    }

    @POST
    @Consumes(Format.JSON_TYPE)
    @Operation(
            operationId = "openProceeding",
            summary = "Draft a budget, an adjustment, a financial report, a true-up or a refund")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ProceedingJson.class)))
    public Response open(@Nullable GivenJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        GivenJson given = Parse.required("body", body);
        return steps.open(false, given.kind(), given.given(), key);
    }

    @POST
    @Path("/uploads")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed("clerk")
    @Operation(
            operationId = "openProceedingFromFiles",
            summary = "The same, with its tables as CSV files or a workbook")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ProceedingJson.class)))
    public Response openFromFiles(
            @RestQuery @Keywords(Procedure.class) @Nullable String kind,
            @BeanParam GivenForm form,
            @RestHeader("Idempotency-Key") @Nullable String key) {
        return steps.open(false, kind, form.given(documents), key);
    }

    @POST
    @Path("/{proceeding}/steps")
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "takeStep", summary = "Take a step as a clerk, an approver or the Board")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ProceedingJson.class)))
    public Response step(
            @RestPath long proceeding, @Nullable GivenJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        GivenJson given = Parse.required("body", body);
        return steps.take(false, proceeding, given.step(), given.given(), key);
    }

    @POST
    @Path("/{proceeding}/uploads")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed("clerk")
    @Operation(
            operationId = "takeStepFromFiles",
            summary = "Revise a budget or decide a claim, with the tables as CSV files or a workbook")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ProceedingJson.class)))
    public Response stepFromFiles(
            @RestPath long proceeding,
            @RestQuery @Keywords(Move.class) @Nullable String step,
            @BeanParam GivenForm form,
            @RestHeader("Idempotency-Key") @Nullable String key) {
        return steps.take(false, proceeding, step, form.given(documents), key);
    }

    @GET
    @Path("/{proceeding}/what-if/{month}")
    @Operation(
            operationId = "tryProceeding",
            summary = "Each party's bill for a past month, without and with a budget or a filing")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = SheetsJson.class)),
                @Content(mediaType = Format.PDF_TYPE),
                @Content(mediaType = Format.XLSX_TYPE)
            })
    public Response whatIf(@RestPath long proceeding, @RestPath String month, @BeanParam ReportParameters format) {
        return reports.of(
                "what-if-" + proceeding,
                whatIf.of(callers.current(), proceeding, Parse.required("month", Parse.month(month))),
                format);
    }
}
