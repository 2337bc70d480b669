package org.gridsettle.domain.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class AllocationTest {
    @Property(seed = "1", tries = 2000)
    void partsAddUpAndEachIsWithinOneUnitOfItsShare(
            @ForAll @LongRange(min = -Long.MAX_VALUE) long total,
            @ForAll @Size(min = 1, max = 40) List<@LongRange(min = 0, max = 1L << 56) Long> drawn) {
        long[] weights = LongStream.concat(drawn.stream().mapToLong(Long::longValue), LongStream.of(1))
                .toArray();
        BigInteger all = BigInteger.valueOf(Arrays.stream(weights).sum());

        long[] parts = parts(total, weights);

        assertThat(Arrays.stream(parts).sum()).isEqualTo(total);
        for (int i = 0; i < parts.length; i++) {
            BigInteger exactTimesAll = BigInteger.valueOf(total).multiply(BigInteger.valueOf(weights[i]));
            assertThat(BigInteger.valueOf(parts[i])
                            .multiply(all)
                            .subtract(exactTimesAll)
                            .abs())
                    .isLessThan(all);
        }
    }

    @Property(seed = "2", tries = 1000)
    void leftoverUnitsGoToTheLargestRemaindersAndThenToTheEarliest(
            @ForAll @IntRange(max = 500) int total,
            @ForAll @Size(min = 1, max = 12) List<@IntRange(min = 1, max = 6) Integer> weights) {
        int all = weights.stream().mapToInt(Integer::intValue).sum();
        long[] expected =
                weights.stream().mapToLong(weight -> total * weight / all).toArray();
        IntStream.range(0, weights.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> -(total * weights.get(i) % all)))
                .limit(total - Arrays.stream(expected).sum())
                .forEach(i -> expected[i]++);

        assertThat(parts(total, weights.stream().mapToLong(Integer::longValue).toArray()))
                .containsExactly(expected);
    }

    @Test
    void aNegativeTotalIsSplitAsItsMagnitudeIs() {
        assertThat(parts(-10_000, 1, 1, 1)).containsExactly(-3334, -3333, -3333);
    }

    @Test
    void aWeightOfZeroGetsNothing() {
        assertThat(parts(1, 0, 1, 1)).containsExactly(0, 1, 0);
    }

    @Test
    void someWeightMustBePositive() {
        assertThatThrownBy(() -> parts(1, 0, 0)).isInstanceOf(IllegalArgumentException.class);
    }

    private static long[] parts(long total, long... weights) {
        return IntStream.range(0, weights.length)
                .mapToLong(new Allocation(total, weights)::part)
                .toArray();
    }
}
