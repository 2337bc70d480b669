package org.gridsettle.domain.estimate;

import org.gridsettle.domain.calendar.Span;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/** Puts one day's actual energy into intervals of another length. */
final class IntervalConversion {
    private IntervalConversion() {}

    /**
     * Energy is spread evenly and added up again, and an interval has a value only if all its parts are actual. A price
     * for another length of interval is another price, so none is kept.
     */
    static Readings of(SeriesKey.Kind kind, Readings readings, TradingDay from, TradingDay to) {
        int length = kind.slotMinutes(from);
        if (length == kind.slotMinutes(to)) {
            return readings;
        }

        Readings converted = new Readings(kind.slots(to));
        if (kind.isPrice()) {
            return converted;
        }
        Readings incomplete = new Readings(kind.slots(to));
        for (int slot = 0; slot < readings.slots(); slot++) {
            boolean actual = readings.has(slot) && !readings.isEstimated(slot);
            Span span = new Span(slot * length, length);
            int interval = to.firstInterval(span);
            for (long part : to.spread(span, actual ? readings.get(slot) : 0)) {
                (actual ? converted : incomplete).add(interval++, part);
            }
        }
        return converted.without(incomplete);
    }
}
