package org.gridsettle.application.trading;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/** One day of a table that is read in bulk, with a place for each numbered series. A day that is not wanted keeps only what is covered. */
final class BulkDay {
    private final TradingDay time;
    private final boolean wanted;
    private final int minutes;
    private final int intervalMinutes;
    private final int intervals;
    private final BitSet covered = new BitSet();
    private final BitSet admitted = new BitSet();
    private @Nullable Readings[] readings = new Readings[0];

    BulkDay(TradingDay time, boolean wanted) {
        this.time = time;
        this.wanted = wanted;
        minutes = time.minutes();
        intervalMinutes = time.intervalMinutes();
        intervals = time.intervalCount();
    }

    LocalDate date() {
        return time.date();
    }

    /** Whether a row covers whole intervals, and ends within the day. */
    boolean takesIn(int startMinute, int length) {
        return (length == intervalMinutes || (length > 0 && length % intervalMinutes == 0))
                && startMinute + length <= minutes;
    }

    boolean has(int series) {
        return admitted.get(series);
    }

    /** Makes a place for a series, once it has been granted the room. */
    void admit(int series, SeriesKey.Kind kind, int seriesSoFar, LongConsumer room) {
        int slots = kind.slots(time);
        int places = series < readings.length ? readings.length : Math.max(seriesSoFar, 2 * readings.length);
        room.accept((wanted ? slots : 0) + (places - readings.length) * (1L + intervals / Long.SIZE));
        if (places > readings.length) {
            readings = Arrays.copyOf(readings, places);
        }
        readings[series] = wanted ? new Readings(slots) : null;
        admitted.set(series);
    }

    /** As {@link TradingDay#spread} does for equal parts: what is left over goes a unit each to the first. False on an overlap. */
    boolean spread(int series, int first, int length, long millionths, boolean estimated) {
        int count = length == intervalMinutes ? 1 : length / intervalMinutes;
        Readings into = readings[series];
        if (into == null) {
            return cover(series, first, count);
        }
        long each = count == 1 ? millionths : millionths / count;
        long left = Math.abs(millionths - each * count);
        for (int part = 0; part < count; part++) {
            if (!into.put(first + part, part < left ? each + Long.signum(millionths) : each)) {
                return false;
            }
            if (estimated) {
                into.markEstimated(first + part);
            }
        }
        return true;
    }

    /** Gives some slots one price. False on an overlap. */
    boolean fill(int series, int first, int count, long price) {
        Readings into = readings[series];
        if (into == null) {
            return cover(series, first, count);
        }
        for (int slot = first; slot < first + count; slot++) {
            if (!into.put(slot, price)) {
                return false;
            }
        }
        return true;
    }

    /** Joins this day to what other parts of the file had of it, and tells of the room that this frees. False on an overlap. */
    boolean addTo(
            Map<SeriesKey, Readings> series,
            Map<SeriesKey, BitSet> othersCovered,
            List<SeriesKey> keys,
            LongConsumer freed) {
        for (int number = admitted.nextSetBit(0); number >= 0; number = admitted.nextSetBit(number + 1)) {
            Readings own = readings[number];
            if (own == null) {
                BitSet slots = covered.get(number * intervals, (number + 1) * intervals);
                BitSet others = othersCovered.computeIfAbsent(keys.get(number), unused -> new BitSet());
                if (others.intersects(slots)) {
                    return false;
                }
                others.or(slots);
            } else {
                Readings others = series.putIfAbsent(keys.get(number), own);
                if (others != null && !others.putAll(own)) {
                    return false;
                }
                freed.accept(others == null ? 0 : own.slots());
            }
        }
        return true;
    }

    private boolean cover(int series, int first, int count) {
        int from = series * intervals + first;
        for (int slot = from; slot < from + count; slot++) {
            if (covered.get(slot)) {
                return false;
            }
        }
        covered.set(from, from + count);
        return true;
    }
}
