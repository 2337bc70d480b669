package org.gridsettle.domain.statement;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/**
 * One party's Settlement Statement for one trading day (SABP 4.1). Once published it never changes: a correction is a
 * new version. The month's last day carries the monthly charges.
 *
 * @param version from 1, for each party and day
 * @param run the run whose lines it shows
 * @param disputeBy the last day to dispute it
 */
public record Statement(
        PartyId party,
        String partyName,
        LocalDate tradeDate,
        int version,
        Stage stage,
        long run,
        String issuer,
        LocalDate issueDate,
        LocalDate disputeBy,
        Money net) {
    /** Adds up lines by charge, in the catalogue's order (SABP 3.2.1). */
    public static SortedMap<ChargeType, Money> netByChargeType(List<Line> lines) {
        return lines.stream()
                .collect(Collectors.toMap(
                        Line::chargeType, Line::amount, Money::plus, () -> new TreeMap<>(ChargeType.ORDER)));
    }

    /**
     * Fails for another tariff's charges.
     *
     * @deprecated use {@link #netByChargeType}
     */
    @Deprecated
    public static SortedMap<Charge, Money> netByCharge(List<Line> lines) {
        SortedMap<Charge, Money> nets = new TreeMap<>();
        netByChargeType(lines).forEach((charge, net) -> nets.put(Charge.of(charge), net));
        return nets;
    }
}
