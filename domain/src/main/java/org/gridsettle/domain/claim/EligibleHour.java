package org.gridsettle.domain.claim;

import java.math.BigDecimal;
import org.gridsettle.domain.trading.MustOffer;
import org.jspecify.annotations.Nullable;

/**
 * A claimed hour as the ISO accepts it, with the reason why the unit was needed (5.11.6.1.4).
 *
 * @param constrainedZone empty if there is none
 * @param avoidedCost in $/hour, of the unit that would have run but for a local need
 * @param realTime whether the unit was committed in real time
 */
public record EligibleHour(
        ClaimedHour accepted,
        MustOffer.Cause cause,
        String constrainedZone,
        @Nullable BigDecimal avoidedCost,
        boolean realTime) {
    public UnitHour unitHour() {
        return accepted.unitHour();
    }
}
