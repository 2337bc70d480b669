package org.gridsettle.domain.ratemaking.gmc;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.gridsettle.domain.market.GmcForecast;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.rate.GmcRates;
import org.gridsettle.domain.rate.Yearly;
import org.gridsettle.domain.refusal.Disallowed;
import org.jspecify.annotations.Nullable;

/**
 * An adjustment of the three rates over a lesser period than a year (8.4), from a month's first day.
 *
 * @param replaced the forecasts that were in force on that day
 * @param takenUp what the rest of the year is to recover from, or give back to, the memorandum account
 */
public record GmcAdjustment(LocalDate from, List<GmcForecast> replaced, MemorandumAccount takenUp) {
    /** What is asked for one service. An absent figure stays as it is. The carryover is a yearly amount. */
    public record ServiceChange(
            @Nullable BigDecimal forecastMwh,
            @Nullable BigDecimal costShare,
            @Nullable Money carryover) {}

    public GmcAdjustment {
        replaced = List.copyOf(replaced);
    }

    public static GmcAdjustment of(Market market, LocalDate from, MemorandumAccount waiting) {
        return new GmcAdjustment(
                from,
                List.copyOf(GmcService.each(service -> GmcRates.inForce(market, service, from))
                        .values()),
                waiting);
    }

    /** Refuses a month that the budget does not price, and a day before another adjustment, which would cut this one's carryover short. */
    public static void requireMayStart(Market market, LocalDate from) {
        GmcYear.requireFollowsBudget(market, from);
        Disallowed.unless(
                GmcYear.around(market, from).forecasts(GmcService.CONTROL_AREA).stream()
                        .noneMatch(row -> row.costs() != null && row.from().isAfter(from)),
                "A later adjustment is already in force in " + from.getYear()
                        + ". Start this one on or after its day.");
    }

    /** The three new rows. What is taken up is annualised, so that the months that are left yield all of it. */
    public GmcRevision revisionOf(Market market, Function<GmcService, ServiceChange> changes) {
        int monthsLeft = GmcYear.around(market, from).monthsLeftOn(from);
        return GmcRevision.ofForecasts(replaced.stream()
                .map(old -> changed(old, changes.apply(old.service()), monthsLeft))
                .toList());
    }

    private GmcForecast changed(GmcForecast old, ServiceChange change, int monthsLeft) {
        GmcForecast.Costs costs = requireNonNull(old.costs());
        Money forEarlierYears = Yearly.annualised(takenUp.balanceOf(old.service()), monthsLeft);
        return new GmcForecast(
                from,
                old.service(),
                Objects.requireNonNullElse(change.forecastMwh(), old.mwh()),
                new GmcForecast.Costs(
                        Objects.requireNonNullElse(change.costShare(), costs.share()),
                        Objects.requireNonNullElse(change.carryover(), costs.carryover())
                                .plus(forEarlierYears)));
    }

    /**
     * What a year's rates were to recover for earlier years: its first carryover, and what its adjustments took up. Any
     * other carryover of an adjustment is for the year's own costs.
     *
     * @param adjustments the year's, in the order of their enactment
     */
    static Money carriedInto(GmcYear year, GmcService service, List<GmcAdjustment> adjustments) {
        // An adjustment from 1 January overwrites the budget's row.
        GmcForecast.Costs first = adjustments.stream()
                .filter(each -> each.from.equals(year.firstDay()))
                .flatMap(each -> each.replaced.stream())
                .filter(row -> row.service() == service)
                .map(row -> requireNonNull(row.costs()))
                .findFirst()
                .orElseGet(() -> year.costsOn(service, year.firstDay()));
        return first.carryover().plus(Money.sum(adjustments, each -> each.takenUp.balanceOf(service)));
    }
}
