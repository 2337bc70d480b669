package org.gridsettle.files.sample;

/** Chance that depends only on what is asked, so that several tables, or a part of one, agree on a value. */
record SampleNoise(long seed) {
    private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

    /** Another source, which has nothing to do with this one. */
    SampleNoise of(long topic) {
        return new SampleNoise(mix(seed, topic));
    }

    /** From {@code -most} to {@code most}, for one subject at one time. */
    long within(int most, int subject, long time) {
        return (((mix(mix(seed, subject), time) >>> Integer.SIZE) * (2L * most + 1)) >>> Integer.SIZE) - most;
    }

    private static long mix(long state, long value) {
        long mixed = (state + value + 1) * ODD_MULTIPLIER;
        return (mixed ^ (mixed >>> Integer.SIZE)) * ODD_MULTIPLIER;
    }
}
