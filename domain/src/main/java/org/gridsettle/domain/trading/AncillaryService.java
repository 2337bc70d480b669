package org.gridsettle.domain.trading;

/** The Ancillary Services that are bought by the hour. */
public enum AncillaryService {
    REG_UP,
    REG_DOWN,
    SPIN,
    NON_SPIN,
    REPLACEMENT
}
