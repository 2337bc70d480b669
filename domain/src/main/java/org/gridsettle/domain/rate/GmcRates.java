package org.gridsettle.domain.rate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.BudgetEntry.Item;
import org.gridsettle.domain.market.GmcForecast;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;

/** The rates of the Grid Management Charge (8.4; Appendix F, Schedule 1). */
public final class GmcRates {
    private static final BigDecimal QUARTERLY_THRESHOLD = new BigDecimal("0.05");

    private GmcRates() {}

    /** The three rates in force on a date. Refuses if the year has no budget, or a service has no forecast. */
    public static Map<GmcService, Figure> on(Market market, LocalDate date) {
        return on(market.budget(date.getYear()), market.forecastsUpTo(date), date);
    }

    /** The same, from the year's budget and its forecasts so far. */
    public static Map<GmcService, Figure> on(List<BudgetEntry> budget, List<GmcForecast> forecasts, LocalDate date) {
        Faults faults = new Faults();
        Map<GmcService, Figure> rates = new EnumMap<>(GmcService.class);
        for (GmcService service : GmcService.values()) {
            faults.attempt(() -> rates.put(service, rate(budget, forecasts, service, date)));
        }
        faults.refuseIfAny();
        return rates;
    }

    /** Part A. */
    private static Figure rate(
            List<BudgetEntry> budget, List<GmcForecast> forecasts, GmcService service, LocalDate date) {
        Figure requirement = revenueRequirement(required(budget, date.getYear()), date.getYear());
        GmcForecast forecast = inForce(forecasts, service, date);
        GmcForecast.Costs costs = requireNonNull(forecast.costs());
        return requirement
                .times(Figure.given(costs.share(), "cost share"))
                .plus(Figure.given(costs.carryover().dollars(), "carryover"))
                .dividedBy(Figure.given(forecast.mwh(), "forecast volume", forecast.from()))
                .round(Decimals.PRICE)
                .named("GMC rate", Keyword.of(service));
    }

    /** The volume that was last accepted, with the costs of the last full set of rows. */
    public static GmcForecast inForce(Market market, GmcService service, LocalDate date) {
        return inForce(market.forecastsUpTo(date), service, date);
    }

    private static GmcForecast inForce(List<GmcForecast> forecasts, GmcService service, LocalDate date) {
        GmcForecast accepted = null;
        for (GmcForecast forecast :
                forecasts.stream().filter(each -> each.service() == service).toList()) {
            if (forecast.costs() != null) {
                accepted = forecast;
            } else if (accepted != null && hasMovedEnough(accepted.mwh(), forecast.mwh())) {
                accepted = new GmcForecast(forecast.from(), service, forecast.mwh(), accepted.costs());
            }
        }
        if (accepted == null) {
            throw new Refusal(Fault.absent(
                    "gmc_services.csv",
                    "service",
                    Keyword.of(service),
                    "there is no row for " + date.withDayOfYear(1) + ", which the GMC rate needs"));
        }
        return accepted;
    }

    /** Part B: a new forecast is accepted only if it differs from the volume in force by 5% or more. */
    public static boolean hasMovedEnough(BigDecimal inForce, BigDecimal estimate) {
        return estimate.subtract(inForce).abs().compareTo(inForce.multiply(QUARTERLY_THRESHOLD)) >= 0;
    }

    public static Figure revenueRequirement(Market market, int year) {
        return revenueRequirement(required(market.budget(year), year), year);
    }

    private static List<BudgetEntry> required(List<BudgetEntry> budget, int year) {
        if (budget.isEmpty()) {
            throw new Refusal(Fault.absent(
                    "gmc_budget.csv", "year", Integer.toString(year), "there is no GMC budget for this year"));
        }
        return budget;
    }

    /** Part C. The tariff says "or" where the larger of two terms is taken. */
    static Figure revenueRequirement(List<BudgetEntry> budget, int year) {
        Function<Item, Figure> item = wanted -> Figure.given(
                budget.stream()
                        .filter(entry -> entry.item() == wanted)
                        .map(BudgetEntry::amount)
                        .findAny()
                        .orElse(BigDecimal.ZERO),
                Keyword.of(wanted));
        Figure operatingExpenses =
                item.apply(Item.OM_EXPENSES).plus(item.apply(Item.TAXES)).plus(item.apply(Item.PENALTIES));
        Figure coverage = item.apply(Item.COVERAGE_REQUIREMENT).times(item.apply(Item.SENIOR_LIEN_DEBT_SERVICE));
        return operatingExpenses
                .plus(item.apply(Item.DEBT_SERVICE))
                .plus(coverage.max(item.apply(Item.CASH_FUNDED_CAPEX)))
                .minus(item.apply(Item.INTEREST_EARNINGS))
                .minus(item.apply(Item.OTHER_REVENUES))
                .minus(item.apply(Item.RESERVE_TRANSFER))
                .named("GMC revenue requirement", year);
    }
}
