package org.gridsettle.domain.market;

import java.math.BigDecimal;

/** A party's fraction of a path's congestion revenue, of a scheduling point, or of a must-offer unit's benefit. */
public record Share(Kind kind, String subject, PartyId party, BigDecimal fraction) {
    public enum Kind {
        PATH,
        POINT,
        UNIT
    }
}
