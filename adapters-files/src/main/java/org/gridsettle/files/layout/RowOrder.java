package org.gridsettle.files.layout;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells the two 01:00 hours apart where every series of a sheet runs forward in time, and that leaves one way to place a row. */
final class RowOrder {
    private record AmbiguousRow(long id, List<Instant> starts, Duration length, Instant earliest) {}

    private static final class Series {
        private final List<AmbiguousRow> open = new ArrayList<>();
        private Instant end = Instant.MIN;
    }

    private final Map<Object, Series> series = new HashMap<>();
    private final Map<Long, Instant> settled = new HashMap<>();
    private boolean ordered = true;
    private int doubtful;

    /** The starts that the row may have, earliest first. */
    void add(ClockChangeDays.TimedRow row, List<Instant> starts) {
        Series of = series.computeIfAbsent(row.key(), unused -> new Series());
        Instant earliest = starts.stream()
                .filter(start -> !start.isBefore(of.end))
                .findFirst()
                .orElse(null);
        doubtful += starts.size() - 1;
        if (earliest == null || !ordered) {
            ordered = false;
            return;
        }
        Duration length = Duration.ofMinutes(row.label().minutes());
        if (starts.size() > 1) {
            of.open.add(new AmbiguousRow(row.id(), starts, length, earliest));
        } else {
            close(of, earliest);
        }
        of.end = earliest.plus(length);
    }

    int size() {
        return series.size() + doubtful;
    }

    /** The start of each row that can have only one. */
    Map<Long, Instant> settled() {
        series.values().forEach(of -> close(of, Instant.MAX));
        return ordered ? settled : Map.of();
    }

    /** A row is settled if it falls in the same place whether all are put as early as they can be, or as late. */
    private void close(Series of, Instant next) {
        Instant bound = next;
        for (int i = of.open.size() - 1; i >= 0; i--) {
            AmbiguousRow row = of.open.get(i);
            Instant last = row.starts().get(1);
            bound = last.plus(row.length()).isAfter(bound) ? row.starts().get(0) : last;
            if (bound.equals(row.earliest())) {
                settled.put(row.id(), bound);
            }
        }
        of.open.clear();
    }
}
