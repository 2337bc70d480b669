package org.gridsettle.domain.explanation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.Fraction;

/**
 * An exact number that knows how it was reached, and whether an estimated reading went into it. It keeps its inputs
 * alive, so one that outlives its trading day should be {@link #detached()}.
 */
public final class Figure {
    public static final Figure ZERO = of(0);
    public static final Figure ONE = of(1);

    private final Fraction value;
    private final boolean estimated;
    private final Operation operation;
    private final Supplier<List<Figure>> operands;
    private final Name name;

    Figure(Fraction value, boolean estimated, Operation operation, Supplier<List<Figure>> operands, Name name) {
        this.value = value;
        this.estimated = estimated;
        this.operation = operation;
        this.operands = operands;
        this.name = name;
    }

    /** A constant of a formula. */
    public static Figure of(long constant) {
        return given(BigDecimal.valueOf(constant));
    }

    public static Figure given(BigDecimal value, Object... name) {
        return new Figure(Fraction.of(value), false, Operation.GIVEN, List::of, new Name(name));
    }

    /** A result whose working was not kept. */
    public static Figure stored(Fraction value, boolean estimated) {
        return new Figure(value, estimated, Operation.GIVEN, List::of, Name.NONE);
    }

    public static <T> Figure sum(Collection<T> items, Function<T, Figure> term) {
        return items.stream().map(term).reduce(ZERO, Figure::plus);
    }

    public Figure plus(Figure other) {
        // Sums start from the constant zero, which is no part of anybody's working.
        return this == ZERO ? other : combine(Operation.SUM, other, value.plus(other.value));
    }

    public Figure minus(Figure other) {
        return combine(Operation.DIFFERENCE, other, value.plus(other.value.negate()));
    }

    public Figure times(Figure other) {
        return combine(Operation.PRODUCT, other, value.times(other.value));
    }

    public Figure dividedBy(Figure other) {
        return combine(Operation.QUOTIENT, other, value.dividedBy(other.value));
    }

    public Figure min(Figure other) {
        return combine(Operation.MINIMUM, other, value.compareTo(other.value) <= 0 ? value : other.value);
    }

    public Figure max(Figure other) {
        return combine(Operation.MAXIMUM, other, value.compareTo(other.value) >= 0 ? value : other.value);
    }

    public Figure negate() {
        return derive(Operation.NEGATION, value.negate(), () -> List.of(this));
    }

    public Figure abs() {
        return derive(Operation.MAGNITUDE, signum() < 0 ? value.negate() : value, () -> List.of(this));
    }

    public Figure round(int decimals) {
        return derive(
                Operation.ROUNDED,
                Fraction.of(value.round(decimals, Decimals.ROUNDING)),
                () -> List.of(this, decimals(decimals)));
    }

    public Figure roundDown(int decimals) {
        return derive(
                Operation.ROUNDED_DOWN,
                Fraction.of(value.round(decimals, RoundingMode.FLOOR)),
                () -> List.of(this, decimals(decimals)));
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
        return new Figure(value, estimated, operation, operands, name.sealed());
    }

    private Figure under(Name label) {
        return name == Name.NONE
                ? new Figure(value, estimated, operation, operands, label)
                : new Figure(value, estimated, Operation.SUM, () -> List.of(this), label);
    }

    /** The same value, name and estimate flag, without the working. */
    public Figure detached() {
        return new Figure(value, estimated, Operation.GIVEN, List::of, name);
    }

    public Fraction value() {
        return value;
    }

    public BigDecimal decimal() {
        return value.decimal();
    }

    public int signum() {
        return value.signum();
    }

    public boolean isZero() {
        return signum() == 0;
    }

    public boolean isEstimated() {
        return estimated;
    }

    Name name() {
        return name;
    }

    Operation operation() {
        return operation;
    }

    /** A running sum reads as one list of terms. */
    List<Figure> operands() {
        List<Figure> flat = new ArrayList<>();
        Deque<Figure> waiting = new ArrayDeque<>(operands.get());
        while (!waiting.isEmpty()) {
            Figure operand = waiting.removeFirst();
            if (operation == Operation.SUM && operand.operation == Operation.SUM && operand.name == Name.NONE) {
                List<Figure> terms = operand.operands.get();
                for (int i = terms.size() - 1; i >= 0; i--) {
                    waiting.addFirst(terms.get(i));
                }
            } else {
                flat.add(operand);
            }
        }
        return flat;
    }

    static Figure decimals(int decimals) {
        return given(BigDecimal.valueOf(decimals), "decimals");
    }

    private Figure combine(Operation step, Figure other, Fraction result) {
        return new Figure(result, estimated || other.estimated, step, () -> List.of(this, other), Name.NONE);
    }

    private Figure derive(Operation step, Fraction result, Supplier<List<Figure>> from) {
        return new Figure(result, estimated, step, from, Name.NONE);
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
