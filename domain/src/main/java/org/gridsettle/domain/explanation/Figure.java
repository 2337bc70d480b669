package org.gridsettle.domain.explanation;

import static org.gridsettle.domain.number.ScaledLongs.TOO_LARGE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.Fraction;
import org.gridsettle.domain.number.ScaledLongs;
import org.jspecify.annotations.Nullable;

/**
 * An exact number that knows how it was reached, and whether an estimated reading went into it. It keeps its inputs
 * alive, so one that outlives its trading day should be {@link #detached()}.
 *
 * <p>Nearly every figure is a decimal whose digits fit a {@code long}, and is held as that. Any other is a {@link Fraction}.
 */
public final class Figure {
    public static final Figure ZERO = of(0);
    public static final Figure ONE = of(1);

    private static final List<Figure> DECIMALS = IntStream.rangeClosed(0, ScaledLongs.MOST_DECIMALS)
            .mapToObj(count -> ofUnits(count, 0, "decimals"))
            .toList();

    /** Is {@code TOO_LARGE} if the value is a fraction, which keeps the quick steps from taking it. */
    private final long units;

    private final byte scale;
    private final @Nullable Fraction fraction;
    private final boolean estimated;
    private final Working working;
    private final @Nullable Figure first;
    private final @Nullable Figure second;
    private final Name name;

    private Figure(
            long units,
            int scale,
            @Nullable Fraction fraction,
            boolean estimated,
            Working working,
            @Nullable Figure first,
            @Nullable Figure second,
            Name name) {
        this.units = units;
        this.scale = (byte) scale;
        this.fraction = fraction;
        this.estimated = estimated;
        this.working = working;
        this.first = first;
        this.second = second;
        this.name = name;
    }

    /** A constant of a formula. */
    public static Figure of(long constant) {
        return ofUnits(constant, 0);
    }

    public static Figure given(BigDecimal value, Object... name) {
        return of(Fraction.of(value), false, Working.GIVEN, null, null, new Name(name));
    }

    /** Given as a count of its smallest unit. */
    public static Figure ofUnits(long units, int decimals, Object... name) {
        return ofUnits(units, decimals, false, Working.GIVEN, null, null, new Name(name));
    }

    /** A result whose working was not kept. */
    public static Figure stored(Fraction value, boolean estimated) {
        return of(value, estimated, Working.GIVEN, null, null, Name.NONE);
    }

    public static <T> Figure sum(Collection<T> items, Function<T, Figure> term) {
        return items.stream().map(term).reduce(ZERO, Figure::plus);
    }

    static Figure ofUnits(
            long units,
            int decimals,
            boolean estimated,
            Working working,
            @Nullable Figure first,
            @Nullable Figure second,
            Name name) {
        return units == TOO_LARGE || decimals < 0 || decimals > ScaledLongs.MOST_DECIMALS
                ? of(Fraction.of(BigDecimal.valueOf(units, decimals)), estimated, working, first, second, name)
                : new Figure(units, decimals, null, estimated, working, first, second, name);
    }

    static Figure of(
            Fraction value,
            boolean estimated,
            Working working,
            @Nullable Figure first,
            @Nullable Figure second,
            Name name) {
        long units = value.isDecimal() ? ScaledLongs.unitsOf(value.decimal()) : TOO_LARGE;
        return units == TOO_LARGE
                ? new Figure(TOO_LARGE, 0, value, estimated, working, first, second, name)
                : new Figure(units, value.decimal().scale(), null, estimated, working, first, second, name);
    }

    public Figure plus(Figure other) {
        // Sums start from the constant zero, which is no part of anybody's working.
        if (this == ZERO) {
            return other;
        }
        int decimals = Math.max(scale, other.scale);
        long sum = ScaledLongs.plus(widened(decimals), other.widened(decimals));
        return sum == TOO_LARGE
                ? step(Working.SUM, other, value().plus(other.value()))
                : step(Working.SUM, other, sum, decimals);
    }

    public Figure minus(Figure other) {
        int decimals = Math.max(scale, other.scale);
        long difference = ScaledLongs.plus(widened(decimals), -other.widened(decimals));
        return difference == TOO_LARGE
                ? step(Working.DIFFERENCE, other, value().plus(other.value().negate()))
                : step(Working.DIFFERENCE, other, difference, decimals);
    }

    public Figure times(Figure other) {
        long product = ScaledLongs.times(units, other.units);
        return product == TOO_LARGE
                ? step(Working.PRODUCT, other, value().times(other.value()))
                : step(Working.PRODUCT, other, product, scale + other.scale);
    }

    public Figure dividedBy(Figure other) {
        return step(Working.QUOTIENT, other, value().dividedBy(other.value()));
    }

    public Figure min(Figure other) {
        return (compareTo(other) <= 0 ? this : other)
                .with(estimated || other.estimated, Working.MINIMUM, this, other, Name.NONE);
    }

    public Figure max(Figure other) {
        return (compareTo(other) >= 0 ? this : other)
                .with(estimated || other.estimated, Working.MAXIMUM, this, other, Name.NONE);
    }

    public Figure negate() {
        return negated(Working.NEGATION);
    }

    public Figure abs() {
        return signum() < 0 ? negated(Working.MAGNITUDE) : with(estimated, Working.MAGNITUDE, this, null, Name.NONE);
    }

    public Figure round(int decimals) {
        long rounded = decimals < 0 ? TOO_LARGE : ScaledLongs.rounded(units, scale, decimals);
        return rounded == TOO_LARGE
                ? step(Working.ROUNDED, decimals(decimals), Fraction.of(value().round(decimals, Decimals.ROUNDING)))
                : step(Working.ROUNDED, decimals(decimals), rounded, decimals);
    }

    /** The same as dividing and then rounding, without the cost of an exact quotient until it is explained. */
    public Figure roundedQuotient(Figure divisor, int decimals) {
        Working step = Working.of(Operation.ROUNDED, () -> List.of(dividedBy(divisor), decimals(decimals)));
        return of(
                Fraction.of(shownPer(divisor, decimals)), estimated || divisor.estimated, step, null, null, Name.NONE);
    }

    public Figure roundDown(int decimals) {
        return step(Working.ROUNDED_DOWN, decimals(decimals), Fraction.of(value().round(decimals, RoundingMode.FLOOR)));
    }

    /** Says what this figure is. A name that it already has is kept, one step down. */
    public Figure named(Object... what) {
        return under(new Name(what));
    }

    /** Names a party's own total of one trading day, whose working is shown only when that day is asked for. */
    public Figure ofDay(LocalDate date, Object... what) {
        return under(Name.ofDay(date, what));
    }

    /** Marks a figure that a participant may see, although its working holds other parties' data. */
    public Figure sealed() {
        return with(estimated, working, first, second, name.sealed());
    }

    /** The same value, name and estimate flag, without the working. */
    public Figure detached() {
        return with(estimated, Working.GIVEN, null, null, name);
    }

    /** The same value and estimate flag, as if it had been {@link #stored}. */
    public Figure bare() {
        return with(estimated, Working.GIVEN, null, null, Name.NONE);
    }

    public Fraction value() {
        return fraction == null ? Fraction.of(decimal()) : fraction;
    }

    public BigDecimal decimal() {
        return fraction == null ? BigDecimal.valueOf(units, scale) : fraction.decimal();
    }

    /** As a count of a smallest unit. Throws an {@link ArithmeticException} if it has more decimals, or does not fit. */
    public long units(int decimals) {
        long count = decimals < scale ? TOO_LARGE : widened(decimals);
        return count == TOO_LARGE ? Decimals.units(decimal(), decimals) : count;
    }

    /** Its rounded value, for people to read. It has no working. */
    public BigDecimal shown(int decimals) {
        long rounded = ScaledLongs.rounded(units, scale, decimals);
        return rounded == TOO_LARGE
                ? value().round(decimals, Decimals.ROUNDING)
                : BigDecimal.valueOf(rounded, decimals);
    }

    /** The same for its quotient by a figure that is not zero. */
    public BigDecimal shownPer(Figure divisor, int decimals) {
        int shift = decimals + divisor.scale - scale;
        long quotient = ScaledLongs.quotient(
                ScaledLongs.widened(units, Math.max(shift, 0)),
                ScaledLongs.widened(divisor.units, Math.max(-shift, 0)));
        return quotient == TOO_LARGE
                ? value().roundedQuotient(divisor.value(), decimals)
                : BigDecimal.valueOf(quotient, decimals);
    }

    public int signum() {
        return fraction == null ? Long.signum(units) : fraction.signum();
    }

    public boolean isZero() {
        return signum() == 0;
    }

    public boolean isEstimated() {
        return estimated;
    }

    /** The sum of some figures, with no working and no estimate flag. */
    static Figure valueOfSum(List<Figure> terms) {
        int decimals = terms.isEmpty() ? 0 : terms.get(0).scale;
        long sum = 0;
        for (Figure term : terms) {
            sum = term.scale == decimals ? ScaledLongs.plus(sum, term.units) : TOO_LARGE;
        }
        return sum == TOO_LARGE
                ? sum(terms, term -> term).with(false, Working.GIVEN, null, null, Name.NONE)
                : ofUnits(sum, decimals, false, Working.GIVEN, null, null, Name.NONE);
    }

    /** The same as adding, and then keeping the {@link #bare} result. */
    Figure plusBare(Figure other) {
        long sum = scale == other.scale ? ScaledLongs.plus(units, other.units) : TOO_LARGE;
        return sum == TOO_LARGE
                ? plus(other).bare()
                : new Figure(sum, scale, null, estimated || other.estimated, Working.GIVEN, null, null, Name.NONE);
    }

    /** How many decimals it has. Throws if no decimal equals it. */
    int scale() {
        return fraction == null ? scale : fraction.decimal().scale();
    }

    Name name() {
        return name;
    }

    Operation operation() {
        return working.operation();
    }

    Figure under(Name label) {
        return name == Name.NONE
                ? with(estimated, working, first, second, label)
                : with(estimated, Working.SUM, this, null, label);
    }

    /** This value, as the result of another working. */
    Figure with(boolean restsOnEstimate, Working step, @Nullable Figure one, @Nullable Figure other, Name label) {
        return new Figure(units, scale, fraction, restsOnEstimate, step, one, other, label);
    }

    /** A running sum reads as one list of terms. */
    List<Figure> operands() {
        List<Figure> flat = new ArrayList<>();
        Deque<Figure> waiting = new ArrayDeque<>(ownOperands());
        while (!waiting.isEmpty()) {
            Figure operand = waiting.removeFirst();
            if (operation() == Operation.SUM && operand.operation() == Operation.SUM && operand.name == Name.NONE) {
                List<Figure> terms = operand.ownOperands();
                for (int i = terms.size() - 1; i >= 0; i--) {
                    waiting.addFirst(terms.get(i));
                }
            } else {
                flat.add(operand);
            }
        }
        return flat;
    }

    static Figure decimals(int count) {
        return count >= 0 && count < DECIMALS.size() ? DECIMALS.get(count) : ofUnits(count, 0, "decimals");
    }

    private List<Figure> ownOperands() {
        return working.operands(first == null ? List.of() : second == null ? List.of(first) : List.of(first, second));
    }

    private long widened(int decimals) {
        return ScaledLongs.widened(units, decimals - scale);
    }

    private int compareTo(Figure other) {
        int decimals = Math.max(scale, other.scale);
        long own = widened(decimals);
        long others = other.widened(decimals);
        return own == TOO_LARGE || others == TOO_LARGE ? value().compareTo(other.value()) : Long.compare(own, others);
    }

    private Figure negated(Working step) {
        return new Figure(
                -units, scale, fraction == null ? null : fraction.negate(), estimated, step, this, null, Name.NONE);
    }

    private Figure step(Working step, Figure other, long result, int decimals) {
        return ofUnits(result, decimals, estimated || other.estimated, step, this, other, Name.NONE);
    }

    private Figure step(Working step, Figure other, Fraction result) {
        return of(result, estimated || other.estimated, step, this, other, Name.NONE);
    }

    @Override
    public String toString() {
        return value().toString();
    }
}
