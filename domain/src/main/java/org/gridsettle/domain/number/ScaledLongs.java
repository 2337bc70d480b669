package org.gridsettle.domain.number;

import java.math.BigDecimal;
import java.util.stream.LongStream;

/**
 * Exact arithmetic on counts of a smallest unit, for numbers that fit a {@code long}. Each step answers {@link #TOO_LARGE}
 * where its result would not, and passes that on, so that the caller can do the step again in {@link Fraction}s.
 */
public final class ScaledLongs {
    public static final long TOO_LARGE = Long.MIN_VALUE;
    public static final int MOST_DECIMALS = 18;

    private static final long[] TENS =
            LongStream.iterate(1, power -> power * 10).limit(MOST_DECIMALS + 1).toArray();

    private ScaledLongs() {}

    /** The number's digits, without its point. */
    public static long unitsOf(BigDecimal number) {
        return number.scale() < 0 || number.scale() > MOST_DECIMALS || number.precision() > MOST_DECIMALS
                ? TOO_LARGE
                : number.scaleByPowerOfTen(number.scale()).longValue();
    }

    public static long plus(long one, long other) {
        long sum = one + other;
        return one == TOO_LARGE || other == TOO_LARGE || ((one ^ sum) & (other ^ sum)) < 0 ? TOO_LARGE : sum;
    }

    public static long times(long one, long other) {
        long product = one * other;
        return one == TOO_LARGE || other == TOO_LARGE || Math.multiplyHigh(one, other) != product >> (Long.SIZE - 1)
                ? TOO_LARGE
                : product;
    }

    /** The same value, with so many more decimals. */
    public static long widened(long units, int moreDecimals) {
        if (moreDecimals == 0) {
            return units;
        }
        return moreDecimals > MOST_DECIMALS ? TOO_LARGE : times(units, TENS[moreDecimals]);
    }

    /** From one number of decimals to another, half away from zero. */
    public static long rounded(long units, int from, int to) {
        return to >= from ? widened(units, to - from) : quotient(units, TENS[from - to]);
    }

    /** To a whole number, half away from zero. The divisor is not zero. */
    public static long quotient(long dividend, long divisor) {
        if (dividend == TOO_LARGE || divisor == TOO_LARGE) {
            return TOO_LARGE;
        }
        long whole = dividend / divisor;
        long rest = Math.abs(dividend - whole * divisor);
        return rest < Math.abs(divisor) - rest ? whole : whole + (long) Long.signum(dividend) * Long.signum(divisor);
    }
}
