package org.gridsettle.domain.invoice;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.run.Outcome;

/** What a month comes to for one party. */
public record PartyTotal(PartyId party, Money market, Money gmc) {

    public static List<PartyTotal> of(Outcome outcome) {
        Map<PartyId, PartyTotal> sums = new TreeMap<>();
        for (ChargeTotal total : outcome.totals()) {
            boolean isGmc = InvoiceKind.of(total.chargeType()) == InvoiceKind.GMC;
            sums.merge(
                    total.party(),
                    new PartyTotal(
                            total.party(), isGmc ? Money.ZERO : total.amount(), isGmc ? total.amount() : Money.ZERO),
                    (sum, next) -> new PartyTotal(sum.party, sum.market.plus(next.market), sum.gmc.plus(next.gmc)));
        }
        return List.copyOf(sums.values());
    }

    public Money total() {
        return market.plus(gmc);
    }
}
