package org.gridsettle.domain.market;

import java.time.LocalDate;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** An amount that is given and not computed. It is signed as the party's statement shows it. */
public record Adjustment(
        LocalDate tradeDate,
        Kind kind,
        PartyId party,
        Money amount,
        @Nullable String zone,
        String note) {
    public enum Kind {
        REGULATION_ENERGY,
        PENALTY,
        GMC_CORRECTION,
        LONG_TERM_VOLTAGE
    }
}
