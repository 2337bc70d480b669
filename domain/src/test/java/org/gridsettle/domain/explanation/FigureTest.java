package org.gridsettle.domain.explanation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.trading.Readings;

/** A figure is a scaled long while it fits. Whatever it is, it must agree with {@link BigDecimal}, digit for digit and in its decimals. */
class FigureTest {
    private static final MarketTime TIME = new MarketTime(MarketTime.DEFAULT.zone(), 15);

    /** Near zero, near the root of the largest long, near each power of ten and near the largest long, on both sides of each. */
    @Provide
    Arbitrary<BigDecimal> edges() {
        List<BigInteger> centres = Stream.concat(
                        Stream.of(0L, 3_037_000_499L, Long.MAX_VALUE / 10, Long.MAX_VALUE / 2, Long.MAX_VALUE)
                                .map(BigInteger::valueOf),
                        IntStream.rangeClosed(1, 19).mapToObj(BigInteger.TEN::pow))
                .toList();
        Arbitrary<BigInteger> digits = Arbitraries.oneOf(
                Combinators.combine(
                                Arbitraries.of(centres), Arbitraries.integers().between(-6, 6))
                        .as((centre, off) -> centre.add(BigInteger.valueOf(off))),
                Arbitraries.longs().map(BigInteger::valueOf));
        return Combinators.combine(
                        digits,
                        Arbitraries.of(true, false),
                        Arbitraries.integers().between(0, 20))
                .as((units, negative, scale) -> new BigDecimal(negative ? units.negate() : units, scale));
    }

    @Property(seed = "17", tries = 10_000)
    void eachStepIsExact(
            @ForAll("edges") BigDecimal a, @ForAll("edges") BigDecimal b, @ForAll @IntRange(max = 20) int decimals) {
        Figure x = figure(a);
        Figure y = figure(b);

        assertThat(Stream.of(
                                x.plus(y),
                                x.minus(y),
                                x.times(y),
                                x.min(y),
                                x.max(y),
                                x.negate(),
                                x.abs(),
                                x.round(decimals),
                                x.roundDown(decimals),
                                x.times(y).plus(x).minus(y).round(decimals))
                        .map(Figure::decimal))
                .containsExactly(
                        a.add(b),
                        a.subtract(b),
                        a.multiply(b),
                        a.min(b),
                        a.max(b),
                        a.negate(),
                        a.abs(),
                        a.setScale(decimals, RoundingMode.HALF_UP),
                        a.setScale(decimals, RoundingMode.FLOOR),
                        a.multiply(b).add(a).subtract(b).setScale(decimals, RoundingMode.HALF_UP));
        assertThat(x.signum()).isEqualTo(a.signum());
        assertThat(x.shown(decimals)).isEqualTo(a.setScale(decimals, RoundingMode.HALF_UP));
        if (b.signum() != 0) {
            assertThat(List.of(
                            x.shownPer(y, decimals),
                            x.roundedQuotient(y, decimals).decimal()))
                    .containsOnly(a.divide(b, decimals, RoundingMode.HALF_UP));
        }
    }

    @Property(seed = "18", tries = 5000)
    void aCountOfUnitsIsExactOrRefused(@ForAll("edges") BigDecimal a, @ForAll @IntRange(max = 20) int decimals) {
        BigDecimal moved = a.movePointRight(decimals);
        if (moved.stripTrailingZeros().scale() <= 0 && moved.toBigInteger().bitLength() < Long.SIZE) {
            assertThat(figure(a).units(decimals)).isEqualTo(moved.longValueExact());
        } else {
            assertThatThrownBy(() -> figure(a).units(decimals)).isInstanceOf(ArithmeticException.class);
        }
    }

    @Property(seed = "19", tries = 3000)
    void anHoursEnergyAtItsPricesIsExactAndIsItsWorking(
            @ForAll("edges") BigDecimal first, @ForAll int second, @ForAll("edges") BigDecimal price) {
        TradingDay day = TIME.day(LocalDate.of(2004, 7, 1));
        long[] millionths = new long[day.intervalCount()];
        millionths[0] = first.unscaledValue().longValue();
        millionths[2] = second;
        long units = price.unscaledValue().longValue();

        Figure owed = Series.given(day, millionths, new BitSet(), "metered")
                .owedOver(day.hours().get(0), (interval, mwh) -> new FlatPrice(units));

        BigDecimal exact = BigDecimal.valueOf(millionths[0], 6)
                .add(BigDecimal.valueOf(second, 6))
                .multiply(BigDecimal.valueOf(units, 5))
                .negate();
        assertThat(owed.decimal()).isEqualByComparingTo(exact);
        if (owed.operation() == Operation.SUM) {
            assertThat(Figure.sum(owed.operands(), term -> term).decimal()).isEqualTo(owed.decimal());
        }
    }

    @Property(seed = "20", tries = 3000)
    void aSeriesKeepsValuesOnBothSidesOfTheEdgeOfAnInt(@ForAll int small, @ForAll int more) {
        Readings readings = new Readings(3);
        readings.add(0, small);
        readings.add(2, small);
        readings.add(2, more);
        Readings backAgain = new Readings(3).correctedBy(readings);
        backAgain.add(0, 1L << 40);
        backAgain.add(0, -(1L << 40));

        assertThat(readings.valuesOrZero()).containsExactly(small, 0, (long) small + more);
        assertThat(readings.gaps().stream()).containsExactly(1);
        assertThat(backAgain).isEqualTo(readings).hasSameHashCodeAs(readings);
    }

    /** From its count of units where that fits, which reaches the longs of 19 digits too. */
    private static Figure figure(BigDecimal value) {
        return value.unscaledValue().bitLength() < Long.SIZE
                ? Figure.ofUnits(value.unscaledValue().longValue(), value.scale())
                : Figure.given(value);
    }

    private record FlatPrice(long units) implements IntervalPrices {
        @Override
        public int decimals() {
            return 5;
        }

        @Override
        public long unitsAt(int interval) {
            return units;
        }

        @Override
        public Figure at(int interval) {
            return Figure.ofUnits(units, 5, "price");
        }
    }
}
