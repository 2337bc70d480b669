package org.gridsettle.domain.explanation;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** How a figure follows from others. The list of its operands is made only when somebody asks for an explanation. */
final class Working {
    static final Working GIVEN = of(Operation.GIVEN, List::of);
    static final Working SUM = ofBoth(Operation.SUM);
    static final Working DIFFERENCE = ofBoth(Operation.DIFFERENCE);
    static final Working PRODUCT = ofBoth(Operation.PRODUCT);
    static final Working QUOTIENT = ofBoth(Operation.QUOTIENT);
    static final Working MINIMUM = ofBoth(Operation.MINIMUM);
    static final Working MAXIMUM = ofBoth(Operation.MAXIMUM);
    static final Working NEGATION = ofBoth(Operation.NEGATION);
    static final Working MAGNITUDE = ofBoth(Operation.MAGNITUDE);
    static final Working ROUNDED = ofBoth(Operation.ROUNDED);
    static final Working ROUNDED_DOWN = ofBoth(Operation.ROUNDED_DOWN);

    private final Operation operation;
    private final UnaryOperator<List<Figure>> operands;

    /** Many figures share one working, which makes each one's operands from the one or two that the figure holds itself. */
    Working(Operation operation, UnaryOperator<List<Figure>> operands) {
        this.operation = operation;
        this.operands = operands;
    }

    static Working of(Operation operation, Supplier<List<Figure>> operands) {
        return new Working(operation, held -> operands.get());
    }

    Operation operation() {
        return operation;
    }

    List<Figure> operands(List<Figure> held) {
        return operands.apply(held);
    }

    private static Working ofBoth(Operation operation) {
        return new Working(operation, UnaryOperator.identity());
    }
}
