package org.gridsettle.domain.estimate;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/**
 * Each resource's usual reading: the median of its daily medians, over a day and the week before it. Zeros and
 * estimates are left out. It is given the days in order.
 */
public final class UsualLevels {
    public static final int DAYS_BEFORE = 7;

    /** A reading is far from the usual at more than this many times it, or for a load at less than this part of it. */
    static final int FACTOR = 5;

    private static final int MINUTES_IN_HOUR = 60;

    private final Deque<Map<String, Long>> dailyMedians = new ArrayDeque<>();

    private int intervalsPerHour = 1;

    /** For days whose intervals all have one length. */
    public void add(DayResults day) {
        add(day, MINUTES_IN_HOUR);
    }

    /** A change of tariff may change the length of an interval, so levels are kept by the hour. */
    public void add(DayResults day, int intervalMinutes) {
        intervalsPerHour = MINUTES_IN_HOUR / intervalMinutes;
        Map<String, Long> medians = new HashMap<>();
        day.series().forEach((key, readings) -> {
            if (key.kind() == SeriesKey.Kind.METER) {
                median(actual(readings)
                                .mapToLong(slot -> Math.abs(readings.get(slot)))
                                .filter(value -> value > 0))
                        .ifPresent(median -> medians.put(key.subject(), Math.multiplyExact(median, intervalsPerHour)));
            }
        });
        dailyMedians.add(medians);
        if (dailyMedians.size() > DAYS_BEFORE + 1) {
            dailyMedians.remove();
        }
    }

    /** In an interval of the newest day. */
    OptionalLong of(Resource resource) {
        return median(dailyMedians.stream()
                .map(medians -> medians.get(resource.id()))
                .filter(Objects::nonNull)
                .mapToLong(perHour -> perHour / intervalsPerHour));
    }

    /** A generator may well be off, so only a load is unusual for being low. */
    static BitSet farFrom(long usual, Resource resource, Readings readings) {
        BitSet far = new BitSet();
        actual(readings)
                .filter(slot -> Math.abs(readings.get(slot)) > usual * FACTOR
                        || (resource.isControlAreaGrossLoad() && Math.abs(readings.get(slot)) * FACTOR < usual))
                .forEach(far::set);
        return far;
    }

    private static IntStream actual(Readings readings) {
        return IntStream.range(0, readings.slots()).filter(slot -> readings.has(slot) && !readings.isEstimated(slot));
    }

    private static OptionalLong median(LongStream values) {
        long[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? OptionalLong.empty() : OptionalLong.of(sorted[(sorted.length - 1) / 2]);
    }
}
