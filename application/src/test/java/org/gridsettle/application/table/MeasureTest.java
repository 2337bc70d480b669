package org.gridsettle.application.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasureTest {
    @Property(seed = "5", tries = 2000)
    void readsWhatBigDecimalWrites(
            @ForAll @LongRange(min = -999_999_999_999_999L, max = 999_999_999_999_999L) long millionths) {
        BigDecimal number = BigDecimal.valueOf(millionths, 6);

        assertThat(Measure.ENERGY.parse(number.toPlainString())).isEqualTo(millionths);
        assertThat(Measure.ENERGY.parse(number.stripTrailingZeros().toPlainString()))
                .isEqualTo(millionths);
    }

    @ParameterizedTest
    @CsvSource({"+1.5, 150", ".5, 50", "5., 500", "-0, 0", "00000000000000000012.30000000000000000000, 1230"})
    void readsEveryPlainSpelling(String text, long cents) {
        assertThat(Measure.MONEY.parse(text)).isEqualTo(cents);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "-.",
                "1.2.3",
                "1,234",
                "1e3",
                "NaN",
                "$5",
                "(5)",
                "1 000",
                "--1",
                "٣",
                "0.001",
                "10000000000000",
                "18446744073709551617"
            })
    void refusesAllElse(String text) {
        assertThatThrownBy(() -> Measure.MONEY.parse(text))
                .isInstanceOf(NumberFormatException.class)
                .hasMessageContaining("expected");
    }
}
