package org.gridsettle.domain.ratemaking;

import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;

/** One party's month, settled as things stand and again under a proposed budget or filing. */
public record BillComparison(PartyId party, BilledAmounts before, BilledAmounts after) {
    /** What one charge comes to on each side. */
    public record ChargeChange(PartyId party, ChargeType charge, Money before, Money after) {
        public Money change() {
            return after.minus(before);
        }
    }

    public static List<BillComparison> of(List<PartyId> parties, BilledAmounts before, BilledAmounts after) {
        return parties.stream()
                .map(party -> new BillComparison(party, before.to(party), after.to(party)))
                .toList();
    }

    public Money change() {
        return after.sum().minus(before.sum());
    }

    /** The charges whose amounts differ, in the order in which charges are shown. */
    public List<ChargeChange> changedCharges() {
        return Stream.concat(before.totals().stream(), after.totals().stream())
                .sorted(ChargeTotal.ORDER)
                .map(ChargeTotal::chargeType)
                .distinct()
                .map(charge -> new ChargeChange(
                        party,
                        charge,
                        before.under(charge).sum(),
                        after.under(charge).sum()))
                .filter(each -> !each.change().isZero())
                .toList();
    }
}
