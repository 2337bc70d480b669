package org.gridsettle.domain.estimate;

import java.util.List;
import java.util.stream.IntStream;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/** Sets a day's dispatch against its resource's readings and schedule. It looks closely only if a sample of the day is far off. */
final class DispatchLevels {
    /** Hours, of which each gives one interval. Fewer could be four times their readings by chance. */
    private static final int FEWEST_AS_POWER = 4;

    private static final int INTERVALS_PER_HOUR = 12;

    private DispatchLevels() {}

    /** A dispatch that agrees with either is sound, and then it is the other that is off. */
    static List<Outliers> outliers(TradingDay day, SeriesKey key, Readings dispatch, DayResults all) {
        Readings meter = all.series().get(SeriesKey.Kind.METER.of(key.subject()));
        Readings schedule = all.series().get(SeriesKey.Kind.SCHEDULE.of(key.subject()));
        long level = DayMagnitudes.roughMedian(dispatch);
        long ofMeter = meter == null ? 0 : DayMagnitudes.roughMedian(meter);
        long ofSchedule = schedule == null ? 0 : DayMagnitudes.roughMedian(schedule);
        if (level == 0) {
            return List.of();
        }
        if (isNear(level, ofMeter) || isNear(level, ofSchedule)) {
            return meter == null ? List.of() : asPower(day, key, dispatch, meter);
        }
        Readings measure = ofMeter > 0 ? meter : schedule;
        return measure == null
                ? List.of()
                : Outliers.among(
                        day,
                        key,
                        dispatch,
                        ofMeter > 0 ? Outliers.Basis.READINGS : Outliers.Basis.SCHEDULE,
                        slot -> DayMagnitudes.sizeAt(measure, slot),
                        ofMeter > 0 ? ofMeter : ofSchedule,
                        false);
    }

    private static boolean isNear(long level, long other) {
        return level < Outliers.FAR * other && other < Outliers.FAR * level;
    }

    /** Markets dispatch in MW. Taken for MWh, that is 4 or 12 times the energy, give or take a tenth. */
    private static List<Outliers> asPower(TradingDay day, SeriesKey key, Readings dispatch, Readings meter) {
        int periods = key.kind() == SeriesKey.Kind.FIVE_MINUTE_DISPATCH ? INTERVALS_PER_HOUR : 4;
        int compared = 0;
        int fitting = 0;
        for (int slot = INTERVALS_PER_HOUR / 2; slot < dispatch.slots(); slot += INTERVALS_PER_HOUR) {
            compared += DayMagnitudes.sizeAt(dispatch, slot) > 0 ? 1 : 0;
            fitting += isTimes(periods, dispatch, meter, slot) ? 1 : 0;
        }
        if (fitting < FEWEST_AS_POWER || 2 * fitting <= compared) {
            return List.of();
        }
        int[] slots = IntStream.range(0, dispatch.slots())
                .filter(slot -> isTimes(periods, dispatch, meter, slot))
                .toArray();
        return List.of(new Outliers(
                key, Outliers.Basis.READINGS_AS_POWER, true, periods, day.startOf(slots[0]), slots.length));
    }

    private static boolean isTimes(int periods, Readings dispatch, Readings meter, int slot) {
        long size = DayMagnitudes.sizeAt(dispatch, slot);
        return 10 * Math.abs(size - periods * DayMagnitudes.sizeAt(meter, slot)) < size;
    }
}
