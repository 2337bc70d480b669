package org.gridsettle.domain.explanation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UnfoldingTest {
    @Test
    void aStepWorkedOutFromASmallTotalIsWithheldButTheAmountIsNot() {
        Figure amount = totalOf("A", "B").times(Figure.of(3)).round(0);

        Explanation shown = Unfolding.forParticipant().of(amount);

        Explanation product = shown.operands().get(0);
        assertThat(shown.value()).hasToString("60");
        assertThat(product.omission()).isEqualTo(Omission.WOULD_REVEAL);
        assertThat(product.operands()).extracting(Explanation::isWithheld).containsExactly(true, false);
    }

    @Test
    void aTotalOfThreeIsShownWithoutItsParts() {
        Figure amount = totalOf("A", "B", "C").negate();

        assertThat(Unfolding.forParticipant().of(amount).operands())
                .extracting(total -> total.value().toString(), Explanation::operands, Explanation::parties)
                .containsExactly(tuple("30", List.of(), 0));
        assertThat(Unfolding.forStaff().of(amount).operands().get(0).operands())
                .extracting(Explanation::name)
                .containsExactly("A", "B", "C");
    }

    @Test
    void thereIsALimitToTheSteps() {
        Figure doubled = Stream.iterate(Figure.ONE, figure -> figure.max(figure))
                .skip(20)
                .findFirst()
                .orElseThrow();

        assertThatThrownBy(() -> Unfolding.forStaff().of(doubled)).hasMessageContaining("more than 500000 steps");
    }

    private static Figure totalOf(String... parties) {
        Tally<String> tally = Tally.byName();
        Stream.of(parties).forEach(party -> tally.add(party, Figure.given(BigDecimal.TEN)));
        return tally.total("all");
    }
}
