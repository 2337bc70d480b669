package org.gridsettle.domain.ratemaking.gmc;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.GmcForecast;
import org.gridsettle.domain.market.Market;

/**
 * The rows that a budget or an adjustment puts into the standing data.
 *
 * @param budget a whole year's items, or none if the Revenue Requirement stays as it is
 */
public record GmcRevision(List<BudgetEntry> budget, List<GmcForecast> forecasts) {
    public GmcRevision {
        budget = List.copyOf(budget);
        forecasts = List.copyOf(forecasts);
    }

    public static GmcRevision ofForecasts(List<GmcForecast> forecasts) {
        return new GmcRevision(List.of(), forecasts);
    }

    public Market appliedTo(Market market) {
        return market.withGmc(budget, forecasts);
    }

    /** The rates that a market would have with these rows. */
    public List<ServiceRate> ratesIn(Market market) {
        Market revised = appliedTo(market);
        return forecasts.stream()
                .map(forecast -> ServiceRate.of(revised, forecast))
                .toList();
    }

    /** The same figures as another year's, so that they can be tried on one of its months. */
    public GmcRevision movedTo(int year) {
        return new GmcRevision(
                budget.stream()
                        .map(entry -> new BudgetEntry(year, entry.item(), entry.amount()))
                        .toList(),
                forecasts.stream()
                        .map(row -> new GmcForecast(row.from().withYear(year), row.service(), row.mwh(), row.costs()))
                        .toList());
    }

    /** What the forecasts' cost shares add up to. Those of a full set must come to 1. */
    public BigDecimal totalShare() {
        return forecasts.stream()
                .map(row -> requireNonNull(row.costs()).share())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
