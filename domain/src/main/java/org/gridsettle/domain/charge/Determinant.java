package org.gridsettle.domain.charge;

/** The daily totals from which monthly charges are worked out. Each is kept by party and location, and its name is stored. */
enum Determinant {
    DEMAND("Demand"),
    MEASURED_DEMAND("Measured Demand"),
    CONTROL_AREA_GROSS_LOAD("Control Area Gross Load"),
    EXPORTS("exports"),
    IN_STATE_EXPORTS("in-state exports"),
    /** By payer and service area. */
    GROSS_LOAD("Gross Load"),
    LOW_VOLTAGE_GROSS_LOAD("low voltage Gross Load"),
    NET_NEGATIVE_DEVIATION("net negative deviation"),
    INTER_ZONAL_FLOW("inter-zonal flow"),
    /** The volume of 8.3.3. */
    ANCILLARY_AND_REAL_TIME_ENERGY("Ancillary Services and real-time energy"),
    /** In dollars, since it is settled hour by hour. */
    REDISPATCH_PAYMENTS("redispatch payments"),
    /** In dollars, since it is settled hour by hour. */
    GRID_OPERATIONS_CHARGES("Grid Operations Charges");

    private final String title;

    Determinant(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }
}
