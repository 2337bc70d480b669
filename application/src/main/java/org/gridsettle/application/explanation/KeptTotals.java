package org.gridsettle.application.explanation;

import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.gridsettle.application.run.Run;
import org.gridsettle.domain.tariff.HourlyTotals;
import org.jspecify.annotations.Nullable;

/** The market totals that recent explanations worked out. A run's inputs never change, so this only saves time. */
final class KeptTotals {
    /** About 32 MB. A zone's day has a value for each party and hour. */
    private static final int MOST_VALUES = 4_000_000;

    private record Key(long run, Instant startedAt, LocalDate date, String name) {}

    /** The one that was used longest ago comes first. */
    private final Map<Key, HourlyTotals> kept = new LinkedHashMap<>();

    private long values;

    HourlyTotals of(Run run, LocalDate date, String name, Supplier<HourlyTotals> workOut) {
        Key key = new Key(run.id(), run.startedAt(), date, name);
        HourlyTotals totals = Objects.requireNonNullElseGet(find(key), workOut);
        keep(key, totals);
        return totals;
    }

    private synchronized @Nullable HourlyTotals find(Key key) {
        return kept.get(key);
    }

    private synchronized void keep(Key key, HourlyTotals totals) {
        forget(key);
        kept.put(key, totals);
        values += roomOf(totals);
        while (values > MOST_VALUES) {
            forget(kept.keySet().iterator().next());
        }
    }

    private void forget(Key key) {
        HourlyTotals old = kept.remove(key);
        values -= old == null ? 0 : roomOf(old);
    }

    /** The objects around the values take room too, however few those are. */
    private static long roomOf(HourlyTotals totals) {
        return totals.size() + 100L;
    }
}
