package org.gridsettle.domain.ratemaking.gmc;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.GmcForecast;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.rate.GmcRates;
import org.gridsettle.domain.rate.IsoCosts;
import org.gridsettle.domain.rate.Yearly;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/** A year of the Grid Management Charge, as a market's standing data has it. */
public record GmcYear(Market market, int year) {
    private static final int MONTHS_OF_QUARTER = 3;

    public static GmcYear around(Market market, LocalDate day) {
        return new GmcYear(market, day.getYear());
    }

    /** Whether the tariff in force in a month takes its rates from the budget. The nodal tariff has its own. */
    public static boolean followsBudget(Market market, YearMonth month) {
        return Tariffs.newestEdition(market, month).standingOfMonth().contains(StandingInput.GMC_BUDGET);
    }

    /** The months that are billed at the budget's rates. Reviews, adjustments and true-ups all count these, and no others. */
    public List<YearMonth> months() {
        return Yearly.monthsOf(year).stream()
                .filter(month -> followsBudget(market, month))
                .toList();
    }

    /** Refuses a year that has none of those months. */
    public void requireAnyMonth() {
        Disallowed.unless(
                !months().isEmpty(),
                Obstacle.OTHER_TARIFF,
                "No month of " + year + " takes its rates from a budget, under the tariff in force.");
    }

    /** Refuses a rate that would start in another month than those. */
    static void requireFollowsBudget(Market market, LocalDate from) {
        YearMonth month = YearMonth.from(from);
        Disallowed.unless(
                followsBudget(market, month),
                Obstacle.OTHER_TARIFF,
                month + " is under the " + market.settings().tariffs().inForce(month)
                        + " tariff, whose rates do not come from the budget.");
    }

    /**
     * The actual costs of those months. We take each month to be a third of its quarter.
     *
     * @param ofQuarter is asked only for the quarters, 1 to 4, that have any of them
     */
    public List<IsoCosts.Cost> actualCosts(IntFunction<List<IsoCosts.Cost>> ofQuarter) {
        List<IsoCosts.Cost> costs = new ArrayList<>();
        months().stream()
                .collect(Collectors.groupingBy(
                        month -> month.get(IsoFields.QUARTER_OF_YEAR), TreeMap::new, Collectors.counting()))
                .forEach((quarter, months) -> ofQuarter
                        .apply(quarter)
                        .forEach(cost -> costs.add(new IsoCosts.Cost(
                                cost.account(),
                                cost.description(),
                                cost.item(),
                                GmcService.each(service -> Yearly.money(
                                        Figure.given(cost.of(service).dollars())
                                                .times(Figure.of(months))
                                                .dividedBy(Figure.of(MONTHS_OF_QUARTER))))))));
        return costs;
    }

    List<YearMonth> monthsBefore(LocalDate day) {
        return months().stream().filter(month -> month.atDay(1).isBefore(day)).toList();
    }

    int monthsLeftOn(LocalDate day) {
        return months().size() - monthsBefore(day).size();
    }

    LocalDate firstDay() {
        return LocalDate.of(year, Month.JANUARY, 1);
    }

    /** All of a service's rows in the year, oldest first. */
    List<GmcForecast> forecasts(GmcService service) {
        return market.forecastsUpTo(service, LocalDate.of(year, Month.DECEMBER, 31));
    }

    GmcForecast.Costs costsOn(GmcService service, LocalDate day) {
        return requireNonNull(GmcRates.inForce(market, service, day).costs());
    }

    /** The service's part of the budget's Revenue Requirement, by the shares that were in force day by day. */
    Money budgeted(GmcService service) {
        Figure requirement = GmcRates.revenueRequirement(market, year);
        return Yearly.during(
                months(),
                day -> requirement.times(Figure.given(costsOn(service, day).share())));
    }

    /** As a fraction of Senior Lien Debt Service. A budget that leaves it out has none (Part C). */
    BigDecimal coverageRequirement() {
        return market.budget(year).stream()
                .filter(entry -> entry.item() == BudgetEntry.Item.COVERAGE_REQUIREMENT)
                .map(BudgetEntry::amount)
                .findAny()
                .orElse(BigDecimal.ZERO);
    }

    /** The charge under which a service is billed (8.3.1 to 8.3.3). */
    static Charge chargeOf(GmcService service) {
        return switch (service) {
            case CONTROL_AREA -> Charge.GMC_CONTROL_AREA;
            case CONGESTION -> Charge.GMC_CONGESTION;
            case ANCILLARY_ENERGY -> Charge.GMC_ANCILLARY_ENERGY;
        };
    }
}
