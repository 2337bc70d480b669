package org.gridsettle.domain.statement;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** A line on whose amount two calculations differ. One side is absent where only the other has the line. */
public record Discrepancy(
        PartyId party,
        LocalDate tradeDate,
        LineKey key,
        @Nullable Money first,
        @Nullable Money second) {
    /** A line's identity and its amount, which is all that is compared. */
    public record Amount(PartyId party, LocalDate tradeDate, LineKey key, Money amount) {
        private static final Comparator<Amount> ORDER = Comparator.comparing(Amount::tradeDate)
                .thenComparing(Amount::party)
                .thenComparing(line -> line.key().chargeType(), ChargeType.ORDER)
                .thenComparing(line -> line.key().hour(), Comparator.nullsLast(Comparator.<Integer>naturalOrder()))
                .thenComparing(line -> line.key().location(), CodePoints.ORDER);

        public static Amount of(Line line) {
            return new Amount(line.party(), line.tradeDate(), line.key(), line.amount());
        }
    }

    /** Those that differ by more than the tolerance, in the lines' usual order. A line that is left out counts as zero, as on a statement. */
    public static List<Discrepancy> between(List<Amount> first, List<Amount> second, Money tolerance) {
        Map<Amount, Discrepancy> pairs = new TreeMap<>(Amount.ORDER);
        first.forEach(line ->
                pairs.put(line, new Discrepancy(line.party(), line.tradeDate(), line.key(), line.amount(), null)));
        second.forEach(line -> pairs.compute(
                line,
                (unused, pair) -> new Discrepancy(
                        line.party(),
                        line.tradeDate(),
                        line.key(),
                        pair == null ? null : pair.first(),
                        line.amount())));
        return pairs.values().stream()
                .filter(pair -> pair.difference().abs().minus(tolerance).isPositive())
                .toList();
    }

    /** The second less the first. */
    public Money difference() {
        return Objects.requireNonNullElse(second, Money.ZERO).minus(Objects.requireNonNullElse(first, Money.ZERO));
    }
}
