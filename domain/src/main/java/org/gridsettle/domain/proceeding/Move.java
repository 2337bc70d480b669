package org.gridsettle.domain.proceeding;

import java.util.Set;

/** The actions that take a proceeding from one status to the next. The names are stored. */
public enum Move {
    OPEN,
    REVISE,
    POST,
    HOLD_WORKSHOP,
    APPROVE,
    FILE,
    PUBLISH,
    OBJECT,
    MEET,
    AGREE,
    REFER_TO_PANEL,
    RECORD_PANEL_DECISION,
    RECORD_ORDER,
    DECIDE,
    ENACT,
    REJECT,
    WITHDRAW;

    /** Whether it needs somebody who has had no hand in the proceeding. */
    public boolean needsSecondPerson() {
        return this == APPROVE || this == ENACT;
    }

    /** Whether its note must say why, or what came of it. */
    public boolean needsWords() {
        return Set.of(OBJECT, REJECT, HOLD_WORKSHOP, MEET, RECORD_PANEL_DECISION)
                .contains(this);
    }
}
