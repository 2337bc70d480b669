package org.gridsettle.domain.ratemaking.access;

import java.time.YearMonth;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/**
 * What a PTO would have received in a month under the accepted requirements, against what it has (Schedule 3, 8.1). All
 * amounts but the last are positive when the PTO receives them.
 *
 * @param leftToRerun what the standing data already holds, and so a final statement or a re-run will bill
 * @param settledBefore what earlier true-ups and refunds have covered
 * @param ownCharges how much more the PTO would itself have paid, as a UDC or an MSS (10.2)
 */
public record AccessDifference(
        PartyId pto,
        YearMonth month,
        Voltage voltage,
        Money billed,
        Money recalculated,
        Money leftToRerun,
        Money settledBefore,
        Money ownCharges) {
    /** What nothing else covers. It is negative if the PTO has received too much. */
    public Money open() {
        return recalculated.minus(billed).minus(leftToRerun).minus(settledBefore);
    }

    boolean isOf(PartyId party, Voltage level) {
        return pto.equals(party) && voltage == level;
    }
}
