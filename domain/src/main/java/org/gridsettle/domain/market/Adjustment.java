package org.gridsettle.domain.market;

import java.time.LocalDate;
import java.time.YearMonth;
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
    /** Starts the id of one that a dispute has entered. */
    public static final String OF_DISPUTE = "dispute-";

    public enum Kind {
        REGULATION_ENERGY,
        PENALTY,
        GMC_CORRECTION,
        LONG_TERM_VOLTAGE;

        /** The trading day whose statement shows one of this kind and date. */
        public LocalDate shownOn(LocalDate tradeDate) {
            return this == GMC_CORRECTION || this == LONG_TERM_VOLTAGE
                    ? YearMonth.from(tradeDate).atEndOfMonth()
                    : tradeDate;
        }
    }
}
