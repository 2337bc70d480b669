package org.gridsettle.rest.explanation;

import static java.util.Objects.requireNonNull;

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
import org.gridsettle.rest.access.Tagged;
import org.gridsettle.rest.statement.StatementJson;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Statements")
public class StatementWorkingResource {
    private final Explanations explanations;
    private final Comparisons comparisons;
    private final Lists lists;
    private final Callers callers;

    StatementWorkingResource(Explanations explanations, Comparisons comparisons, Lists lists, Callers callers) {
        this.explanations = explanations;
        this.comparisons = comparisons;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Path("/statements/{party}/{tradeDate}/explanations")
    @Tagged
    @Operation(operationId = "explainStatement", summary = "Explain a statement's lines, down to readings and prices")
    public PageJson<ExplanationJson> explain(
            @RestPath String party,
            @RestPath String tradeDate,
            @RestQuery @Nullable String version,
            @BeanParam QuestionParameters question,
            @BeanParam PageParameters page) {
        return PageJson.of(
                page,
                paging -> explanations.ofStatement(
                        callers.current(), question.of(party, tradeDate), Parse.number("version", version), paging),
                ExplanationJson::of);
    }

    @GET
    @Path("/statements/{party}/{tradeDate}/comparison")
    @Operation(
            operationId = "compareStatements",
            summary = "Compare two versions of a statement: by default the newest and the one before")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ComparisonJson.class)))
    public Response compare(
            @RestPath String party,
            @RestPath String tradeDate,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @BeanParam FormatParameters format) {
        Comparisons.OfStatements found = comparisons.ofStatements(
                callers.current(),
                requireNonNull(Parse.party(party)),
                requireNonNull(Parse.tradeDate(tradeDate)),
                Parse.number("from", from),
                Parse.number("to", to));
        return ComparisonJson.of(
                        found.comparison(), StatementJson.of(found.from(), null), StatementJson.of(found.to(), null))
                .respond(format, lists);
    }
}
