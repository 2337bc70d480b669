package org.gridsettle.domain.market;

/** What a resource does with energy. */
public enum ResourceType {
    GENERATOR,
    IMPORT,
    LOAD,
    EXPORT,
    /** Load served behind the meter or outside the ISO grid. It counts only in Control Area Gross Load. */
    ONSITE_LOAD;

    /** Whether its direction is +1: its readings are energy for the grid. */
    public boolean supplies() {
        return this == GENERATOR || this == IMPORT;
    }
}
