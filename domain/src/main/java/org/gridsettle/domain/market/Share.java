package org.gridsettle.domain.market;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A party's fraction of a path's congestion revenue, of a scheduling point, or of a must-offer unit's benefit. A subject's shares of one date hold until its next ones. */
public record Share(Kind kind, String subject, PartyId party, BigDecimal fraction, LocalDate from) {
    public enum Kind {
        PATH,
        POINT,
        UNIT
    }
}
