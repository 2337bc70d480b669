package org.gridsettle.domain.explanation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.ScaledLongs;
import org.gridsettle.domain.trading.Readings;
import org.jspecify.annotations.Nullable;

/**
 * MWh in each interval of one trading day. It computes on arrays of millionths, with overflow checked, and makes a
 * {@link Figure} only of the intervals that are asked for. Sums and differences are worked out when first read, so a
 * chain of them fills one array and not one for each step.
 */
public final class Series {
    private static final BitSet NO_ESTIMATES = new BitSet(0);

    private final TradingDay day;
    private final Terms terms;
    private final BitSet estimated;
    private final IntFunction<Working> working;
    private final Name name;
    private long @Nullable [] values;

    /** Adds a series' values to running sums, or takes them off. */
    private interface Terms {
        void addTo(long[] sums, boolean negated);
    }

    private Series(TradingDay day, Terms terms, BitSet estimated, IntFunction<Working> working, Name name) {
        this.day = day;
        this.terms = terms;
        this.estimated = estimated;
        this.working = working;
        this.name = name;
    }

    /** Takes over the array and the flags, which the caller must not change afterwards. */
    public static Series given(TradingDay day, long[] millionths, BitSet estimated, Object... name) {
        return of(day, millionths, estimated, i -> Working.GIVEN, new Name(name));
    }

    /** Zero in the readings' gaps, for a caller that deals with those itself. */
    public static Series ofReadings(TradingDay day, Readings readings, Object... name) {
        return new Series(
                day,
                readings::addTo,
                readings.hasEstimates() ? readings.estimated() : NO_ESTIMATES,
                i -> Working.GIVEN,
                new Name(name));
    }

    public static Series sum(TradingDay day, Collection<Series> terms) {
        List<Series> all = List.copyOf(terms);
        BitSet estimated = NO_ESTIMATES;
        for (Series term : all) {
            estimated = either(estimated, term.estimated);
        }
        return new Series(
                day,
                (sums, negated) -> {
                    for (Series term : all) {
                        term.addTo(sums, negated);
                    }
                },
                estimated,
                i -> Working.of(
                        Operation.SUM,
                        () -> all.stream().map(term -> term.at(i)).toList()),
                Name.NONE);
    }

    public Series minus(Series other) {
        // A market that changed nothing is common, and need not be read twice.
        if (other == this) {
            return new Series(
                    day,
                    (sums, negated) -> {},
                    estimated,
                    i -> Working.of(Operation.DIFFERENCE, () -> List.of(at(i), at(i))),
                    Name.NONE);
        }
        return new Series(
                day,
                (sums, negated) -> {
                    addTo(sums, negated);
                    other.addTo(sums, !negated);
                },
                either(estimated, other.estimated),
                i -> Working.of(Operation.DIFFERENCE, () -> List.of(at(i), other.at(i))),
                Name.NONE);
    }

    public Series negate() {
        return new Series(
                day,
                (sums, negated) -> addTo(sums, !negated),
                estimated,
                i -> Working.of(Operation.NEGATION, () -> List.of(at(i))),
                Name.NONE);
    }

    public Series abs() {
        return map(Math::absExact, Operation.MAGNITUDE, i -> List.of(at(i)));
    }

    public Series atLeastZero() {
        return map(value -> Math.max(0, value), Operation.MAXIMUM, i -> List.of(at(i), Figure.ZERO));
    }

    /** Each interval times the factor, rounded to the decimals of energy. */
    public Series times(Figure factor) {
        return map(
                Decimals.multiplierBy(factor.decimal()),
                Operation.ROUNDED,
                i -> List.of(at(i).times(factor), Figure.decimals(Decimals.ENERGY)));
    }

    /** This series, with the given intervals taken from {@code estimate} and flagged. */
    public Series estimatedAt(BitSet gaps, Series estimate) {
        return filled(gaps, estimate, either(estimated, gaps));
    }

    /** This series, with the given intervals taken from another that stands in by rule, and so is no estimate. */
    public Series filledAt(BitSet gaps, Series other) {
        return filled(gaps, other, estimated);
    }

    public Series named(Object... what) {
        Series named = new Series(day, terms, estimated, working, new Name(what));
        named.values = values;
        return named;
    }

    /** The same values, as a sum of this one term, so that a new name does not replace the one that it has. */
    public Series asTerm() {
        return name == Name.NONE ? this : sum(day, List.of(this));
    }

    public Figure at(int interval) {
        Name when = name == Name.NONE ? name : new Name(name, day.startOf(interval));
        return Figure.ofUnits(
                values()[interval],
                Decimals.ENERGY,
                estimated.get(interval),
                working.apply(interval),
                null,
                null,
                when);
    }

    public boolean isZeroAt(int interval) {
        return values()[interval] == 0;
    }

    public Figure over(Hour hour) {
        return sumOver(hour.firstInterval(), hour.endInterval(), hour);
    }

    public Figure overDay() {
        return sumOver(0, day.intervalCount(), day.date());
    }

    /** The day's magnitudes, added up. Its working leaves out the intervals that are zero, as most instructed energy is. */
    public Figure absOverDay() {
        Working step = Working.of(
                Operation.SUM,
                () -> IntStream.range(0, day.intervalCount())
                        .filter(i -> !isZeroAt(i))
                        .mapToObj(i -> at(i).abs())
                        .toList());
        return Figure.ofUnits(absoluteUnits(), Decimals.ENERGY, !estimated.isEmpty(), step, null, null, Name.NONE);
    }

    /** What is owed for an hour's energy for the grid: Σ −MWh × price. An interval with no energy needs no price. */
    public Figure owedOver(Hour hour, IntervalPrices.Choice prices) {
        long[] mwh = values();
        long worth = 0;
        int terms = 0;
        boolean uniform = true;
        boolean restsOnEstimate = false;
        for (int i = hour.firstInterval(); i < hour.endInterval(); i++) {
            if (mwh[i] != 0) {
                IntervalPrices price = prices.of(i, mwh[i]);
                worth = ScaledLongs.plus(worth, ScaledLongs.times(mwh[i], price.unitsAt(i)));
                uniform &= price.decimals() == Decimals.PRICE;
                restsOnEstimate |= estimated.get(i);
                terms++;
            }
        }
        if (terms < 2 || !uniform || worth == ScaledLongs.TOO_LARGE) {
            return terms == 0 ? Figure.ZERO : Figure.sum(owedIn(hour, prices), term -> term);
        }
        return Figure.ofUnits(
                -worth,
                Decimals.ENERGY + Decimals.PRICE,
                restsOnEstimate,
                Working.of(Operation.SUM, () -> owedIn(hour, prices)),
                null,
                null,
                Name.NONE);
    }

    public int estimatedIntervals() {
        return estimated.cardinality();
    }

    /** The magnitudes of all intervals, added up. */
    public BigDecimal absoluteEnergy() {
        return BigDecimal.valueOf(absoluteUnits(), Decimals.ENERGY);
    }

    /** The magnitudes of the estimated intervals, added up. */
    public BigDecimal estimatedEnergy() {
        long sum = 0;
        for (int i = estimated.nextSetBit(0); i >= 0; i = estimated.nextSetBit(i + 1)) {
            sum = Math.addExact(sum, Math.absExact(values()[i]));
        }
        return BigDecimal.valueOf(sum, Decimals.ENERGY);
    }

    private static Series of(TradingDay day, long[] values, BitSet estimated, IntFunction<Working> working, Name name) {
        Series series = new Series(day, (sums, negated) -> add(values, sums, negated), estimated, working, name);
        series.values = values;
        return series;
    }

    private long absoluteUnits() {
        long sum = 0;
        for (long value : values()) {
            sum = Math.addExact(sum, Math.absExact(value));
        }
        return sum;
    }

    private long[] values() {
        if (values == null) {
            long[] sums = new long[day.intervalCount()];
            terms.addTo(sums, false);
            values = sums;
        }
        return values;
    }

    private void addTo(long[] sums, boolean negated) {
        if (values == null) {
            terms.addTo(sums, negated);
        } else {
            add(values, sums, negated);
        }
    }

    private static void add(long[] values, long[] sums, boolean negated) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] = negated ? Math.subtractExact(sums[i], values[i]) : Math.addExact(sums[i], values[i]);
        }
    }

    /** Flags are never changed, so one set may be shared. */
    private static BitSet either(BitSet one, BitSet other) {
        if (one.isEmpty() || other.isEmpty()) {
            return one.isEmpty() ? other : one;
        }
        BitSet both = (BitSet) one.clone();
        both.or(other);
        return both;
    }

    private Series filled(BitSet gaps, Series other, BitSet flags) {
        long[] filled = values().clone();
        for (int i = gaps.nextSetBit(0); i >= 0; i = gaps.nextSetBit(i + 1)) {
            filled[i] = other.values()[i];
        }
        return of(
                day,
                filled,
                flags,
                i -> gaps.get(i) ? Working.of(Operation.SUM, () -> List.of(other.at(i))) : working.apply(i),
                name);
    }

    private List<Figure> owedIn(Hour hour, IntervalPrices.Choice prices) {
        List<Figure> owed = new ArrayList<>();
        for (int i = hour.firstInterval(); i < hour.endInterval(); i++) {
            if (!isZeroAt(i)) {
                owed.add(at(i).negate().times(prices.of(i, values()[i]).at(i)));
            }
        }
        return owed;
    }

    private Figure sumOver(int from, int to, Object period) {
        long[] mwh = values();
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum = Math.addExact(sum, mwh[i]);
        }
        int firstEstimate = estimated.nextSetBit(from);
        return Figure.ofUnits(
                sum,
                Decimals.ENERGY,
                firstEstimate >= 0 && firstEstimate < to,
                Working.of(
                        Operation.SUM,
                        () -> IntStream.range(from, to).mapToObj(this::at).toList()),
                null,
                null,
                name == Name.NONE ? name : new Name(name, period));
    }

    private Series map(LongUnaryOperator step, Operation operation, IntFunction<List<Figure>> operands) {
        long[] mwh = values();
        long[] results = new long[mwh.length];
        for (int i = 0; i < mwh.length; i++) {
            results[i] = step.applyAsLong(mwh[i]);
        }
        return of(day, results, estimated, i -> Working.of(operation, () -> operands.apply(i)), Name.NONE);
    }
}
