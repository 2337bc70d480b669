package org.gridsettle.domain.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An exact rational number. Nearly all of ours are plain decimals, which stay cheap: the denominator is 1 until
 * something is divided.
 */
public final class Fraction implements Comparable<Fraction> {
    public static final Fraction ZERO = of(BigDecimal.ZERO);

    private static final BigInteger FIVE = BigInteger.valueOf(5);

    private final BigDecimal numerator;
    /** Positive, and has no factor 2 or 5, nor any in common with the numerator. So each value has one form. */
    private final BigInteger denominator;

    private final boolean decimal;

    private Fraction(BigDecimal numerator, BigInteger denominator) {
        decimal = denominator.equals(BigInteger.ONE);
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Fraction of(BigDecimal decimal) {
        return new Fraction(decimal, BigInteger.ONE);
    }

    /** Reads what {@link #toString()} writes. */
    public static Fraction parse(String text) {
        int bar = text.indexOf('/');
        return bar < 0
                ? of(new BigDecimal(text))
                : parse(text.substring(0, bar)).dividedBy(parse(text.substring(bar + 1)));
    }

    public Fraction plus(Fraction other) {
        if (isDecimal() && other.isDecimal()) {
            return of(numerator.add(other.numerator));
        }
        return denominator.equals(other.denominator)
                ? reduced(numerator.add(other.numerator), denominator)
                : reduced(over(other).add(other.over(this)), denominator.multiply(other.denominator));
    }

    public Fraction negate() {
        return new Fraction(numerator.negate(), denominator);
    }

    public Fraction times(Fraction other) {
        BigDecimal product = numerator.multiply(other.numerator);
        return isDecimal() && other.isDecimal()
                ? of(product)
                : reduced(product, denominator.multiply(other.denominator));
    }

    public Fraction dividedBy(Fraction other) {
        if (other.signum() == 0) {
            throw new IllegalArgumentException("division by zero");
        }
        BigDecimal dividend = over(other).scaleByPowerOfTen(other.numerator.scale());
        BigInteger divisor =
                denominator.multiply(other.numerator.unscaledValue().abs());
        int twos = divisor.getLowestSetBit();
        int fives = 0;
        for (divisor = divisor.shiftRight(twos); divisor.mod(FIVE).signum() == 0; divisor = divisor.divide(FIVE)) {
            fives++;
        }
        // Dividing by 2 is multiplying by 0.5, and by 5 by 0.2, which is exact and far quicker.
        BigDecimal exact = dividend.multiply(new BigDecimal(FIVE.pow(twos).shiftLeft(fives), twos + fives))
                .stripTrailingZeros();
        dividend = exact.signum() == 0 || exact.scale() < dividend.scale()
                ? exact.setScale(dividend.scale(), RoundingMode.UNNECESSARY)
                : exact;
        return reduced(other.signum() < 0 ? dividend.negate() : dividend, divisor);
    }

    /** The same as dividing and then rounding, without the cost of reducing the quotient. */
    public BigDecimal roundedQuotient(Fraction divisor, int decimals) {
        return over(divisor).divide(divisor.over(this), decimals, Decimals.ROUNDING);
    }

    public int signum() {
        return numerator.signum();
    }

    public BigDecimal round(int decimals, RoundingMode mode) {
        return isDecimal()
                ? numerator.setScale(decimals, mode)
                : numerator.divide(new BigDecimal(denominator), decimals, mode);
    }

    /** The value itself. Throws if no decimal equals it. */
    public BigDecimal decimal() {
        if (!isDecimal()) {
            throw new IllegalStateException(this + " must be rounded first");
        }
        return numerator;
    }

    /** Whether {@link #decimal()} can give it. */
    public boolean isDecimal() {
        return decimal;
    }

    /** This numerator, over the denominator that it shares with {@code other}. */
    private BigDecimal over(Fraction other) {
        return other.isDecimal() ? numerator : numerator.multiply(new BigDecimal(other.denominator));
    }

    private static Fraction reduced(BigDecimal numerator, BigInteger denominator) {
        // The denominator is nearly always small, and its remainder is far quicker to work with.
        BigInteger common = numerator.unscaledValue().mod(denominator).gcd(denominator);
        if (common.equals(BigInteger.ONE)) {
            return new Fraction(numerator, denominator);
        }
        return new Fraction(
                new BigDecimal(numerator.unscaledValue().divide(common), numerator.scale()),
                denominator.divide(common));
    }

    @Override
    public int compareTo(Fraction other) {
        return over(other).compareTo(other.over(this));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fraction fraction && compareTo(fraction) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(numerator.stripTrailingZeros(), denominator);
    }

    @Override
    public String toString() {
        return isDecimal() ? numerator.toPlainString() : numerator.toPlainString() + "/" + denominator;
    }
}
