package org.gridsettle.application.explanation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.gridsettle.domain.explanation.Explanation;
import org.gridsettle.domain.explanation.Operation;
import org.gridsettle.domain.number.Fraction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class StepWordsTest {
    private static final Fraction THREE = Fraction.of(new BigDecimal("3"));

    @Test
    void equalTermsAreShownAsAMultiple() {
        assertThat(sumOf(4, THREE)).isEqualTo("4 × (3)");
        assertThat(sumOf(3, THREE)).isEqualTo("3 + 3 + 3");
    }

    @Test
    void termsThatOnlyLookAlikeAreNot() {
        assertThat(sumOf(4, null)).isEqualTo("withheld + withheld + withheld + withheld");
        assertThat(sumOf(4, Fraction.of(BigDecimal.ONE).dividedBy(THREE))).startsWith("0.3333333333… + ");
    }

    private static String sumOf(int terms, @Nullable Fraction each) {
        Explanation term = new Explanation("term", each, false, 0, null, null, Operation.GIVEN, List.of());
        return StepWords.arithmetic(
                new Explanation("sum", null, false, 0, null, null, Operation.SUM, Collections.nCopies(terms, term)));
    }
}
