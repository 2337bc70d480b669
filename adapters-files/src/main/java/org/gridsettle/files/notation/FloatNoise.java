package org.gridsettle.files.notation;

import java.math.BigDecimal;
import java.math.MathContext;
import org.gridsettle.domain.number.Decimals;

/** What a binary fraction leaves behind when a program prints it in full, as in 0.30000000000000004. */
public final class FloatNoise {
    private static final MathContext SHOWN = new MathContext(Numbers.SHOWN_DIGITS, Decimals.ROUNDING);

    /** A subtraction leaves fewer digits of noise than were printed, as in 0.09999999999999432. */
    private static final BigDecimal FAINT = BigDecimal.ONE.movePointLeft(10);

    private static final int FEWEST_DECIMALS = 14;

    private FloatNoise() {}

    /** The number without its noise. One that truly has more decimals than these is returned as it is. */
    public static BigDecimal off(BigDecimal number, int decimals) {
        if (number.scale() <= decimals
                || (number.precision() <= Numbers.SHOWN_DIGITS && number.scale() < FEWEST_DECIMALS)) {
            return number;
        }
        BigDecimal rounded = number.setScale(decimals, Decimals.ROUNDING);
        boolean noise = number.round(SHOWN).compareTo(rounded) == 0
                || number.subtract(rounded).abs().compareTo(FAINT) < 0;
        return noise ? rounded.stripTrailingZeros() : number;
    }
}
