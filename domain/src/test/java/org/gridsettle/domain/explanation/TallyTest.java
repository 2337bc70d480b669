package org.gridsettle.domain.explanation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.gridsettle.domain.number.Decimals;
import org.junit.jupiter.api.Test;

class TallyTest {
    @Test
    void aTieGoesToTheSmallerIdentifierByCodePoint() {
        // In UTF-16 the second of these sorts first.
        String ligature = Character.toString(0xFB01);
        String beyondThePlane = Character.toString(0x1D400);
        Tally<String> weights = Tally.byName();
        weights.add(beyondThePlane, Figure.ONE);
        weights.add(ligature, Figure.ONE);

        Tally<String> parts = weights.allocate(Figure.given(new BigDecimal("0.01")), Decimals.MONEY);

        assertThat(parts.of(ligature)).hasToString("0.01");
        assertThat(parts.of(beyondThePlane)).hasToString("0.00");
    }

    @Test
    void aNegativeWeightCountsAsZero() {
        Tally<String> weights = Tally.byName();
        weights.add("A", Figure.of(-5));
        weights.add("B", Figure.of(1));

        Tally<String> parts = weights.allocate(Figure.of(7), Decimals.MONEY);

        assertThat(parts.keys()).containsExactly("B");
        assertThat(parts.of("B")).hasToString("7.00");
    }

    @Test
    void aShareExplainsItsTotalItsWeightsAndItsLeftoverCent() {
        Tally<String> weights = Tally.byName();
        List.of("C", "A", "B").forEach(key -> weights.add(key, Figure.given(BigDecimal.TEN, "load")));

        Explanation share = Unfolding.forStaff()
                .of(weights.allocate(Figure.given(new BigDecimal("100.00"), "pool"), Decimals.MONEY)
                        .of("A"));

        assertThat(share.value()).hasToString("33.34");
        assertThat(share.operands())
                .extracting(Explanation::name, operand -> operand.value().toString(), Explanation::parties)
                .containsExactly(
                        tuple("pool", "100.00", 0),
                        tuple("load", "10", 0),
                        tuple("all weights", "30", 3),
                        tuple("decimals", "2", 0),
                        tuple("leftover unit", "0.01", 0));
    }

    @Test
    void aLongRunningSumExplainsItselfAsOneList() {
        Tally<String> sums = Tally.byName();
        IntStream.range(0, 50_000).forEach(i -> sums.add("A", Figure.ONE));

        assertThat(Unfolding.forStaff().of(sums.of("A")).operands()).hasSize(50_000);
    }
}
