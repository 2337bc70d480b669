package org.gridsettle.domain.run;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.Family;
import org.gridsettle.domain.number.Money;

/**
 * The proof that a month balances: what parties pay each other through the ISO comes to zero.
 *
 * @param charged the totals between parties that are owed by them
 * @param paid the totals between parties that are owed to them, so negative
 */
public record Balance(Money charged, Money paid, Money gmc, Money fercFees, Money penalties) {

    public static Balance of(List<ChargeTotal> totals) {
        Function<Predicate<ChargeTotal>, Money> sum =
                wanted -> Money.sum(totals.stream().filter(wanted).toList(), ChargeTotal::amount);
        return new Balance(
                sum.apply(total ->
                        total.charge().isBetweenParties() && total.amount().signum() > 0),
                sum.apply(total ->
                        total.charge().isBetweenParties() && total.amount().signum() < 0),
                sum.apply(total -> total.charge().family() == Family.GMC),
                sum.apply(total -> total.charge() == Charge.FERC_FEE),
                sum.apply(total -> total.charge() == Charge.PENALTY));
    }

    public Money difference() {
        return charged.plus(paid);
    }
}
