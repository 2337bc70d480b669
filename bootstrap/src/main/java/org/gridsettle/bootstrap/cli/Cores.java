package org.gridsettle.bootstrap.cli;

/** How many threads to settle with. */
public final class Cores {
    /** Each day in flight takes memory, and one thread writes them all, so more would cost much and gain little. */
    private static final int MOST_BY_DEFAULT = 4;

    private Cores() {}

    public static int forSettling() {
        return Math.min(MOST_BY_DEFAULT, Runtime.getRuntime().availableProcessors());
    }
}
