package org.gridsettle.rest.ledger;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.ledger.Accounts;
import org.gridsettle.domain.interest.Accrual;
import org.gridsettle.domain.interest.PrimeRates;
import org.gridsettle.domain.interest.Quarter;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Accounts")
public class AccountResource {

    /** The amount is {@code dollarDays} times {@code percent}, over 100 times {@code daysInYear}. */
    @RegisterForReflection
    public record AccrualJson(
            String quarter,
            LocalDate from,
            LocalDate until,
            Decimal dollarDays,
            Decimal percent,
            int daysInYear,
            Decimal amount) {
        static AccrualJson of(Accrual accrual) {
            return new AccrualJson(
                    accrual.quarter().toString(),
                    accrual.from(),
                    accrual.until(),
                    Decimal.of(accrual.dollarDays()),
                    Decimal.of(accrual.percent()),
                    accrual.daysInYear(),
                    Decimal.of(accrual.amount()));
        }
    }

    /** Describes {@code PageJson<AccrualJson>}, which an annotation cannot name. */
    public record AccrualPage(List<AccrualJson> items, int offset, int limit, long total) {}

    /** The percent is the mean of the prime rates of the three months from {@code primeFrom}. */
    @RegisterForReflection
    public record InterestRateJson(
            String quarter, LocalDate from, Decimal percent, String primeFrom, List<Decimal> primeRates) {
        static InterestRateJson of(Quarter quarter, PrimeRates rates) {
            return new InterestRateJson(
                    quarter.toString(),
                    quarter.start(),
                    Decimal.of(rates.fercRate(quarter).orElseThrow()),
                    quarter.basis().get(0).toString(),
                    quarter.basis().stream()
                            .map(month ->
                                    Decimal.of(requireNonNull(rates.byMonth().get(month))))
                            .toList());
        }
    }

    /** Describes {@code PageJson<InterestRateJson>}, which an annotation cannot name. */
    public record InterestRatePage(List<InterestRateJson> items, int offset, int limit, long total) {}

    private final Accounts accounts;
    private final Lists lists;
    private final Callers callers;

    AccountResource(Accounts accounts, Lists lists, Callers callers) {
        this.accounts = accounts;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Path("/accounts")
    @Operation(operationId = "listExposures", summary = "List each party's exposure against its security")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = Format.JSON_TYPE,
                            schema = @Schema(implementation = PositionJson.ExposurePage.class)))
    public Response list(@RestQuery @Nullable String party, @BeanParam ListParameters list) {
        return lists.of(
                "exposures",
                PositionJson.ExposureJson.class,
                list,
                accounts.exposures(callers.current(), Parse.party(party)),
                PositionJson.ExposureJson::of);
    }

    @GET
    @Path("/accounts/{party}")
    @Operation(operationId = "getAccount", summary = "Read what a party owes, is owed, and has as security")
    public PositionJson get(@RestPath String party) {
        return PositionJson.of(accounts.position(callers.current(), Parse.required("party", Parse.party(party))));
    }

    @GET
    @Path("/accounts/{party}/statement")
    @Operation(operationId = "getStatementOfAccount", summary = "List a party's entries, with running balances")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = Format.JSON_TYPE,
                            schema = @Schema(implementation = PositionJson.MovementPage.class)))
    public Response statement(
            @RestPath String party,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @BeanParam ListParameters list) {
        List<Accounts.Movement> movements = accounts.statement(
                callers.current(),
                Parse.required("party", Parse.party(party)),
                Parse.date("from", from),
                Parse.date("to", to));
        return lists.of(
                "statement-of-account",
                PositionJson.MovementJson.class,
                list,
                movements,
                PositionJson.MovementJson::of);
    }

    @GET
    @Path("/accounts/{party}/interest/{number}")
    @Operation(
            operationId = "explainInterest",
            summary = "Show how the interest on a late invoice, or on a claim, comes about")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = AccrualPage.class)))
    public Response interest(@RestPath String party, @RestPath String number, @BeanParam ListParameters list) {
        return lists.of(
                "interest-" + number,
                AccrualJson.class,
                list,
                accounts.interest(callers.current(), Parse.required("party", Parse.party(party)), number),
                AccrualJson::of);
    }

    @GET
    @Path("/interest-rates")
    @Operation(operationId = "listInterestRates", summary = "List FERC's interest rate for each quarter, newest first")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = InterestRatePage.class)))
    public Response rates(@BeanParam ListParameters list) {
        PrimeRates rates = accounts.rates(callers.current());
        List<Quarter> quarters = rates.quarters().stream()
                .sorted(Comparator.comparing(Quarter::firstMonth).reversed())
                .toList();
        return lists.of(
                "interest-rates",
                InterestRateJson.class,
                list,
                quarters,
                quarter -> InterestRateJson.of(quarter, rates));
    }
}
