package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.trading.DayResults;

/** Sums over a whole month. They are all that one day can need of the others, and only in a blackout, so each is worked out when first asked for. */
final class MonthTotals {
    private final Market market;
    private final YearMonth month;
    private final Function<LocalDate, DayResults> results;
    private final Map<Input, Tally<PartyId>> totals = new HashMap<>();

    MonthTotals(Market market, YearMonth month, Function<LocalDate, DayResults> results) {
        this.market = market;
        this.month = month;
        this.results = results;
    }

    synchronized Tally<PartyId> of(DerivedInput<Tally<PartyId>> ofEachDay) {
        Tally<PartyId> total = totals.get(ofEachDay);
        if (total == null) {
            total = Tally.byParty();
            for (LocalDate date : MarketTime.datesOf(month)) {
                DayResults ofDay = results.apply(date);
                UnplacedResults.refuseAny(market, date, ofDay);
                total.addAll(new DayData(market, date, ofDay, this)
                        .value(ofEachDay)
                        .map((party, part) ->
                                part.named("the month's weight", date).detached()));
            }
            totals.put(ofEachDay, total);
        }
        return total;
    }
}
