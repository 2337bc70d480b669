package org.gridsettle.domain.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.gridsettle.domain.trading.Readings;

/** The size of a day's values, whatever their signs. Zeros say nothing of a unit, and are left out. */
final class DayMagnitudes {
    private static final int SAMPLES = 12;

    private DayMagnitudes() {}

    static OptionalLong median(Readings readings) {
        List<Long> sizes = Arrays.stream(readings.valuesOrZero())
                .filter(value -> value != 0)
                .mapToObj(Math::abs)
                .toList();
        return sizes.isEmpty() ? OptionalLong.empty() : OptionalLong.of(median(sizes));
    }

    /** Of two in the middle, the larger. */
    static long median(List<Long> sizes) {
        List<Long> sorted = new ArrayList<>(sizes);
        Collections.sort(sorted);
        return sorted.get(sorted.size() / 2);
    }

    /** The median of up to twelve values that are spread over the day, or zero. A month has millions of nodal prices. */
    static long roughMedian(Readings readings) {
        long[] sizes = new long[SAMPLES];
        int count = 0;
        int stretch = (readings.slots() + SAMPLES - 1) / SAMPLES;
        int slot = 0;
        while (slot < readings.slots()) {
            long size = sizeAt(readings, slot);
            if (size == 0) {
                slot++;
            } else {
                sizes[count++] = size;
                slot = (slot / stretch + 1) * stretch;
            }
        }
        Arrays.sort(sizes, 0, count);
        return sizes[count / 2];
    }

    static long sizeAt(Readings readings, int slot) {
        return readings.has(slot) ? Math.abs(readings.get(slot)) : 0;
    }
}
