package org.gridsettle.application.trading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.Instruction;
import org.gridsettle.domain.trading.MustOffer;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/** One day's results, while tables are still being read. */
final class Gathered {
    private final Map<SeriesKey, Readings> series = new HashMap<>();
    private final List<Instruction> instructions = new ArrayList<>();
    private final List<MustOffer> mustOffers = new ArrayList<>();
    private final TradingDay day;
    private final Allowance allowance;

    Gathered(TradingDay day, Allowance allowance) {
        this.day = day;
        this.allowance = allowance;
    }

    Readings readings(SeriesKey key) {
        Readings readings = series.get(key);
        if (readings == null) {
            allowance.take(key.kind().slots(day));
            readings = new Readings(key.kind().slots(day));
            series.put(key, readings);
        }
        return readings;
    }

    void add(Instruction instruction) {
        allowance.take(Allowance.PER_OBJECT);
        instructions.add(instruction);
    }

    void add(MustOffer offer) {
        allowance.take(Allowance.PER_OBJECT);
        mustOffers.add(offer);
    }

    DayResults results() {
        return new DayResults(series, instructions, mustOffers);
    }
}
