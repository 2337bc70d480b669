package org.gridsettle.application.trading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.Instruction;
import org.gridsettle.domain.trading.MustOffer;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/** One day's results, while tables are still being read. */
final class DayResultsBuilder {
    private final List<@Nullable Readings> series = new ArrayList<>();
    private final List<Instruction> instructions = new ArrayList<>();
    private final List<MustOffer> mustOffers = new ArrayList<>();
    private final Map<SeriesKey, Readings> missing = new HashMap<>();
    private final TradingDay day;
    private final KeyIndex<SeriesKey> keys;
    private final ReadingMemoryLimit allowance;

    DayResultsBuilder(TradingDay day, KeyIndex<SeriesKey> keys, ReadingMemoryLimit allowance) {
        this.keys = keys;
        this.day = day;
        this.allowance = allowance;
    }

    Readings readings(SeriesKey key) {
        int number = keys.numberOf(key);
        if (number >= series.size()) {
            allowance.take(number + 1L - series.size());
            series.addAll(Collections.nCopies(number + 1 - series.size(), null));
        }
        Readings readings = series.get(number);
        if (readings == null) {
            allowance.take(key.kind().slots(day));
            readings = new Readings(key.kind().slots(day));
            series.set(number, readings);
        }
        return readings;
    }

    /** An interval that lacks any part of its reading has none. */
    void miss(SeriesKey key, RowPeriod place) {
        Readings gaps = missing.computeIfAbsent(key, unused -> {
            allowance.take(key.kind().slots(day));
            return new Readings(key.kind().slots(day));
        });
        IntStream.range(0, day.overlaps(place.span()).length)
                .forEach(part -> gaps.add(place.firstInterval() + part, 0));
    }

    void add(Instruction instruction) {
        allowance.take(ReadingMemoryLimit.PER_OBJECT);
        instructions.add(instruction);
    }

    void add(MustOffer offer) {
        allowance.take(ReadingMemoryLimit.PER_OBJECT);
        mustOffers.add(offer);
    }

    DayResults results() {
        Map<SeriesKey, Readings> byKey = new HashMap<>();
        for (int number = 0; number < series.size(); number++) {
            Readings readings = series.get(number);
            if (readings != null) {
                byKey.put(keys.key(number), readings);
            }
        }
        missing.forEach((key, gaps) -> byKey.computeIfPresent(
                key,
                (unused, read) -> Optional.of(read.without(gaps))
                        .filter(rest -> !rest.isEmpty())
                        .orElse(null)));
        return new DayResults(byKey, instructions, mustOffers);
    }
}
