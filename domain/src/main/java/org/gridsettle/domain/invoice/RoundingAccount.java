package org.gridsettle.domain.invoice;

import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;

/** Where the differences from rounding invoices to whole dollars gather (SABP 3.1.1(a)). */
public final class RoundingAccount {
    private RoundingAccount() {}

    /** What each party must be billed, or credited, to bring some differences back to zero: pro rata to Measured Demand. */
    public static SortedMap<PartyId, Money> clear(Money differences, Tally<PartyId> measuredDemand) {
        Disallowed.unless(
                measuredDemand.hasPositive(), "Nobody has any Measured Demand in those months to bear the rounding.");
        SortedMap<PartyId, Money> shares = new TreeMap<>();
        measuredDemand
                .allocate(Figure.given(differences.negate().dollars()), Decimals.MONEY)
                .forEach((party, share) -> shares.put(party, Money.of(share.decimal())));
        shares.values().removeIf(Money::isZero);
        return shares;
    }
}
