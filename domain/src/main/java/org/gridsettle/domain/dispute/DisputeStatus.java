package org.gridsettle.domain.dispute;

/** Where a dispute stands. */
public enum DisputeStatus {
    OPEN,
    /** The ISO has asked the party for more. */
    AWAITING_INFORMATION,
    /** The party could not be reached, so the final statement goes out without it (SABP 4.4.5). */
    UNREACHABLE,
    ACCEPTED,
    PARTLY_ACCEPTED,
    REJECTED,
    WITHDRAWN,
    /** In dispute resolution under section 13. */
    IN_RESOLUTION,
    RESOLVED;

    /** Whether the ISO has yet to answer it. */
    public boolean isUndecided() {
        return this == OPEN || this == AWAITING_INFORMATION || this == UNREACHABLE;
    }
}
