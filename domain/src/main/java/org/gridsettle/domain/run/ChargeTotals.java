package org.gridsettle.domain.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** Adds lines up as they pass, so that a month's need not be held. */
public final class ChargeTotals {
    private record Key(PartyId party, ChargeType charge) {}

    private final Map<Key, Map<String, Sum>> sums = new HashMap<>();

    // Lines come party by party and charge by charge, so the last one's sums are nearly always the next one's.
    private @Nullable Key lastKey;
    private Map<String, Sum> lastSums = new HashMap<>();

    public void add(ChargeTotal part) {
        add(
                part.party(),
                part.chargeType(),
                part.location(),
                part.quantity(),
                part.price(),
                part.amount(),
                part.estimated());
    }

    public void add(Line line) {
        add(
                line.party(),
                line.chargeType(),
                line.location(),
                line.quantity(),
                line.price(),
                line.amount(),
                line.estimated());
    }

    /** The sums so far, fit to be added to others: one of several rates has no price yet. */
    public List<ChargeTotal> parts() {
        List<ChargeTotal> parts = new ArrayList<>();
        sums.forEach((key, locations) -> locations.forEach((location, sum) -> parts.add(new ChargeTotal(
                key.party(), key.charge(), location, sum.quantity, sum.price, new Money(sum.cents), sum.estimated))));
        parts.sort(ChargeTotal.ORDER);
        return Collections.unmodifiableList(parts);
    }

    public List<ChargeTotal> sorted() {
        return parts().stream().map(ChargeTotals::withAveragePrice).toList();
    }

    private void add(
            PartyId party,
            ChargeType charge,
            String location,
            @Nullable BigDecimal quantity,
            @Nullable BigDecimal price,
            Money amount,
            boolean estimated) {
        if (lastKey == null
                || !lastKey.party().equals(party)
                || !lastKey.charge().equals(charge)) {
            lastKey = new Key(party, charge);
            lastSums = sums.computeIfAbsent(lastKey, unused -> new HashMap<>());
        }
        Sum sum = lastSums.get(location);
        if (sum == null) {
            sum = new Sum(quantity, price);
            lastSums.put(location, sum);
        } else {
            sum.quantity = sum.quantity == null || quantity == null ? null : sum.quantity.add(quantity);
            sum.price = sum.price != null && price != null && sum.price.compareTo(price) == 0 ? sum.price : null;
        }
        sum.cents = Math.addExact(sum.cents, amount.cents());
        sum.estimated |= estimated;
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

    /** It has a quantity only if all its lines have, and a price only if they have the same one. */
    private static final class Sum {
        private @Nullable BigDecimal quantity;
        private @Nullable BigDecimal price;
        private long cents;
        private boolean estimated;

        Sum(@Nullable BigDecimal quantity, @Nullable BigDecimal price) {
            this.quantity = quantity;
            this.price = price;
        }
    }
}
