package org.gridsettle.domain.charge;

import java.math.BigDecimal;
import org.gridsettle.domain.number.Decimals;

/**
 * How much of the meter data was missing or marked as estimated.
 *
 * @param intervals one for each resource and interval
 * @param mwh the magnitudes of all of them, added up
 */
public record Estimates(long intervals, long estimatedIntervals, BigDecimal mwh, BigDecimal estimatedMwh) {
    public static final Estimates NONE =
            new Estimates(0, 0, BigDecimal.valueOf(0, Decimals.ENERGY), BigDecimal.valueOf(0, Decimals.ENERGY));

    public Estimates plus(Estimates other) {
        return new Estimates(
                intervals + other.intervals,
                estimatedIntervals + other.estimatedIntervals,
                mwh.add(other.mwh),
                estimatedMwh.add(other.estimatedMwh));
    }
}
