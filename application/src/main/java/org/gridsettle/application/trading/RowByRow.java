package org.gridsettle.application.trading;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.MarketSource;
import org.gridsettle.application.table.Row;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.SeriesKey;

/** Reads one timed table in any form, and says what is wrong with each row. */
final class RowByRow {
    private final Table table;
    private final Predicate<LocalDate> wanted;
    private final ReadingMemoryLimit memory;
    private final RowPeriods periods;
    private final IntervalCoverage coverage;
    private final ResultRows meanings;
    private final KeyIndex<SeriesKey> keys;
    private final Faults faults = new Faults();
    private final Map<LocalDate, DayResultsBuilder> days = new HashMap<>();
    private final Set<List<Object>> downloadedPeriods = new HashSet<>();

    RowByRow(Table table, Market market, Predicate<LocalDate> wanted, ReadingMemoryLimit memory) {
        this.table = table;
        this.wanted = wanted;
        this.memory = memory;
        periods = new RowPeriods(market.settings().time(), table);
        coverage = new IntervalCoverage(table, memory);
        meanings = new ResultRows(market);
        keys = new KeyIndex<>(memory);
    }

    Map<LocalDate, DayResults> read(MarketSource source, Surroundings around) {
        source.read(table, around, faults, cells -> take(new Row(cells, faults)));
        // A refused row leaves a hole, which is not a second fault.
        if (table == Table.METER && faults.isEmpty()) {
            coverage.requireWholeIntervals();
        }
        coverage.report(source, around, periods, faults);
        faults.refuseIfAny();
        return days.entrySet().stream()
                .filter(day -> wanted.test(day.getKey()))
                .collect(Collectors.toMap(
                        Map.Entry::getKey, day -> day.getValue().results()));
    }

    private void take(Row row) {
        RowPeriod place = periods.of(row);
        ResultRows.Entry entry = meanings.check(table, row, place);
        if (place == null || !row.isSound()) {
            return;
        }
        if (row.isOfDownload() && entry instanceof PriceEntry prices) {
            takeDownloaded(row, place, prices);
            // Several flows for one key and hour are added. In any other table they overlap.
        } else if ((table == Table.FLOWS || coverage.claim(row, place)) && wanted.test(place.date())) {
            try {
                entry.into(dayOf(place), place);
            } catch (ArithmeticException overflow) {
                row.reject(Column.MWH, "with the other rows of its hour, the number is too large to hold");
            }
        }
    }

    /** A price that two downloads repeat counts once. To tell that, their prices are held on days that are not wanted too. */
    private void takeDownloaded(Row row, RowPeriod place, PriceEntry prices) {
        DayResultsBuilder day = dayOf(place);
        if (!(isOfEarlierMarket(row, place) && prices.isRepeatIn(day, place)) && coverage.claim(row, place)) {
            prices.into(day, place);
        }
    }

    /** A zone's price names no market, so only its length tells a repeat from another market's equal price. */
    private boolean isOfEarlierMarket(Row row, RowPeriod place) {
        if (table != Table.PRICES || !downloadedPeriods.add(List.of(row.raw(Column.ZONE), place))) {
            return true;
        }
        memory.take(3L * ReadingMemoryLimit.PER_OBJECT);
        return false;
    }

    private DayResultsBuilder dayOf(RowPeriod place) {
        return days.computeIfAbsent(place.date(), unused -> new DayResultsBuilder(place.day(), keys, memory));
    }
}
