package org.gridsettle.domain.explanation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Allocation;

/** A running sum for each party (or other key), kept in the order that breaks ties in an allocation. */
public final class Tally<K> {
    /** One that outgrows a few keys is a market's, and gets its room at once. */
    private static final int FEW = 10;

    private static final int MANY = 128;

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
            if (keys.size() == FEW) {
                keys.ensureCapacity(MANY);
                sums.ensureCapacity(MANY);
            }
            keys.add(-at - 1, key);
            sums.add(-at - 1, term);
        }
    }

    /** Adds a value without its working, which would otherwise be kept for as long as the sum is. */
    public void addBare(K key, Figure term) {
        int at = indexOf(key);
        if (at >= 0) {
            sums.set(at, sums.get(at).plusBare(term));
        } else {
            add(key, term.bare());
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

    /** Gives each sum the same name. */
    public Tally<K> named(Object... what) {
        Name name = new Name(what);
        return map((key, sum) -> sum.under(name));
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
        for (Figure sum : sums) {
            if (sum.signum() > 0) {
                return true;
            }
        }
        return false;
    }

    /** These sums as weights or, if none is positive, wider ones. */
    public Tally<K> orElse(Supplier<Tally<K>> wider) {
        return hasPositive() ? this : wider.get();
    }

    /** The market total. Its working stops at each party's part, which that party's own lines explain. */
    public Figure total(Object... name) {
        // The tally may grow afterwards, and its total's working must not.
        return totalOf(where(sum -> !sum.isZero()), name);
    }

    private Figure totalOf(Tally<K> parts, Object... name) {
        boolean estimated = false;
        for (Figure sum : sums) {
            estimated |= sum.isEstimated();
        }

        Working working = Working.of(
                Operation.SUM, () -> parts.map((key, part) -> part.named(key).detached()).sums);
        return Figure.valueOfSum(parts.sums)
                .with(estimated, working, null, null, Name.ofTotal(parts.sums.size(), name));
    }

    /**
     * Splits a total by these sums as weights. A weight that is not positive gets nothing. Unless the total is zero,
     * one must be positive.
     */
    public Tally<K> allocate(Figure total, int decimals) {
        if (total.isZero()) {
            return new Tally<>(order, 0);
        }
        Tally<K> weights = where(sum -> sum.signum() > 0);
        Figure allWeights = weights.totalOf(weights, "all weights");
        long[] units = new long[weights.sums.size()];
        for (int index = 0; index < units.length; index++) {
            units[index] = weights.sums.get(index).units(allWeights.scale());
        }
        Allocation allocation = new Allocation(total.units(decimals), units);

        Working share = new Working(
                Operation.SHARE,
                held -> List.of(total, held.get(0), allWeights, Figure.decimals(decimals), held.get(1)));
        Figure none = Figure.ofUnits(0, decimals, "leftover unit");
        Figure one = Figure.ofUnits(total.signum(), decimals, "leftover unit");
        Tally<K> parts = new Tally<>(order, units.length);
        for (int index = 0; index < units.length; index++) {
            Figure weight = weights.sums.get(index);
            parts.append(
                    weights.keys.get(index),
                    Figure.ofUnits(
                            allocation.part(index),
                            decimals,
                            weight.isEstimated(),
                            share,
                            weight,
                            allocation.leftover(index) == 0 ? none : one,
                            Name.NONE));
        }
        return parts;
    }

    private Tally<K> where(Predicate<Figure> wanted) {
        Tally<K> kept = new Tally<>(order, keys.size());
        for (int at = 0; at < keys.size(); at++) {
            if (wanted.test(sums.get(at))) {
                kept.append(keys.get(at), sums.get(at));
            }
        }
        return kept;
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
