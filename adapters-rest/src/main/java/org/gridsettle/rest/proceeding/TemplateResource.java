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
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.proceeding.ReportDocuments;
import org.gridsettle.application.template.ProceedingTemplates;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.DownloadNames;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.report.Reports;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/proceedings")
@Tag(name = "Proceedings")
public class TemplateResource {
    private final ProceedingTemplates templates;
    private final ProceedingStepRequests steps;
    private final ReportDocuments documents;
    private final Reports reports;
    private final Callers callers;

    TemplateResource(
            ProceedingTemplates templates,
            ProceedingStepRequests steps,
            ReportDocuments documents,
            Reports reports,
            Callers callers) {
        this.templates = templates;
        this.steps = steps;
        this.documents = documents;
        this.reports = reports;
        this.callers = callers;
    }

    @GET
    @Path("/templates/{procedure}")
    @Operation(
            operationId = "getTemplate",
            summary = "Download the blank workbook for a budget, a filing, a financial report or a claim")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Format.XLSX_TYPE))
    public Response blank(@RestPath @Keywords(Procedure.class) String procedure) {
        Procedure kind = Parse.required("kind", Parse.choice("kind", procedure, Procedure.class));
        return reports.template(Keyword.of(kind).replace('_', '-'), templates.blank(callers.current(), kind));
    }

    @GET
    @Path("/{proceeding}/template")
    @Operation(
            operationId = "getFilledTemplate",
            summary = "Download a budget, a filing or a claim on its template, to edit and send back")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Format.XLSX_TYPE))
    public Response filled(@RestPath long proceeding) {
        Caller caller = callers.current();
        return reports.workbook(
                DownloadNames.of(templates.docket().find(caller, proceeding).proceeding()) + "-template",
                templates.filled(caller, proceeding));
    }

    /** The role is checked here too, so that nobody else's files are ever written to disk. */
    @POST
    @Path("/uploads")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed("participant")
    @Operation(operationId = "submitProceedingFromFiles", summary = "Submit a revenue requirement on its template")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ProceedingJson.class)))
    public Response submit(
            @RestQuery @Keywords(Procedure.class) @Nullable String kind,
            @BeanParam GivenForm form,
            @RestHeader("Idempotency-Key") @Nullable String key) {
        return steps.open(true, kind, form.given(documents), key);
    }
}
