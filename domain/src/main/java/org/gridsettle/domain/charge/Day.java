package org.gridsettle.domain.charge;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.rate.AccessRates;
import org.gridsettle.domain.trading.DayResults;

/** What the charges of one trading day read, and where they write. */
record Day(
        Market market,
        TradingDay time,
        DayResults results,
        Quantities quantities,
        Prices prices,
        Weights demand,
        Weights measuredDemand,
        Map<PartyId, AccessRates> accessRates,
        Lines lines,
        DaySummary summary) {

    static Day of(Market market, LocalDate date, DayResults results, MonthWeights month, Inquiry inquiry) {
        TradingDay time = market.settings().time().day(date);
        Quantities quantities = new Quantities(market, time, results);
        return new Day(
                market,
                time,
                results,
                quantities,
                new Prices(time, results),
                new Weights(quantities.demand(), month::demand),
                new Weights(quantities.measuredDemand(), month::measuredDemand),
                AccessRates.on(market, date),
                new Lines(date, inquiry),
                new DaySummary(date, inquiry));
    }

    LocalDate date() {
        return time.date();
    }

    List<Hour> hours() {
        return time.hours();
    }

    Posting hourly(Charge charge, Hour hour, String location) {
        return lines.hourly(charge, hour, location);
    }

    Posting daily(Charge charge) {
        return lines.of(charge, Lines.NO_LOCATION);
    }

    Dispatch dispatch() {
        return quantities.dispatch();
    }
}
