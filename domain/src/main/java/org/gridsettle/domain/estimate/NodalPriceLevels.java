package org.gridsettle.domain.estimate;

import java.util.ArrayList;
import java.util.List;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/**
 * Sets each node's prices against those of all nodes and markets. It keeps a few figures of each day, and no series.
 * Nodal prices often spike to 50 times the usual, and pass through zero, so a single one counts only at 300 times.
 */
final class NodalPriceLevels {
    private record NodeDay(
            TradingDay day, SeriesKey key, long level, long peak, int peakSlot, int firstSlot, int count) {}

    private final List<NodeDay> questioned = new ArrayList<>();
    private final List<Long> trustedLevels = new ArrayList<>();

    void add(TradingDay day, SeriesKey key, Readings prices, boolean inQuestion) {
        long level = DayMagnitudes.roughMedian(prices);
        if (level == 0) {
            return;
        }
        if (!inQuestion) {
            trustedLevels.add(level);
            return;
        }
        long peak = 0;
        int peakSlot = 0;
        int firstSlot = 0;
        int count = 0;
        for (int slot = prices.slots() - 1; slot >= 0; slot--) {
            long size = DayMagnitudes.sizeAt(prices, slot);
            if (size > 0) {
                count++;
                firstSlot = slot;
                peakSlot = size >= peak ? slot : peakSlot;
                peak = Math.max(peak, size);
            }
        }
        questioned.add(new NodeDay(day, key, level, peak, peakSlot, firstSlot, count));
    }

    /** Those of the days that were added since it was last asked. */
    List<Outliers> takeOutliers() {
        if (questioned.isEmpty()) {
            return List.of();
        }
        // Prices that are in question are the measure only if there are no others.
        long usual = DayMagnitudes.median(
                trustedLevels.isEmpty()
                        ? questioned.stream().map(NodeDay::level).toList()
                        : trustedLevels);
        List<Outliers> found = new ArrayList<>();
        for (NodeDay day : questioned) {
            if (day.level() >= Outliers.FAR * usual) {
                found.add(outliers(day, true, day.level() / usual, day.firstSlot(), day.count()));
            } else if (day.level() * Outliers.FAR <= usual) {
                found.add(outliers(day, false, usual / day.level(), day.firstSlot(), day.count()));
            } else if (day.peak() >= Outliers.THOUSANDFOLD * usual) {
                found.add(outliers(day, true, day.peak() / usual, day.peakSlot(), 1));
            }
        }
        questioned.clear();
        return found;
    }

    private static Outliers outliers(NodeDay of, boolean high, long factor, int slot, int count) {
        return new Outliers(
                of.key(),
                Outliers.Basis.OTHER_PRICES,
                high,
                factor,
                of.key().kind().startOf(of.day(), slot),
                count);
    }
}
