package org.gridsettle.domain.explanation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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

    // Two lists in step, and no tree: keys nearly always come in their order, millions of times a month.
    private final ArrayList<K> keys;
    private final ArrayList<Figure> sums;

    /** Where the last key was found. It is only a guess at the next, so threads that read may race for it. */
    private int last;

    private Tally(Comparator<K> order, int room) {
        this.order = order;
        keys = new ArrayList<>(room);
        sums = new ArrayList<>(room);
    }

    public static Tally<PartyId> byParty() {
        return new Tally<>(PartyId::compareTo, 0);
    }

    public static Tally<String> byName() {
        return new Tally<>(CodePoints.ORDER, 0);
    }

    public void add(K key, Figure term) {
        int at = indexOf(key);
        if (at >= 0) {
            sums.set(at, sums.get(at).plus(term));
        } else {
            keys.add(-at - 1, key);
            sums.add(-at - 1, term);
        }
    }

    public void addAll(Tally<K> other) {
        if (keys.isEmpty()) {
            keys.addAll(other.keys);
            sums.addAll(other.sums);
        } else {
            other.forEach(this::add);
        }
    }

    /** The key's sum, which is zero if nothing was added for it. */
    public Figure of(K key) {
        int at = indexOf(key);
        return at < 0 ? Figure.ZERO : sums.get(at);
    }

    public List<K> keys() {
        return Collections.unmodifiableList(keys);
    }

    public void forEach(BiConsumer<K, Figure> action) {
        for (int at = 0; at < keys.size(); at++) {
            action.accept(keys.get(at), sums.get(at));
        }
    }

    public Tally<K> map(BiFunction<K, Figure, Figure> step) {
        Tally<K> results = new Tally<>(order, keys.size());
        for (int at = 0; at < keys.size(); at++) {
            results.append(keys.get(at), step.apply(keys.get(at), sums.get(at)));
        }
        return results;
    }

    public Tally<K> negate() {
        return map((key, sum) -> sum.negate());
    }

    public Tally<K> only(Predicate<K> wanted) {
        Tally<K> kept = new Tally<>(order, keys.size());
        for (int at = 0; at < keys.size(); at++) {
            if (wanted.test(keys.get(at))) {
                kept.append(keys.get(at), sums.get(at));
            }
        }
        return kept;
    }

    public boolean hasPositive() {
        return sums.stream().anyMatch(sum -> sum.signum() > 0);
    }

    /** These sums as weights or, if none is positive, wider ones. */
    public Tally<K> orElse(Supplier<Tally<K>> wider) {
        return hasPositive() ? this : wider.get();
    }

    /** The market total. Its working stops at each party's part, which that party's own lines explain. */
    public Figure total(Object... name) {
        List<Map.Entry<K, Figure>> parts = new ArrayList<>();
        Fraction total = Fraction.ZERO;
        boolean estimated = false;
        for (int at = 0; at < keys.size(); at++) {
            Figure part = sums.get(at);
            estimated |= part.isEstimated();
            if (!part.isZero()) {
                parts.add(Map.entry(keys.get(at), part));
                total = total.plus(part.value());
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
        Tally<K> parts = new Tally<>(order, keys.size());
        if (total.isZero()) {
            return parts;
        }
        Tally<K> weights = only(key -> of(key).signum() > 0);
        Figure allWeights = weights.total("all weights");
        int scale = allWeights.decimal().scale();
        Allocation allocation = new Allocation(
                Decimals.units(total.decimal(), decimals),
                weights.sums.stream()
                        .mapToLong(weight -> Decimals.units(weight.decimal(), scale))
                        .toArray());
        for (int index = 0; index < weights.keys.size(); index++) {
            Figure weight = weights.sums.get(index);
            long leftover = allocation.leftover(index);
            Supplier<List<Figure>> working = () -> List.of(
                    total,
                    weight,
                    allWeights,
                    Figure.decimals(decimals),
                    Figure.given(BigDecimal.valueOf(leftover, decimals), "leftover unit"));
            Fraction part = Fraction.of(BigDecimal.valueOf(allocation.part(index), decimals));
            parts.append(
                    weights.keys.get(index),
                    new Figure(part, weight.isEstimated(), Operation.SHARE, working, Name.NONE));
        }
        return parts;
    }

    private void append(K key, Figure sum) {
        keys.add(key);
        sums.add(sum);
    }

    /** As {@link Collections#binarySearch} answers. */
    private int indexOf(K key) {
        int size = keys.size();
        int guess = last + 1 < size ? last + 1 : 0;
        if (size > 0 && keys.get(guess).equals(key)) {
            last = guess;
            return guess;
        }
        int at = size == 0 || order.compare(key, keys.get(size - 1)) > 0
                ? -size - 1
                : Collections.binarySearch(keys, key, order);
        last = at < 0 ? -at - 2 : at;
        return at;
    }
}
