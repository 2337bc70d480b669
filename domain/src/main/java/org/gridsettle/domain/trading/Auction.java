package org.gridsettle.domain.trading;

/** The market in which an Ancillary Service was bought. */
public enum Auction {
    DAY_AHEAD,
    HOUR_AHEAD
}
