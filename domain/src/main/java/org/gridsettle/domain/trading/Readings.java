package org.gridsettle.domain.trading;

import java.util.Arrays;
import java.util.BitSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One day of one series: a scaled whole number for each interval or hour that has a value. It is filled while its
 * source is read, and not changed after it is put into {@link DayResults}.
 *
 * <p>A month holds millions of values, and nearly all fit an {@code int}. A series is widened when one does not.
 */
public final class Readings {
    private static final long MISSING = Long.MIN_VALUE;
    private static final int NARROW_MISSING = Integer.MIN_VALUE;
    private static final int[] WIDENED = new int[0];

    private int[] narrow;
    private long @Nullable [] wide;
    private int filled;
    private @Nullable BitSet estimated;

    public Readings(int slots) {
        narrow = new int[slots];
        Arrays.fill(narrow, NARROW_MISSING);
    }

    public void add(int slot, long value) {
        if (!put(slot, value)) {
            set(slot, Math.addExact(get(slot), value));
        }
    }

    /** Sets a slot that has no value yet. Returns false, and changes nothing, if it has one. */
    public boolean put(int slot, long value) {
        if (has(slot)) {
            return false;
        }
        set(slot, value);
        filled++;
        return true;
    }

    /** Takes all of another's values. Returns false, and is then unfit for use, if both have one for some slot. */
    public boolean putAll(Readings other) {
        for (int slot = 0; slot < slots(); slot++) {
            if (other.has(slot) && !put(slot, other.get(slot))) {
                return false;
            }
        }
        other.estimated().stream().forEach(this::markEstimated);
        return true;
    }

    public void markEstimated(int slot) {
        if (estimated == null) {
            estimated = new BitSet();
        }
        estimated.set(slot);
    }

    public int slots() {
        return wide == null ? narrow.length : wide.length;
    }

    public boolean has(int slot) {
        return wide == null ? narrow[slot] != NARROW_MISSING : wide[slot] != MISSING;
    }

    public long get(int slot) {
        if (!has(slot)) {
            throw new NoSuchElementException("no value in slot " + slot);
        }
        return wide == null ? narrow[slot] : wide[slot];
    }

    public boolean isEstimated(int slot) {
        return estimated != null && estimated.get(slot);
    }

    public boolean hasEstimates() {
        return estimated != null;
    }

    public BitSet estimated() {
        return estimated == null ? new BitSet() : (BitSet) estimated.clone();
    }

    public boolean hasGaps() {
        return filled < slots();
    }

    public BitSet gaps() {
        BitSet gaps = new BitSet();
        for (int slot = 0; slot < slots() && hasGaps(); slot++) {
            if (!has(slot)) {
                gaps.set(slot);
            }
        }
        return gaps;
    }

    public boolean isEmpty() {
        return filled == 0;
    }

    /** A copy of the values with zero in the {@link #gaps()}, for a caller that deals with those itself. */
    public long[] valuesOrZero() {
        long[] copy = new long[slots()];
        addTo(copy, false);
        return copy;
    }

    /** Adds each value to its slot's running sum, or takes it off. Gaps change nothing. */
    public void addTo(long[] sums, boolean negated) {
        int sign = negated ? -1 : 1;
        if (wide == null && !hasGaps()) {
            for (int slot = 0; slot < narrow.length; slot++) {
                sums[slot] = Math.addExact(sums[slot], (long) sign * narrow[slot]);
            }
            return;
        }
        for (int slot = 0; slot < slots(); slot++) {
            if (has(slot)) {
                sums[slot] = Math.addExact(sums[slot], sign * get(slot));
            }
        }
    }

    public Magnitudes magnitudes() {
        long least = Long.MAX_VALUE;
        long most = 0;
        long sum = 0;
        int count = 0;
        for (long value : valuesOrZero()) {
            if (value != 0) {
                long size = value < 0 ? -value : value;
                least = size < least ? size : least;
                most = size > most ? size : most;
                sum += size;
                count++;
            }
        }
        return count == 0 ? new Magnitudes(0, 0, 0) : new Magnitudes(least, sum / count, most);
    }

    /** These readings, replaced wherever {@code later} has a value. */
    public Readings correctedBy(Readings later) {
        Readings corrected = without(later);
        corrected.putAll(later);
        return corrected;
    }

    /** These readings, less those for which {@code withdrawn} has a value. */
    public Readings without(Readings withdrawn) {
        Readings kept = new Readings(slots());
        for (int slot = 0; slot < slots(); slot++) {
            if (has(slot) && !withdrawn.has(slot)) {
                kept.put(slot, get(slot));
            }
        }
        estimated().stream().filter(slot -> !withdrawn.has(slot)).forEach(kept::markEstimated);
        return kept;
    }

    private void set(int slot, long value) {
        if (value == MISSING) {
            throw new ArithmeticException("long overflow");
        }
        if (wide == null && value > NARROW_MISSING && value <= Integer.MAX_VALUE) {
            narrow[slot] = (int) value;
            return;
        }
        if (wide == null) {
            wide = asLongs();
            narrow = WIDENED;
        }
        wide[slot] = value;
    }

    private long[] asLongs() {
        return wide == null
                ? Arrays.stream(narrow)
                        .mapToLong(value -> value == NARROW_MISSING ? MISSING : value)
                        .toArray()
                : wide;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof Readings readings) || !Objects.equals(estimated, readings.estimated)) {
            return false;
        }
        boolean bothNarrow = wide == null && readings.wide == null;
        return bothNarrow ? Arrays.equals(narrow, readings.narrow) : Arrays.equals(asLongs(), readings.asLongs());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(asLongs());
    }
}
