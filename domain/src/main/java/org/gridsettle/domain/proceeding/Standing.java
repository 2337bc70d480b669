package org.gridsettle.domain.proceeding;

/** The status of a proceeding, such as drafted or in force. The names are stored. */
public enum Standing {
    DRAFT,
    POSTED,
    DISCUSSED,
    APPROVED,
    FILED,
    SUBMITTED,
    PUBLISHED,
    OBJECTED,
    IN_MEETING,
    BEFORE_PANEL,
    BEFORE_FERC,
    ACCEPTED,
    DECIDED,
    IN_FORCE,
    REJECTED,
    WITHDRAWN;

    public boolean isFinal() {
        return this == IN_FORCE || this == REJECTED || this == WITHDRAWN;
    }
}
