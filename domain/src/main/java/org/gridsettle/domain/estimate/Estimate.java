package org.gridsettle.domain.estimate;

import java.time.LocalDate;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/**
 * A clerk's estimate of some intervals or hours of one series.
 *
 * @param likeDay the day that it was copied from, for that method
 * @param values each slot's value, in the series' smallest unit
 */
public record Estimate(
        LocalDate tradeDate,
        SeriesKey series,
        Method method,
        @Nullable LocalDate likeDay,
        SortedMap<Integer, Long> values) {
    public enum Method {
        INTERPOLATION,
        LIKE_DAY
    }

    public Estimate {
        values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
    }

    public Readings readings(TradingDay day) {
        Readings readings = new Readings(series.kind().slots(day));
        values.forEach((slot, value) -> {
            readings.add(slot, value);
            readings.markEstimated(slot);
        });
        return readings;
    }

    /** Whether a slot still holds this estimate. */
    public boolean standsIn(Readings current, int slot) {
        return values.containsKey(slot) && current.isEstimated(slot) && values.get(slot) == current.get(slot);
    }

    public String description() {
        return likeDay == null ? "interpolation" : "like day " + likeDay;
    }
}
