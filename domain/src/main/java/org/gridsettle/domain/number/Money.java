package org.gridsettle.domain.number;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.function.Function;

/** US dollars, in whole cents. A positive amount is owed by the party, and a negative one is owed to it. */
public record Money(long cents) {
    public static final Money ZERO = new Money(0);

    public static Money of(BigDecimal dollars) {
        return new Money(Decimals.units(dollars, Decimals.MONEY));
    }

    public static <T> Money sum(Collection<T> items, Function<T, Money> amount) {
        return items.stream().map(amount).reduce(ZERO, Money::plus);
    }

    public Money plus(Money other) {
        return new Money(Math.addExact(cents, other.cents));
    }

    public Money minus(Money other) {
        return new Money(Math.subtractExact(cents, other.cents));
    }

    public Money negate() {
        return ZERO.minus(this);
    }

    public Money abs() {
        return new Money(Math.absExact(cents));
    }

    public int signum() {
        return Long.signum(cents);
    }

    public boolean isZero() {
        return cents == 0;
    }

    public BigDecimal dollars() {
        return BigDecimal.valueOf(cents, Decimals.MONEY);
    }

    @Override
    public String toString() {
        return dollars().toPlainString();
    }
}
