package org.gridsettle.domain.charge;

/** The daily totals from which monthly charges are worked out. Each is kept by party and location. */
enum Determinant {
    DEMAND,
    MEASURED_DEMAND,
    CONTROL_AREA_GROSS_LOAD,
    EXPORTS,
    IN_STATE_EXPORTS,
    /** By payer and service area. */
    GROSS_LOAD,
    LOW_VOLTAGE_GROSS_LOAD,
    NET_NEGATIVE_DEVIATION,
    INTER_ZONAL_FLOW,
    /** The volume of 8.3.3. */
    ANCILLARY_AND_REAL_TIME_ENERGY,
    /** In dollars, since it is settled hour by hour. */
    REDISPATCH_PAYMENTS,
    /** In dollars, since it is settled hour by hour. */
    GRID_OPERATIONS_CHARGES
}
