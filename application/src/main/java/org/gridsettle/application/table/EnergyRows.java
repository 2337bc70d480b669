package org.gridsettle.application.table;

/**
 * Takes readings, schedules, dispatch or nodal prices by the million, with no object for a row. Names and starts are told once each, and are
 * numbered from 0 in that order. Each method answers false to give up, which it does rather than explain a fault.
 */
public interface EnergyRows {
    /** In place of a congestion part that a row does not have. */
    long NO_CONGESTION = Long.MIN_VALUE;

    /** A resource or, in a table that has a market, a resource or node with its market after a comma. */
    boolean resource(String name);

    boolean start(String text);

    boolean row(int resource, int start, int minutes, long millionths, boolean estimated);

    /** A row of {@code lmps.csv}, in hundred-thousandths of a dollar. */
    default boolean price(int node, int start, int minutes, long price, long congestion) {
        return false;
    }
}
