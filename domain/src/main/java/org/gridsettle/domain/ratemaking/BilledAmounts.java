package org.gridsettle.domain.ratemaking;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;

/** Parties' totals by charge and location, to be narrowed down and added up. A positive amount is owed by the party. */
public record BilledAmounts(List<ChargeTotal> totals) {
    public BilledAmounts {
        totals = List.copyOf(totals);
    }

    public BilledAmounts to(PartyId party) {
        return only(total -> total.party().equals(party));
    }

    public BilledAmounts at(String location) {
        return only(total -> total.location().equals(location));
    }

    public BilledAmounts under(ChargeType charge) {
        return under(Set.of(charge));
    }

    public BilledAmounts under(Set<? extends ChargeType> charges) {
        return only(total -> charges.contains(total.chargeType()));
    }

    public Money sum() {
        return Money.sum(totals, ChargeTotal::amount);
    }

    /** Only for charges whose lines have a quantity. */
    public BigDecimal quantity() {
        return totals.stream().map(total -> requireNonNull(total.quantity())).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private BilledAmounts only(Predicate<ChargeTotal> wanted) {
        return new BilledAmounts(totals.stream().filter(wanted).toList());
    }
}
