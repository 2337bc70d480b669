package org.gridsettle.application.table;

/**
 * How much one market, or one import, may hold.
 *
 * @param heldValues the readings, prices and other values in memory once rows are spread over their intervals
 */
public record Limits(long unpackedBytes, long rowsPerTable, long heldValues) {
    /** The command has its heap to itself, and its user chooses the size. */
    public static final Limits COMMAND = new Limits(64L << 30, 1_000_000_000, 4_000_000_000L);

    /** Rows of any one table of standing data, which are held as objects. */
    public static final int STANDING_ROWS = 500_000;
}
