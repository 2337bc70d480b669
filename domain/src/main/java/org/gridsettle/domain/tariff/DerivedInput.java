package org.gridsettle.domain.tariff;

import java.util.List;
import java.util.function.Function;

/**
 * Something that several calculators need, such as each resource's metered energy. It is worked out once a day, when
 * first read, and like a calculator it can reach only what it declares.
 */
public final class DerivedInput<T> implements Input {
    private final String name;
    private final List<Input> reads;
    private final Function<DayInputs, T> formula;

    public DerivedInput(String name, List<Input> reads, Function<DayInputs, T> formula) {
        this.name = name;
        this.reads = List.copyOf(reads);
        this.formula = formula;
    }

    List<Input> reads() {
        return reads;
    }

    T workOut(DayData day) {
        return formula.apply(new DayInputs(day, name, reads));
    }

    @Override
    public String toString() {
        return name;
    }
}
