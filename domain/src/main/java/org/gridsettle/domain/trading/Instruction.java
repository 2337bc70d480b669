package org.gridsettle.domain.trading;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.gridsettle.domain.market.CodePoints;
import org.jspecify.annotations.Nullable;

/**
 * One instruction row's part in one interval.
 *
 * @param millionths of a MWh; positive means more energy for the grid
 * @param price the instruction's own price, which its kind may need
 */
public record Instruction(
        String resource,
        Kind kind,
        int interval,
        long millionths,
        @Nullable BigDecimal price) {
    public enum Kind {
        SUPPLEMENTAL,
        ANCILLARY,
        MUST_OFFER,
        OUT_OF_MARKET,
        REDISPATCH,
        VOLTAGE,
        BLACK_START;

        public boolean needsPrice() {
            return this != SUPPLEMENTAL && this != ANCILLARY && this != MUST_OFFER;
        }
    }

    static final Comparator<Instruction> ORDER = Comparator.comparing(Instruction::resource, CodePoints.ORDER)
            .thenComparing(Instruction::kind)
            .thenComparingInt(Instruction::interval)
            .thenComparingLong(Instruction::millionths)
            .thenComparing(Instruction::price, Comparator.nullsFirst(Comparator.naturalOrder()));

    /** What a later import replaces. */
    Object slot() {
        return List.of(resource, kind, interval);
    }
}
