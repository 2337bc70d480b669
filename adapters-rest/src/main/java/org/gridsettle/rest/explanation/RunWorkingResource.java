package org.gridsettle.rest.explanation;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.explanation.Comparisons;
import org.gridsettle.application.explanation.Explanations;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.FormatParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.PageJson;
import org.gridsettle.rest.access.PageParameters;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/runs")
@Tag(name = "Runs")
public class RunWorkingResource {
    private final Explanations explanations;
    private final Comparisons comparisons;
    private final Lists lists;
    private final Callers callers;

    RunWorkingResource(Explanations explanations, Comparisons comparisons, Lists lists, Callers callers) {
        this.explanations = explanations;
        this.comparisons = comparisons;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Path("/{id}/explanations")
    @Operation(
            operationId = "explainRun",
            summary = "Explain a party's lines of one day in a finished run, published or not")
    public PageJson<ExplanationJson> explain(
            @RestPath long id,
            @RestQuery @Nullable String party,
            @RestQuery @Nullable String tradeDate,
            @BeanParam QuestionParameters question,
            @BeanParam PageParameters page) {
        return PageJson.of(
                page,
                paging -> explanations.ofRun(callers.current(), id, question.of(party, tradeDate), paging),
                ExplanationJson::of);
    }

    @GET
    @Path("/{id}/comparison")
    @Operation(
            operationId = "compareRuns",
            summary = "Compare a party's lines in a run with another run's, or else with those published before it")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ComparisonJson.class)))
    public Response compare(
            @RestPath long id,
            @RestQuery @Nullable String party,
            @RestQuery @Nullable String with,
            @BeanParam FormatParameters format) {
        Integer other = Parse.number("with", with);
        return ComparisonJson.of(
                        comparisons.ofRuns(
                                callers.current(),
                                id,
                                other == null ? null : other.longValue(),
                                Parse.required("party", Parse.party(party))),
                        null,
                        null)
                .respond(format, lists);
    }
}
