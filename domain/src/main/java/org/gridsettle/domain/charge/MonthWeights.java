package org.gridsettle.domain.charge;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Function;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.trading.DayResults;
import org.jspecify.annotations.Nullable;

/**
 * The whole month's Demand and Measured Demand, over all zones. It is all that one day can need of the others, and
 * only in a blackout, so it is worked out when first asked for.
 */
public final class MonthWeights {
    private record Totals(Tally<PartyId> demand, Tally<PartyId> measuredDemand) {}

    private final Market market;
    private final YearMonth month;
    private final Function<LocalDate, DayResults> results;
    private @Nullable Totals totals;

    public MonthWeights(Market market, YearMonth month, Function<LocalDate, DayResults> results) {
        this.market = market;
        this.month = month;
        this.results = results;
    }

    Tally<PartyId> demand() {
        return totals().demand();
    }

    Tally<PartyId> measuredDemand() {
        return totals().measuredDemand();
    }

    private synchronized Totals totals() {
        if (totals == null) {
            Totals sums = new Totals(Tally.byParty(), Tally.byParty());
            for (LocalDate date : MarketTime.datesOf(month)) {
                Quantities quantities =
                        new Quantities(market, market.settings().time().day(date), results.apply(date));
                sums.demand()
                        .addAll(quantities
                                .demand()
                                .overDay()
                                .map((party, mwh) ->
                                        mwh.named("the month's weight", date).detached()));
                sums.measuredDemand()
                        .addAll(quantities
                                .measuredDemand()
                                .overDay()
                                .map((party, mwh) ->
                                        mwh.named("the month's weight", date).detached()));
            }
            totals = sums;
        }
        return totals;
    }
}
