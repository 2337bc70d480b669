package org.gridsettle.domain.ratemaking.gmc;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.GmcForecast;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.rate.IsoCosts;
import org.gridsettle.domain.refusal.Disallowed;

/**
 * The yearly calculation of the Grid Management Charge (8.4; Schedule 1, Part C). The ISO's costs make one Revenue
 * Requirement, which is assigned to the three services, adjusted for earlier years, and divided by each one's volume.
 */
public record GmcBudget(IsoCosts costs, MemorandumAccount carried) {
    /** A service's part of the Revenue Requirement, in dollars and as a fraction of the whole. */
    public record ServiceRequirement(GmcService service, Money revenueRequirement, BigDecimal costShare) {}

    /** A service's yearly billing determinant, and the criteria by which it was forecast (Part D). */
    public record ForecastVolume(GmcService service, BigDecimal mwh, String basis) {}

    public LocalDate firstDay() {
        return LocalDate.of(costs.year(), Month.JANUARY, 1);
    }

    /** The terms of Part C's formula that are dollars, which are all but the Coverage Requirement. */
    public List<BudgetEntry> dollarItems() {
        return costs.entries().stream()
                .filter(entry -> entry.item() != BudgetEntry.Item.COVERAGE_REQUIREMENT)
                .toList();
    }

    public Money revenueRequirement() {
        return costs.requirement();
    }

    /** Refuses if a service's costs are negative, or all are zero. */
    public List<ServiceRequirement> allocation() {
        Map<GmcService, BigDecimal> shares = costs.shares();
        return costs.byService().entrySet().stream()
                .map(part -> new ServiceRequirement(
                        part.getKey(), part.getValue(), requireNonNull(shares.get(part.getKey()))))
                .toList();
    }

    /** The year's rows, given a volume for each service. */
    public GmcRevision dividedBy(Collection<ForecastVolume> volumes) {
        Map<GmcService, BigDecimal> shares = costs.shares();
        return new GmcRevision(
                costs.entries(),
                volumes.stream()
                        .sorted(Comparator.comparing(ForecastVolume::service))
                        .map(volume -> new GmcForecast(
                                firstDay(),
                                volume.service(),
                                volume.mwh(),
                                new GmcForecast.Costs(
                                        requireNonNull(shares.get(volume.service())),
                                        carried.balanceOf(volume.service()))))
                        .toList());
    }

    /** Refuses a year in which later rows would take the place of a budget's. */
    public static void requireNoLaterRows(GmcYear year) {
        Disallowed.unless(
                Arrays.stream(GmcService.values())
                        .allMatch(service -> year.forecasts(service).size() <= 1),
                "gmc_services.csv has later rows for " + year.year()
                        + ", which would override this budget. Withdraw them first.");
    }
}
