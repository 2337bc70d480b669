package org.gridsettle.application.market;

import java.math.BigDecimal;
import java.util.List;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Row;

/** Checks that some rows' fractions add up to 1. */
final class Fractions {
    private Fractions() {}

    static void requireWhole(List<Row> rows, Column column, String what) {
        BigDecimal sum = rows.stream().map(row -> row.fraction(column)).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (rows.stream().allMatch(row -> row.isSound(column)) && sum.compareTo(BigDecimal.ONE) != 0) {
            rows.get(rows.size() - 1)
                    .reject(
                            column,
                            "expected " + what + " to add up to 1, and they come to "
                                    + sum.stripTrailingZeros().toPlainString());
        }
    }
}
