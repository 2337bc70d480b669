package org.gridsettle.rest.rate;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.rate.BalancingAccounts;
import org.gridsettle.application.rate.RateSheets;
import org.gridsettle.application.rate.TransitionStatements;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.explanation.ExplanationJson;
import org.gridsettle.rest.report.ReportParameters;
import org.gridsettle.rest.report.Reports;
import org.gridsettle.rest.report.SheetsJson;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Rates")
public class RateResource {
    private final RateSheets sheets;

    private final BalancingAccounts accounts;
    private final TransitionStatements transition;
    private final Reports reports;
    private final Callers callers;

    RateResource(
            RateSheets sheets,
            BalancingAccounts accounts,
            TransitionStatements transition,
            Reports reports,
            Callers callers) {
        this.sheets = sheets;

        this.accounts = accounts;
        this.transition = transition;
        this.reports = reports;
        this.callers = callers;
    }

    @GET
    @Path("/rates")
    @Operation(operationId = "getRateSheet", summary = "The rates of a day, and their history")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = SheetsJson.class)),
                @Content(mediaType = Format.PDF_TYPE),
                @Content(mediaType = Format.XLSX_TYPE)
            })
    public Response sheet(
            @RestQuery @Nullable String date, @RestQuery @Nullable String since, @BeanParam ReportParameters format) {
        return reports.of(
                "rates", sheets.sheet(callers.current(), Parse.date("date", date), Parse.date("since", since)), format);
    }

    @GET
    @Path("/rates/{rate}/explanation")
    @Operation(operationId = "explainRate", summary = "The working of a rate, down to the budget or the filings")
    public ExplanationJson.StepJson explain(
            @RestPath String rate, @RestQuery @Nullable String subject, @RestQuery @Nullable String date) {
        return ExplanationJson.StepJson.of(sheets.explain(
                callers.current(), rate, Objects.requireNonNullElse(subject, ""), Parse.date("date", date)));
    }

    @GET
    @Path("/balancing-accounts/{party}")
    @Operation(operationId = "getBalancingAccount", summary = "A PTO's Transmission Revenue Balancing Account")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = SheetsJson.class)),
                @Content(mediaType = Format.PDF_TYPE),
                @Content(mediaType = Format.XLSX_TYPE)
            })
    public Response account(@RestPath String party, @BeanParam ReportParameters format) {
        return reports.of(
                "balancing-account",
                accounts.statement(callers.current(), Parse.required("party", Parse.party(party))),
                format);
    }

    @GET
    @Path("/transition-statements/{year}")
    @Operation(operationId = "getTransitionStatement", summary = "A year of the transition mechanism")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = SheetsJson.class)),
                @Content(mediaType = Format.PDF_TYPE),
                @Content(mediaType = Format.XLSX_TYPE)
            })
    public Response transition(
            @RestPath String year, @RestQuery @Nullable String party, @BeanParam ReportParameters format) {
        return reports.of(
                "transition-statement", transition.of(callers.current(), Parse.year(year), Parse.party(party)), format);
    }
}
