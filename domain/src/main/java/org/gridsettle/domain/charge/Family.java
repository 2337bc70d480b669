package org.gridsettle.domain.charge;

/** The groups in which invoices list charges. */
public enum Family {
    ENERGY("Day-Ahead and Real-Time Energy"),
    CONGESTION_RIGHTS("Congestion Revenue Rights"),
    OFFSETS("Offsets"),
    IMBALANCE_ENERGY("Imbalance Energy"),
    ANCILLARY_SERVICES("Ancillary Services"),
    CONGESTION("Congestion and Grid Operations"),
    WHEELING("Wheeling"),
    VOLTAGE_AND_BLACK_START("Voltage Support and Black Start"),
    ACCESS("Access Charges"),
    MINIMUM_LOAD("Minimum Load Costs"),
    OTHER("Other Charges and Adjustments"),
    GMC("Grid Management Charge");

    private final String title;

    Family(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
