package org.gridsettle.domain.explanation;

import java.util.List;
import org.gridsettle.domain.number.Fraction;

/**
 * A value and its working, from which it can be recomputed. It is unfit to show to a participant as it is, since a
 * market total lists every party's part.
 *
 * @param name what the value is, or empty for a step within a formula
 * @param parties how many parties make up a market total; 0 for any other value
 */
public record Explanation(
        String name, Fraction value, boolean estimated, int parties, Operation operation, List<Explanation> operands) {
    public Explanation {
        operands = List.copyOf(operands);
    }
}
