package org.gridsettle.domain.estimate;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/**
 * Something that a clerk should know of before a day is run.
 *
 * @param series absent for a fault of the standing data
 * @param first the start of the first interval or hour that it is about
 * @param count how many intervals or hours of the day
 */
public record Finding(
        LocalDate tradeDate,
        Kind kind,
        boolean stopsRun,
        @Nullable SeriesKey series,
        @Nullable OffsetDateTime first,
        int count,
        String detail) {
    public enum Kind {
        MISSING_READING,
        MISSING_PRICE,
        ESTIMATE,
        UNUSUAL_READING,
        FAULT
    }

    public static Finding of(LocalDate tradeDate, Fault fault) {
        return new Finding(tradeDate, Kind.FAULT, true, null, null, 0, fault.message());
    }
}
