package org.gridsettle.domain.trading;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.gridsettle.domain.market.CodePoints;
import org.jspecify.annotations.Nullable;

/**
 * The minutes of one interval in which a unit ran at minimum load during a Waiver Denial Period (5.11.6.1).
 *
 * @param terms shared by all the intervals of one row
 */
public record MustOffer(String resource, int interval, int minutes, Terms terms) {
    public enum Cause {
        LOCAL,
        ZONAL,
        SYSTEM
    }

    /**
     * Why the unit ran, and what that cost.
     *
     * @param heatRate in Btu/kWh
     * @param gasPrice in $/MMBtu
     * @param avoidedCost in $/hour, of the unit that would have run but for the local need
     * @param realTime whether it was committed in real time
     */
    public record Terms(
            Cause cause,
            @Nullable String constrainedZone,
            BigDecimal minLoadMw,
            BigDecimal heatRate,
            BigDecimal gasPrice,
            BigDecimal avoidedCost,
            boolean realTime) {}

    static final Comparator<MustOffer> ORDER = Comparator.comparing(MustOffer::resource, CodePoints.ORDER)
            .thenComparingInt(MustOffer::interval)
            .thenComparingInt(MustOffer::minutes)
            .thenComparing(offer -> offer.terms().toString());

    /** What a later import replaces. */
    Object slot() {
        return List.of(resource, interval);
    }
}
