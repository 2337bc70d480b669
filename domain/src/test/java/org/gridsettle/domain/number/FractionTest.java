package org.gridsettle.domain.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FractionTest {
    @Property(seed = "3", tries = 1000)
    void dividingLosesNothing(
            @ForAll int a, @ForAll int b, @ForAll @IntRange(min = 1) int c, @ForAll boolean negative) {
        Fraction x = Fraction.of(BigDecimal.valueOf(a, 2));
        Fraction y = Fraction.of(BigDecimal.valueOf(b, 6));
        Fraction divisor = Fraction.of(BigDecimal.valueOf(negative ? -c : c, 5));

        Fraction sumOfQuotients = x.dividedBy(divisor).plus(y.dividedBy(divisor));

        assertThat(sumOfQuotients)
                .isEqualTo(x.plus(y).dividedBy(divisor))
                .hasSameHashCodeAs(x.plus(y).dividedBy(divisor));
        assertThat(sumOfQuotients.times(divisor).decimal())
                .isEqualByComparingTo(x.plus(y).decimal());
        assertThat(sumOfQuotients.round(5, Decimals.ROUNDING))
                .isEqualTo(x.plus(y).roundedQuotient(divisor, 5));
    }

    @ParameterizedTest
    @CsvSource({"1, 200, 0.01", "-1, 200, -0.01", "1, 201, 0.00", "5, 200, 0.03", "-2, 3, -0.67"})
    void roundingIsHalfAwayFromZero(BigDecimal dividend, BigDecimal divisor, BigDecimal rounded) {
        assertThat(Fraction.of(dividend).dividedBy(Fraction.of(divisor)).round(2, Decimals.ROUNDING))
                .isEqualTo(rounded);
    }

    @Test
    void moneyThatOverflowsThrowsAndDoesNotWrap() {
        assertThatThrownBy(() -> new Money(Long.MAX_VALUE).plus(new Money(1))).isInstanceOf(ArithmeticException.class);
    }
}
