package org.gridsettle.domain.reconciliation;

import java.time.LocalDate;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/**
 * One cause of a difference between the bank and the ledger. It counts from its day on.
 *
 * @param amount the bank's cash less the ledger's
 * @param entry the bank entry that it is about
 * @param file the bank file that shows it
 */
public record OpenItem(
        String account,
        LocalDate day,
        Kind kind,
        Money amount,
        @Nullable Long entry,
        @Nullable Long file,
        String explanation) {
    public enum Kind {
        /** The bank held it before its first statement, and the ledger did not. */
        OPENING_BALANCE,
        /** The balance moved between two statements, and no entry accounts for it. */
        BALANCE_GAP,
        /** A statement's totals include it, and its details do not. */
        NO_DETAIL,
        /** The bank has reported it, and the ledger does not count it. */
        NOT_IN_LEDGER,
        /** The ledger counts it, and its day's statement does not list it. */
        NOT_ON_STATEMENT,
        /** The ledger counts it, and the bank has corrected or deleted its report. */
        WITHDRAWN,
        POSTED_TWICE
    }

    public String inWords() {
        return "Account " + account + ", " + day + ", " + amount + ": " + explanation;
    }
}
