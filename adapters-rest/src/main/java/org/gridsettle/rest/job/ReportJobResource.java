package org.gridsettle.rest.job;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.job.ReportJob;
import org.gridsettle.application.job.ReportJobs;
import org.gridsettle.domain.estimate.Finding;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.DownloadNames;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.estimate.ReadinessResource;
import org.gridsettle.rest.report.ReportParameters;
import org.gridsettle.rest.report.Reports;
import org.gridsettle.rest.report.SheetsJson;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/report-jobs")
@Tag(name = "Report jobs")
public class ReportJobResource {
    private static final String ADDRESS = "/api/v1/admin/report-jobs/";

    @RegisterForReflection
    public record ReportOrderJson(
            @Keywords(ReportJob.Kind.class) @Schema(required = true) @Nullable
            String kind,

            @Schema(required = true, examples = "2004-07") @Nullable
            String month,

            @Schema(description = "The budget or filing that a what_if tries") @Nullable
            Long proceeding) {}

    /** {@code report} is where to read it once the job is done, and {@code faults} say why it failed. */
    @RegisterForReflection
    public record ReportJobJson(
            long id,
            @Keywords(ReportJob.Kind.class) String kind,
            String month,
            @Nullable Long proceeding,
            long inputVersion,
            @Keywords(ReportJob.Status.class) String status,

            int daysDone,
            int days,
            Instant orderedAt,
            @Nullable Instant endedAt,
            @Nullable String report,
            List<String> faults) {
        static ReportJobJson of(ReportJob job) {
            ReportJob.Order order = job.order();
            String report = ADDRESS + job.id() + (order.kind() == ReportJob.Kind.READINESS ? "/readiness" : "/what-if");
            return new ReportJobJson(
                    job.id(),
                    Keyword.of(order.kind()),
                    order.month().toString(),
                    order.proceeding(),
                    order.inputVersion(),
                    Keyword.of(job.status()),
                    job.daysDone(),
                    job.days(),
                    job.orderedAt(),
                    job.endedAt(),
                    job.status() == ReportJob.Status.DONE ? report : null,
                    job.faults());
        }
    }

    private final ReportJobs jobs;
    private final Reports reports;
    private final Lists lists;
    private final Callers callers;

    ReportJobResource(ReportJobs jobs, Reports reports, Lists lists, Callers callers) {
        this.jobs = jobs;
        this.reports = reports;
        this.lists = lists;
        this.callers = callers;
    }

    @POST
    @Consumes(Format.JSON_TYPE)
    @Operation(
            operationId = "orderReport",
            summary = "Start a month's readiness report or a what-if as a job, or find the job that already has it")
    @APIResponse(
            responseCode = "202",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ReportJobJson.class)))
    public Response order(@Nullable ReportOrderJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        ReportOrderJson order = Parse.required("body", body);
        ReportJob job = jobs.order(
                callers.current(),
                Parse.required("kind", Parse.choice("kind", order.kind(), ReportJob.Kind.class)),
                Parse.required("month", Parse.month(order.month())),
                order.proceeding(),
                key);
        return Response.accepted(ReportJobJson.of(job))
                .type(Format.JSON_TYPE)
                .location(URI.create(ADDRESS + job.id()))
                .build();
    }

    @GET
    @Path("/{job}")
    @Operation(operationId = "getReportJob", summary = "Read a report job's progress")
    public ReportJobJson get(@RestPath long job) {
        return ReportJobJson.of(jobs.find(callers.current(), job));
    }

    @GET
    @Path("/{job}/readiness")
    @Operation(operationId = "getReadinessOfJob", summary = "Read the readiness report of a job that is done")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = Format.JSON_TYPE,
                            schema = @Schema(implementation = ReadinessResource.ReadinessJson.class)))
    public Response readiness(
            @RestPath long job,
            @RestQuery @Keywords(Finding.Kind.class) @Nullable String kind,
            @BeanParam ListParameters list) {
        Finding.Kind wanted = Parse.choice("kind", kind, Finding.Kind.class);
        return ReadinessResource.respond(jobs.readinessOf(callers.current(), job), wanted, list, lists);
    }

    @GET
    @Path("/{job}/what-if")
    @Operation(operationId = "getWhatIfOfJob", summary = "Read the what-if of a job that is done")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = SheetsJson.class)),
                @Content(mediaType = Format.PDF_TYPE),
                @Content(mediaType = Format.XLSX_TYPE)
            })
    public Response whatIf(@RestPath long job, @BeanParam ReportParameters format) {
        ReportJob.Order order = jobs.find(callers.current(), job).order();
        return reports.named(
                DownloadNames.of(null, order.month(), "what-if-" + order.proceeding()),
                jobs.whatIfOf(callers.current(), job),
                format);
    }
}
