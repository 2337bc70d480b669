package org.gridsettle.rest.run;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.publication.DraftRejection;
import org.gridsettle.application.publication.Publishing;
import org.gridsettle.application.publication.Reviews;
import org.gridsettle.application.run.Runs;
import org.gridsettle.application.statement.StatementDocuments;
import org.gridsettle.application.table.TableWriter;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.FormatParameters;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.PageParameters;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.access.RejectionJson.RejectionRequest;
import org.gridsettle.rest.statement.LineJson;
import org.gridsettle.rest.statement.LineParameters;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/runs")
@Tag(name = "Runs")
public class RunResource {
    public record CloseRequest(
            @Schema(required = true, examples = "2004-07") @Nullable
            String month,

            @Keywords(Stage.class) @Schema(description = "The default is preliminary.") @Nullable
            String stage,

            @Schema(description = "The last trading day to settle. The default is all that await the stage.") @Nullable
            String through,

            @Nullable Long rerunRequest,
            @Nullable String reason) {}

    private final Runs runs;
    private final Reviews reviews;
    private final Publishing publishing;
    private final DraftRejection rejection;
    private final StatementDocuments documents;
    private final TableWriter tables;
    private final Lists lists;
    private final Callers callers;

    RunResource(
            Runs runs,
            Reviews reviews,
            Publishing publishing,
            DraftRejection rejection,
            StatementDocuments documents,
            TableWriter tables,
            Lists lists,
            Callers callers) {
        this.lists = lists;
        this.tables = tables;
        this.runs = runs;
        this.reviews = reviews;
        this.publishing = publishing;
        this.rejection = rejection;
        this.documents = documents;
        this.callers = callers;
    }

    @POST
    @Consumes(Format.JSON_TYPE)
    @Operation(
            operationId = "closeMonth",
            summary = "Start settling a month's days at one stage, as a job that yields a draft")
    @APIResponse(
            responseCode = "202",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ReportJson.class)))
    public Response start(@Nullable CloseRequest request, @RestHeader("Idempotency-Key") @Nullable String key) {
        if (request == null || request.month() == null) {
            throw Declined.malformed("Give the month, as in {\"month\": \"2004-07\"}.");
        }
        Stage stage =
                Objects.requireNonNullElse(Parse.choice("stage", request.stage(), Stage.class), Stage.PRELIMINARY);
        return accepted(runs.start(
                callers.current(),
                new Runs.Request(
                        requireNonNull(Parse.month(request.month())),
                        stage,
                        Parse.date("through", request.through()),
                        request.rerunRequest(),
                        request.reason()),
                key));
    }

    @POST
    @Path("/{id}/repetition")
    @Operation(
            operationId = "repeatRun",
            summary = "Settle a finished run again from its own inputs, to check that it reproduces")
    @APIResponse(
            responseCode = "202",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ReportJson.class)))
    public Response repeat(@RestPath long id, @RestHeader("Idempotency-Key") @Nullable String key) {
        return accepted(runs.repeat(callers.current(), id, key));
    }

    @GET
    @Operation(operationId = "listRuns", summary = "List runs, newest first")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = RunJson.RunPage.class)))
    public Response list(
            @RestQuery @Nullable String month,
            @RestQuery @Keywords(Stage.class) @Nullable String stage,
            @BeanParam PageParameters page,
            @BeanParam FormatParameters format) {
        Caller caller = callers.current();
        return format.list(
                "runs",
                page,
                paging -> runs.list(caller, Parse.month(month), Parse.choice("stage", stage, Stage.class), paging),
                RunJson::of,
                (form, all, out) -> tables.write(
                        form,
                        out,
                        RunJson.CSV_HEADER,
                        all.map(run -> RunJson.of(run).cells())));
    }

    @GET
    @Path("/{id}")
    @Operation(
            operationId = "getRun",
            summary = "Read a run's progress, its totals, its effect on each party, and what awaits approval")
    public ReportJson get(@RestPath long id) {
        return ReportJson.of(reviews.of(callers.current(), id));
    }

    @GET
    @Path("/{id}/totals")
    @Operation(
            operationId = "listRunTotals",
            summary = "List what a finished run comes to, by party, charge and location")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = Format.JSON_TYPE,
                            schema = @Schema(implementation = TotalJson.TotalPage.class)))
    public Response totals(@RestPath long id, @BeanParam ListParameters list) {
        List<ChargeTotal> totals = runs.totals(callers.current(), id);
        list.format().names().during(runs.find(callers.current(), id).month());
        return lists.of(
                "run-" + id + "-totals", TotalJson.class, list, paging -> Page.of(totals, paging), TotalJson::of);
    }

    @GET
    @Path("/{id}/lines")
    @Operation(operationId = "listRunLines", summary = "List a finished run's lines, published or not")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = LineJson.LinePage.class)))
    public Response lines(
            @RestPath long id,
            @BeanParam LineParameters filter,
            @BeanParam PageParameters page,
            @BeanParam FormatParameters format) {
        format.names().during(runs.find(callers.current(), id).month());
        return LineJson.respond(
                "run-" + id + "-lines",
                runs.lines(callers.current(), id, filter.party(), filter.tradeDate(), filter.chargeType()),
                page,
                format,
                documents);
    }

    @POST
    @Path("/{id}/publication")
    @Operation(
            operationId = "publishRun",
            summary = "Publish a draft that others prepared: approve its inputs, and issue statements and invoices")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ReportJson.class)))
    public Response publish(
            @RestPath long id,
            @RestQuery @Nullable String reason,
            @RestQuery
                    @Parameter(
                            description =
                                    "true issues final statements while the preliminary ones can still be disputed")
                    @Nullable
                    String early,
            @RestQuery @Parameter(description = "A dispute whose adjustment and changed lines are for different errors")
                    List<String> distinct,
            @RestHeader("Idempotency-Key") @Nullable String key) {
        SortedSet<Long> disputes = distinct.stream()
                .map(dispute ->
                        requireNonNull(Parse.number("distinct", dispute)).longValue())
                .collect(Collectors.toCollection(TreeSet::new));
        publishing.publish(
                callers.current(), id, new Publishing.Release(reason, Parse.flag("early", early), disputes), key);
        return Format.created("/admin/runs/" + id, get(id));
    }

    @POST
    @Path("/{id}/rejection")
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "rejectRun", summary = "Send a draft back with a reason, which leaves it superseded")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ReportJson.class)))
    public Response reject(
            @RestPath long id, @Nullable RejectionRequest body, @RestHeader("Idempotency-Key") @Nullable String key) {
        rejection.reject(callers.current(), id, RejectionRequest.reasonOf(body), key);
        return Format.created("/admin/runs/" + id, get(id));
    }

    private Response accepted(long id) {
        return Response.accepted(get(id))
                .type(Format.JSON_TYPE)
                .location(URI.create("/api/v1/admin/runs/" + id))
                .build();
    }
}
