package org.gridsettle.application.reading;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.trading.Readings;

/** What a meter gave for one interval. */
public record MeterReading(BigDecimal mwh, boolean estimated) {
    /** By the start of each interval that has one. */
    static SortedMap<OffsetDateTime, MeterReading> of(Readings readings, TradingDay day) {
        SortedMap<OffsetDateTime, MeterReading> byStart = new TreeMap<>();
        for (int slot = 0; slot < readings.slots(); slot++) {
            if (readings.has(slot)) {
                byStart.put(
                        day.startOf(slot),
                        new MeterReading(
                                BigDecimal.valueOf(readings.get(slot), Decimals.ENERGY), readings.isEstimated(slot)));
            }
        }
        return byStart;
    }
}
