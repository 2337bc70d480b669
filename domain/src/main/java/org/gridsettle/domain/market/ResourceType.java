package org.gridsettle.domain.market;

/** What a resource does with energy. */
public enum ResourceType {
    GENERATOR,
    IMPORT,
    LOAD,
    EXPORT,
    /** Load that the ISO's grid does not serve. Control Area Gross Load is the one quantity that includes it. */
    ONSITE_LOAD;

    /** Whether its direction is +1: its readings are energy for the grid. */
    public boolean supplies() {
        return this == GENERATOR || this == IMPORT;
    }
}
