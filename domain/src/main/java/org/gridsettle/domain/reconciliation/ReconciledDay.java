package org.gridsettle.domain.reconciliation;

import java.time.LocalDate;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/**
 * One day of one bank account. The bank's balances are absent until a statement closes the day.
 *
 * @param ledgerCash at the end of the day, with each entry counted on the day of the statement that lists it
 * @param openItems what the open items of this day and all earlier ones come to
 * @param inSuspense the day's entries that are in the ledger and are not matched, credits less debits
 */
public record ReconciledDay(
        String account,
        LocalDate day,
        Status status,
        @Nullable Money opening,
        boolean openingDerived,
        @Nullable Money closing,
        boolean closingDerived,
        Money ledgerCash,
        Money openItems,
        Money inSuspense) {
    public enum Status {
        RECONCILED,
        /** Items are open, though they may come to nothing. */
        OPEN_ITEMS,
        /** A Business Day has passed with no statement, or without all the pages of one. */
        STATEMENT_MISSING,
        /** No statement is due: the day has not ended, is no Business Day, or is from before the first statement. */
        NO_STATEMENT
    }

    /** The bank's closing balance less the ledger's cash. */
    public @Nullable Money difference() {
        return closing == null ? null : closing.minus(ledgerCash);
    }
}
