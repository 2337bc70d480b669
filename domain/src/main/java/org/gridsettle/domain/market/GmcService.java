package org.gridsettle.domain.market;

/** The three components of the Grid Management Charge (8.3). */
public enum GmcService {
    CONTROL_AREA,
    CONGESTION,
    ANCILLARY_ENERGY
}
