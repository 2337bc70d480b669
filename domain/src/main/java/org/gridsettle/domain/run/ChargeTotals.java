package org.gridsettle.domain.run;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Decimals;

/** Adds lines up as they pass, so that a month's need not be held. */
public final class ChargeTotals {
    private record Key(PartyId party, ChargeType charge, String location) {}

    private final Map<Key, ChargeTotal> sums = new HashMap<>();

    public void add(ChargeTotal part) {
        sums.merge(new Key(part.party(), part.chargeType(), part.location()), part, ChargeTotals::plus);
    }

    /** The sums so far, fit to be added to others: one of several rates has no price yet. */
    public List<ChargeTotal> parts() {
        return sums.values().stream().sorted(ChargeTotal.ORDER).toList();
    }

    public void add(Line line) {
        add(new ChargeTotal(
                line.party(),
                line.chargeType(),
                line.location(),
                line.quantity(),
                line.price(),
                line.amount(),
                line.estimated()));
    }

    public List<ChargeTotal> sorted() {
        return sums.values().stream()
                .map(ChargeTotals::withAveragePrice)
                .sorted(ChargeTotal.ORDER)
                .toList();
    }

    private static ChargeTotal plus(ChargeTotal sum, ChargeTotal next) {
        BigDecimal quantity = sum.quantity() == null || next.quantity() == null
                ? null
                : sum.quantity().add(next.quantity());
        boolean oneRate =
                sum.price() != null && next.price() != null && sum.price().compareTo(next.price()) == 0;
        BigDecimal price = oneRate ? sum.price() : null;
        return new ChargeTotal(
                sum.party(),
                sum.chargeType(),
                sum.location(),
                quantity,
                price,
                sum.amount().plus(next.amount()),
                sum.estimated() || next.estimated());
    }

    private static ChargeTotal withAveragePrice(ChargeTotal sum) {
        BigDecimal quantity = sum.quantity();
        if (sum.price() != null || quantity == null || quantity.signum() == 0) {
            return sum;
        }
        BigDecimal average = sum.amount().dollars().divide(quantity, Decimals.PRICE, Decimals.ROUNDING);
        return new ChargeTotal(
                sum.party(), sum.chargeType(), sum.location(), quantity, average, sum.amount(), sum.estimated());
    }
}
