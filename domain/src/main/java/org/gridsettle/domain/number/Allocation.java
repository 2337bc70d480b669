package org.gridsettle.domain.number;

import java.math.BigInteger;

/**
 * A total, split by weights with no unit lost. Each part is its proportion of the total's magnitude, cut to a whole
 * unit. What that leaves goes a unit at a time to the largest remainders, and on a tie to the earlier weight.
 */
public final class Allocation {
    private final int sign;
    private final long[] floors;
    private final boolean[] getsLeftover;

    /**
     * Splits {@code total}, which counts in its smallest unit.
     *
     * @param weights none negative, and at least one positive
     */
    public Allocation(long total, long[] weights) {
        sign = Long.signum(total);
        floors = new long[weights.length];
        getsLeftover = new boolean[weights.length];

        long magnitude = Math.absExact(total);
        long allWeight = sumOf(weights);
        long[] remainders = new long[weights.length];
        long left = magnitude;
        for (int i = 0; i < weights.length; i++) {
            floors[i] = floorOfShare(magnitude, weights[i], allWeight);
            // Both products may wrap, but their true difference is below allWeight, so it comes out right.
            remainders[i] = magnitude * weights[i] - floors[i] * allWeight;
            left -= floors[i];
        }
        handOut(Math.toIntExact(left), remainders);
    }

    public long part(int index) {
        return sign * floors[index] + leftover(index);
    }

    /** The leftover unit within a part: 0, or 1 with the total's sign. */
    public long leftover(int index) {
        return getsLeftover[index] ? sign : 0;
    }

    private static long sumOf(long[] weights) {
        long sum = 0;
        for (long weight : weights) {
            if (weight < 0) {
                throw new IllegalArgumentException("negative weight: " + weight);
            }
            sum = Math.addExact(sum, weight);
        }
        if (sum == 0) {
            throw new IllegalArgumentException("no positive weight");
        }
        return sum;
    }

    private static long floorOfShare(long magnitude, long weight, long allWeight) {
        long product = magnitude * weight;
        if (Math.multiplyHigh(magnitude, weight) == 0 && product >= 0) {
            return product / allWeight;
        }
        return BigInteger.valueOf(magnitude)
                .multiply(BigInteger.valueOf(weight))
                .divide(BigInteger.valueOf(allWeight))
                .longValueExact();
    }

    private void handOut(int units, long[] remainders) {
        if (units == 0) {
            return;
        }
        long smallestServed = nthLargest(remainders.clone(), units);
        int forTies = units;
        for (long remainder : remainders) {
            forTies -= remainder > smallestServed ? 1 : 0;
        }
        for (int i = 0; i < remainders.length; i++) {
            getsLeftover[i] = remainders[i] > smallestServed || (remainders[i] == smallestServed && forTies-- > 0);
        }
    }

    /** Partitions until it is found, which is several times quicker than sorting. */
    private static long nthLargest(long[] values, int n) {
        int wanted = values.length - n;
        int low = 0;
        int high = values.length - 1;
        while (low < high) {
            long pivot = values[wanted];
            int left = low;
            int right = high;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    long moved = values[left];
                    values[left++] = values[right];
                    values[right--] = moved;
                }
            }
            low = right < wanted ? left : low;
            high = wanted < left ? right : high;
        }
        return values[wanted];
    }
}
