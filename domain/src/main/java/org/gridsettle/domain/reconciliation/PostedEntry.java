package org.gridsettle.domain.reconciliation;

import java.time.LocalDate;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.number.Money;

/**
 * A bank entry, and what the ledger now makes of it. The amounts have the entry's sign.
 *
 * @param counted its amount, less what was withdrawn, reversed or marked as a duplicate
 */
public record PostedEntry(BankEntry entry, Money counted, Money inSuspense) {
    public static PostedEntry of(BankEntry entry, Money counted, Books books) {
        Money waiting = books.balance(entry.suspense());
        return new PostedEntry(entry, counted, entry.transaction().isCredit() ? waiting : waiting.negate());
    }

    long id() {
        return entry.id();
    }

    LocalDate booked() {
        return entry.transaction().booked();
    }

    Money uncounted() {
        return entry.transaction().money().minus(counted);
    }

    boolean isByHand() {
        return entry.channel() == BankFile.Channel.HAND;
    }
}
