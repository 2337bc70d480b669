package org.gridsettle.domain.statement;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** A line that differs between two versions. One side is absent where the line came or went. */
public record LineChange(@Nullable Line before, @Nullable Line after) {
    /** In the lines' usual order. A line counts as changed if anything on it did. */
    public static List<LineChange> between(List<Line> before, List<Line> after) {
        Map<Line, LineChange> pairs = new TreeMap<>(Line.ORDER);
        before.forEach(line -> pairs.put(line, new LineChange(line, null)));
        after.forEach(
                line -> pairs.merge(line, new LineChange(null, line), (was, is) -> new LineChange(was.before, line)));
        return pairs.values().stream()
                .filter(pair -> !Objects.equals(pair.before, pair.after))
                .toList();
    }

    /** Either side, for what they have in common. */
    public Line line() {
        return after == null ? requireNonNull(before) : after;
    }

    public Money difference() {
        return amountOf(after).minus(amountOf(before));
    }

    private static Money amountOf(@Nullable Line line) {
        return line == null ? Money.ZERO : line.amount();
    }
}
