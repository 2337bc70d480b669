package org.gridsettle.domain.claim;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.ratemaking.BilledAmounts;
import org.gridsettle.domain.run.ChargeTotal;

/**
 * The incremental locational cost of one unit that is allocated to one PTO (5.11.6.1.4(1)).
 *
 * @param needsFiling whether the unit's costs go to two or more PTOs, so that the ISO must file the allocation
 */
public record ReliabilityServicesCost(PartyId pto, String resource, Money amount, boolean needsFiling) {
    /** Those of one month. */
    public static List<ReliabilityServicesCost> in(BilledAmounts month) {
        List<ChargeTotal> local = month.under(Charge.MIN_LOAD_LOCAL).totals().stream()
                .filter(total -> !total.amount().isZero())
                .toList();
        Map<String, Long> payers =
                local.stream().collect(Collectors.groupingBy(ChargeTotal::location, Collectors.counting()));
        return local.stream()
                .map(total -> new ReliabilityServicesCost(
                        total.party(), total.location(), total.amount(), payers.getOrDefault(total.location(), 0L) > 1))
                .toList();
    }
}
