package org.gridsettle.application.trading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.MarketSource;
import org.gridsettle.application.table.Row;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Span;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.jspecify.annotations.Nullable;

/**
 * Which 5-minute steps of each day one table's rows cover, key by key. It keeps no line numbers, which would take as
 * much room as the readings. When it finds a fault it reads the table again to name the lines.
 */
final class IntervalCoverage {
    private static final int STEP = Span.STEP_MINUTES;

    /** Each key's stretch of a day's bits. It is longer than any day, and a whole number of hours. */
    private static final int STEPS_PER_KEY = 27 * 60 / STEP;

    /** A span that is wrong: covered twice if {@code overlapping} is the second row, and otherwise only in part. */
    private record PossibleOverlap(
            Object key, RowPeriod place, @Nullable Fault overlapping, String price) {}

    private final Table table;
    private final ReadingMemoryLimit allowance;
    private final KeyIndex<Object> keys;
    private final Map<TradingDay, BitSet> steps = new HashMap<>();
    private final List<PossibleOverlap> suspects = new ArrayList<>();

    IntervalCoverage(Table table, ReadingMemoryLimit allowance) {
        this.table = table;
        this.allowance = allowance;
        keys = new KeyIndex<>(allowance);
    }

    /** Whether the row is the first to cover its time for its key. */
    boolean claim(Row row, RowPeriod place) {
        return table == Table.LMPS
                ? keysOf(row).stream().allMatch(key -> claim(key, row, place))
                : claim(keyOf(row), row, place);
    }

    private boolean claim(Object key, Row row, RowPeriod place) {
        BitSet covered = steps.computeIfAbsent(place.day(), unused -> new BitSet());
        int first = firstStepOf(key);
        int from = first + place.span().startMinute() / STEP;
        int to = first + place.span().endMinute() / STEP;
        for (int step = from; step < to; step++) {
            if (covered.get(step)) {
                suspect(key, place, row.fault(Column.INTERVAL_START, ""), row.isOfDownload() ? priceOf(row) : "");
                return false;
            }
        }
        int size = covered.size();
        covered.set(from, to);
        if (covered.size() > size) {
            allowance.take((covered.size() - size) / Long.SIZE);
        }
        return true;
    }

    /** For readings: an interval that has some of its minutes but not all is neither metered nor missing. */
    void requireWholeIntervals() {
        steps.keySet().stream().sorted(Comparator.comparing(TradingDay::date)).forEach(day -> {
            BitSet covered = requireNonNull(steps.get(day));
            int minutes = day.intervalMinutes();
            for (int edge = covered.nextSetBit(0);
                    edge >= 0;
                    edge = covered.get(edge) ? covered.nextClearBit(edge) : covered.nextSetBit(edge)) {
                int minute = edge % STEPS_PER_KEY * STEP;
                if (minute % minutes != 0) {
                    suspect(
                            keys.key(edge / STEPS_PER_KEY),
                            new RowPeriod(day, new Span(minute - minute % minutes, minutes)),
                            null,
                            "");
                }
            }
        });
    }

    void report(MarketSource source, Surroundings around, RowPeriods timeline, Faults faults) {
        if (suspects.isEmpty()) {
            return;
        }
        Map<Object, List<PossibleOverlap>> open = suspects.stream()
                .collect(Collectors.groupingBy(PossibleOverlap::key, Collectors.toCollection(ArrayList::new)));
        List<Fault> found = new ArrayList<>();
        source.read(table, around, new Faults(), cells -> {
            Row row = new Row(cells, new Faults());
            for (Object key : keysOf(row)) {
                List<PossibleOverlap> ofKey = open.get(key);
                RowPeriod place = ofKey == null || ofKey.isEmpty() ? null : timeline.of(row);
                if (ofKey != null && place != null) {
                    List<PossibleOverlap> met = ofKey.stream()
                            .filter(suspect -> suspect.place().date().equals(place.date())
                                    && suspect.place().span().overlaps(place.span()))
                            .toList();
                    met.forEach(suspect -> found.add(faultOf(suspect, row)));
                    ofKey.removeAll(met);
                }
            }
        });
        if (found.isEmpty()) {
            faults.add(Fault.inFile(table.fileName(), "the file changed while it was read"));
        }
        found.stream()
                .sorted(Comparator.comparing(fault -> requireNonNull(fault.line())))
                .forEach(faults::add);
    }

    private Fault faultOf(PossibleOverlap suspect, Row first) {
        Fault second = suspect.overlapping();
        if (second != null) {
            String key = table.key().stream()
                    .map(column -> column.header() + " " + first.raw(column))
                    .collect(Collectors.joining(", "));
            return new Fault(
                    second.file(),
                    second.line(),
                    second.column(),
                    second.value(),
                    "the row overlaps line " + first.origin().line()
                            + (first.origin().file().equals(second.file())
                                    ? ""
                                    : " of " + Fault.printable(first.origin().file()))
                            + " in time, for " + key + twoPrices(priceOf(first), suspect.price()));
        }
        RowPeriod interval = suspect.place();
        return first.fault(
                Column.MINUTES,
                "the rows of " + suspect.key() + " cover only part of the "
                        + interval.span().minutes() + "-minute interval at "
                        + interval.day().timeAt(interval.span().startMinute()));
    }

    private void suspect(
            Object key,
            RowPeriod place,
            @Nullable Fault overlapping,
            String price) { // An interval has two edges, so twice the faults that are listed are enough to fill the
        // list.
        if (suspects.size() <= 2 * Faults.MOST_LISTED) {
            suspects.add(new PossibleOverlap(key, place, overlapping, price));
        }
    }

    private int firstStepOf(Object key) {
        return keys.numberOf(key) * STEPS_PER_KEY;
    }

    private static String priceOf(Row row) {
        return row.raw(NodalRows.isCongestionAlone(row) ? Column.CONGESTION : Column.PRICE);
    }

    private static String twoPrices(String first, String second) {
        return first.isEmpty() || second.isEmpty() || first.equals(second)
                ? ""
                : ". That row gives " + Fault.printable(first) + ", and this one " + Fault.printable(second)
                        + ". If both are of one market, the ISO has probably corrected the price: keep only the later download";
    }

    /** A node's price and its congestion part can come in rows of their own. */
    private List<Object> keysOf(Row row) {
        Object key = keyOf(row);
        if (!row.has(Column.CONGESTION)) {
            return List.of(key);
        }
        Object part = List.of(key, Column.CONGESTION);
        return NodalRows.isCongestionAlone(row) ? List.of(part) : List.of(key, part);
    }

    private Object keyOf(Row row) {
        List<Column> key = table.key();
        return key.size() == 1
                ? row.raw(key.get(0))
                : key.stream().map(row::raw).toList();
    }
}
