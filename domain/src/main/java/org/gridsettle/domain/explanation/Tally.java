package org.gridsettle.domain.explanation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Allocation;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.Fraction;

/** A running sum for each party (or other key), kept in the order that breaks ties in an allocation. */
public final class Tally<K> {
    private final Comparator<K> order;
    private final SortedMap<K, Figure> sums;

    private Tally(Comparator<K> order) {
        this.order = order;
        this.sums = new TreeMap<>(order);
    }

    public static Tally<PartyId> byParty() {
        return new Tally<>(Comparator.<PartyId>naturalOrder());
    }

    public static Tally<String> byName() {
        return new Tally<>(CodePoints.ORDER);
    }

    public void add(K key, Figure term) {
        sums.merge(key, term, Figure::plus);
    }

    public void addAll(Tally<K> other) {
        other.forEach(this::add);
    }

    /** The key's sum, which is zero if nothing was added for it. */
    public Figure of(K key) {
        return sums.getOrDefault(key, Figure.ZERO);
    }

    public Set<K> keys() {
        return Collections.unmodifiableSet(sums.keySet());
    }

    public void forEach(BiConsumer<K, Figure> action) {
        sums.forEach(action);
    }

    public Tally<K> map(BiFunction<K, Figure, Figure> step) {
        Tally<K> results = new Tally<>(order);
        results.sums.putAll(sums);
        results.sums.replaceAll(step);
        return results;
    }

    public Tally<K> negate() {
        return map((key, sum) -> sum.negate());
    }

    public Tally<K> only(Predicate<K> wanted) {
        Tally<K> kept = new Tally<>(order);
        kept.sums.putAll(sums);
        kept.sums.keySet().removeIf(wanted.negate());
        return kept;
    }

    public boolean hasPositive() {
        return sums.values().stream().anyMatch(sum -> sum.signum() > 0);
    }

    /** The market total. Its working stops at each party's part, which that party's own lines explain. */
    public Figure total(Object... name) {
        List<Map.Entry<K, Figure>> parts = new ArrayList<>();
        Fraction total = Fraction.ZERO;
        boolean estimated = false;
        for (Map.Entry<K, Figure> part : sums.entrySet()) {
            estimated |= part.getValue().isEstimated();
            if (!part.getValue().isZero()) {
                parts.add(Map.entry(part.getKey(), part.getValue()));
                total = total.plus(part.getValue().value());
            }
        }
        Supplier<List<Figure>> working = () -> parts.stream()
                .map(part -> part.getValue().named(part.getKey()).detached())
                .toList();
        return new Figure(total, estimated, Operation.SUM, working, Name.ofTotal(parts.size(), name));
    }

    /**
     * Splits a total by these sums as weights. A weight that is not positive gets nothing. Unless the total is zero,
     * one must be positive.
     */
    public Tally<K> allocate(Figure total, int decimals) {
        Tally<K> parts = new Tally<>(order);
        if (total.isZero()) {
            return parts;
        }
        Tally<K> weights = only(key -> of(key).signum() > 0);
        Figure allWeights = weights.total("all weights");
        int scale = allWeights.decimal().scale();
        Allocation allocation = new Allocation(
                Decimals.units(total.decimal(), decimals),
                weights.sums.values().stream()
                        .mapToLong(weight -> Decimals.units(weight.decimal(), scale))
                        .toArray());
        int index = 0;
        for (Map.Entry<K, Figure> entry : weights.sums.entrySet()) {
            Figure weight = entry.getValue();
            long leftover = allocation.leftover(index);
            Supplier<List<Figure>> working = () -> List.of(
                    total,
                    weight,
                    allWeights,
                    Figure.decimals(decimals),
                    Figure.given(BigDecimal.valueOf(leftover, decimals), "leftover unit"));
            Fraction part = Fraction.of(BigDecimal.valueOf(allocation.part(index++), decimals));
            parts.add(entry.getKey(), new Figure(part, weight.isEstimated(), Operation.SHARE, working, Name.NONE));
        }
        return parts;
    }
}
