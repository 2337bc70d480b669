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
import org.gridsettle.application.claim.Claims;
import org.gridsettle.application.claim.ReliabilityCosts;
import org.gridsettle.application.proceeding.ReportDocuments;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.report.ReportParameters;
import org.gridsettle.rest.report.Reports;
import org.gridsettle.rest.report.SheetsJson;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Minimum Load Costs")
public class ClaimResource {
    private final Claims claims;
    private final ReliabilityCosts costs;
    private final ProceedingStepRequests steps;
    private final ReportDocuments documents;
    private final Reports reports;
    private final Callers callers;

    ClaimResource(
            Claims claims,
            ReliabilityCosts costs,
            ProceedingStepRequests steps,
            ReportDocuments documents,
            Reports reports,
            Callers callers) {
        this.claims = claims;
        this.costs = costs;
        this.steps = steps;
        this.documents = documents;
        this.reports = reports;
        this.callers = callers;
    }

    @GET
    @Path("/claims/template")
    @Operation(operationId = "getClaimTemplate", summary = "Download the invoice template")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Format.XLSX_TYPE))
    public Response template() {
        return reports.template("minimum-load-costs", claims.template(callers.current()));
    }

    @POST
    @Path("/claims")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed("participant")
    @Operation(operationId = "submitClaim", summary = "Claim a month's hours, with the filled template or hours.csv")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ProceedingJson.class)))
    public Response submit(@BeanParam GivenForm form, @RestHeader("Idempotency-Key") @Nullable String key) {
        return steps.open(true, Procedure.CLAIM.name(), form.given(documents), key);
    }

    @GET
    @Path("/reliability-costs/{month}")
    @Operation(operationId = "getReliabilityCosts", summary = "A PTO's Reliability Services Costs for a month")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = SheetsJson.class)),
                @Content(mediaType = Format.PDF_TYPE),
                @Content(mediaType = Format.XLSX_TYPE)
            })
    public Response costs(
            @RestPath String month, @RestQuery @Nullable String party, @BeanParam ReportParameters format) {
        return reports.of(
                "reliability-costs",
                costs.of(callers.current(), Parse.required("month", Parse.month(month)), Parse.party(party)),
                format);
    }
}
