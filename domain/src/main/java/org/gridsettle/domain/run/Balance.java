package org.gridsettle.domain.run;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gridsettle.domain.charge.ChargeType;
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
                        total.chargeType().isBetweenParties() && total.amount().signum() > 0),
                sum.apply(total ->
                        total.chargeType().isBetweenParties() && total.amount().signum() < 0),
                sum.apply(total -> total.chargeType().recipient() == ChargeType.Recipient.OPERATING_ACCOUNT),
                sum.apply(total -> total.chargeType().recipient() == ChargeType.Recipient.FERC),
                sum.apply(total -> total.chargeType().recipient() == ChargeType.Recipient.SURPLUS_ACCOUNT));
    }

    public Money difference() {
        return charged.plus(paid);
    }
}
