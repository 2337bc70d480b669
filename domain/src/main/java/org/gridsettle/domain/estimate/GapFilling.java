package org.gridsettle.domain.estimate;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/**
 * Estimates missing values of one series from its actual ones. An estimate is never made from another estimate.
 *
 * @param sources the series on any day; all gaps where that day may not be drawn on
 */
public record GapFilling(
        MarketTime time, SeriesKey series, LocalDate tradeDate, BitSet gaps, Function<LocalDate, Readings> sources) {
    private static final int WEEKS_SEARCHED = 8;

    /** On a straight line between the nearest actual values, which may lie in the day before or the day after. */
    public Estimate interpolate() {
        Readings before = sourceOn(tradeDate.minusDays(1));
        Readings own = sources.apply(tradeDate);
        NavigableMap<Integer, Long> actual = new TreeMap<>();
        collect(before, -before.slots(), actual);
        collect(own, 0, actual);
        collect(sourceOn(tradeDate.plusDays(1)), own.slots(), actual);
        SortedMap<Integer, Long> values = new TreeMap<>();
        gaps.stream().forEach(slot -> {
            Map.Entry<Integer, Long> left = actual.lowerEntry(slot);
            Map.Entry<Integer, Long> right = actual.higherEntry(slot);
            if (left == null || right == null) {
                throw new Disallowed(
                        Obstacle.INPUT_MISSING,
                        "There is no actual " + series + " on both sides of "
                                + series.kind().startOf(time.day(tradeDate), slot)
                                + ", within a day of it. Try a like day.");
            }
            BigDecimal weighted = BigDecimal.valueOf(left.getValue())
                    .multiply(BigDecimal.valueOf((long) right.getKey() - slot))
                    .add(BigDecimal.valueOf(right.getValue())
                            .multiply(BigDecimal.valueOf((long) slot - left.getKey())));
            values.put(
                    slot,
                    weighted.divide(BigDecimal.valueOf((long) right.getKey() - left.getKey()), 0, Decimals.ROUNDING)
                            .longValueExact());
        });
        return new Estimate(tradeDate, series, Estimate.Method.INTERPOLATION, null, values);
    }

    /** From the same clock times of a given day, or else of the nearest earlier one on the same weekday that has them. */
    public Estimate likeDay(@Nullable LocalDate given) {
        Stream<LocalDate> candidates = given == null
                ? IntStream.rangeClosed(1, WEEKS_SEARCHED).mapToObj(tradeDate::minusWeeks)
                : Stream.of(given);
        return candidates
                .flatMap(date -> copy(date).stream())
                .findFirst()
                .orElseThrow(() -> new Disallowed(
                        Obstacle.INPUT_MISSING,
                        "There is no actual " + series + " for all those times "
                                + (given == null
                                        ? "on the same weekday of the " + WEEKS_SEARCHED
                                                + " weeks before. Name a likeDay."
                                        : "on " + given + ".")));
    }

    private Optional<Estimate> copy(LocalDate date) {
        Map<Integer, Long> actual = new TreeMap<>();
        collect(sourceOn(date), 0, actual);
        TradingDay like = time.on(tradeDate).day(date);
        Map<LocalTime, Long> byClock = new HashMap<>();
        actual.forEach((slot, value) ->
                byClock.putIfAbsent(series.kind().startOf(like, slot).toLocalTime(), value));
        TradingDay day = time.day(tradeDate);
        SortedMap<Integer, Long> values = new TreeMap<>();
        gaps.stream()
                .forEach(slot -> values.computeIfAbsent(
                        slot,
                        unused -> byClock.get(series.kind().startOf(day, slot).toLocalTime())));
        return values.size() < gaps.cardinality()
                ? Optional.empty()
                : Optional.of(new Estimate(tradeDate, series, Estimate.Method.LIKE_DAY, date, values));
    }

    /** In the intervals of the day that is being filled, which another tariff's days need not share. */
    private Readings sourceOn(LocalDate date) {
        return IntervalConversion.of(
                series.kind(),
                sources.apply(date),
                time.day(date),
                time.on(tradeDate).day(date));
    }

    private static void collect(Readings readings, int offset, Map<Integer, Long> actual) {
        for (int slot = 0; slot < readings.slots(); slot++) {
            if (readings.has(slot) && !readings.isEstimated(slot)) {
                actual.put(offset + slot, readings.get(slot));
            }
        }
    }
}
