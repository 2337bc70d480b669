package org.gridsettle.domain.explanation;

/** How a value follows from its operands, in their order. */
public enum Operation {
    /** An input, or a result that is explained elsewhere. It has no operands. */
    GIVEN,
    SUM,
    DIFFERENCE,
    PRODUCT,
    QUOTIENT,
    NEGATION,
    MAGNITUDE,
    MINIMUM,
    MAXIMUM,
    /** The first operand, rounded half away from zero to as many decimals as the second says. */
    ROUNDED,
    /** The first operand, rounded toward minus infinity to as many decimals as the second says. */
    ROUNDED_DOWN,
    /** Total × weight ÷ all weights, cut toward zero at so many decimals, plus any leftover unit: five operands. */
    SHARE
}
