package org.gridsettle.domain.explanation;

import java.time.LocalDate;
import java.util.List;
import org.gridsettle.domain.number.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * A value and its working, as far as its reader may see them. A step with no operands is given.
 *
 * @param name what the value is, or empty for a step within a formula
 * @param value absent where it is withheld
 * @param parties how many parties make up a market total, for staff; otherwise 0
 * @param day set on a party's total of one trading day, within a monthly line
 * @param omission why the value or the working is left out
 */
public record Explanation(
        String name,
        @Nullable Fraction value,
        boolean estimated,
        int parties,
        @Nullable LocalDate day,
        @Nullable Omission omission,
        Operation operation,
        List<Explanation> operands) {
    public Explanation {
        operands = List.copyOf(operands);
    }

    public boolean isWithheld() {
        return value == null;
    }

    /** Whether the reader lacks some value, and so cannot recompute this one. */
    public boolean withholdsAny() {
        return isWithheld() || operands.stream().anyMatch(Explanation::withholdsAny);
    }
}
