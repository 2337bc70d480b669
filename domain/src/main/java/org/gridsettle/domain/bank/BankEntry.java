package org.gridsettle.domain.bank;

import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.jspecify.annotations.Nullable;

/**
 * A transaction on one of the ISO's accounts, in dollars, that is in the ledger.
 *
 * @param account in its {@linkplain BankDetails#plain plain} form
 * @param lookalike an earlier entry that it may repeat
 * @param remark why it could not be matched when it came, or empty
 */
public record BankEntry(
        long id,
        String account,
        BankFile.Channel channel,
        Transaction transaction,
        @Nullable Long lookalike,
        String remark) {

    /** Where it waits until it is matched. */
    public Account suspense() {
        return new Account(
                transaction.isCredit() ? AccountKind.SUSPENSE : AccountKind.UNMATCHED_DEBIT,
                null,
                null,
                null,
                Long.toString(id));
    }

    public BankEntry remarking(String why) {
        return new BankEntry(id, account, channel, transaction, lookalike, why);
    }

    public BankEntry doubting(BankEntry earlier) {
        return inDoubt(new Sightings.Doubt(
                earlier, "It may be bank entry " + earlier.id() + " again, under another reference."));
    }

    public BankEntry inDoubt(Sightings.Doubt doubt) {
        return new BankEntry(
                id,
                account,
                channel,
                transaction,
                doubt.twin() == null ? null : doubt.twin().id(),
                doubt.why());
    }

    public boolean isDoubtful() {
        return lookalike != null;
    }
}
