package org.gridsettle.domain.number;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** How many decimals each kind of number has. */
public final class Decimals {
    public static final int MONEY = 2;
    public static final int PRICE = 5;
    public static final int ENERGY = 6;
    public static final int FACTOR = 8;

    /** Half away from zero, which is what "round" means throughout. */
    public static final RoundingMode ROUNDING = RoundingMode.HALF_UP;

    private Decimals() {}

    /** The number as a count of its smallest unit. Throws if it has more decimals, or does not fit. */
    public static long units(BigDecimal number, int decimals) {
        return number.movePointRight(decimals).longValueExact();
    }
}
