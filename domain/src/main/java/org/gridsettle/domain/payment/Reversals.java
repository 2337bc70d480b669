package org.gridsettle.domain.payment;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gridsettle.domain.bank.References;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.ledger.Purpose;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;

/** Undoes an entry by posting its opposite. */
public final class Reversals {

    private Reversals() {}

    public static void reverse(Books books, Entry entry) {
        Disallowed.unless(
                entry.kind().isReversible(),
                "Entry " + entry.number() + " (" + Keyword.of(entry.kind())
                        + ") cannot be reversed. An invoice is corrected by a"
                        + " re-run, and other entries follow from the bank's reports or from a rule.");
        // Cash has the longest history, and any other account will do.
        Account witness = entry.legs().keySet().stream()
                .filter(account -> account.kind() != AccountKind.CASH)
                .findFirst()
                .orElseThrow();
        Disallowed.unless(
                books.standing(witness).contains(entry),
                Obstacle.ALREADY_RECORDED,
                "Entry " + entry.number() + " has already been reversed.");
        entry.legs().keySet().forEach(account -> {
            requireNotWrittenOff(books, entry, account);
            replaceSpent(books, entry, account);
        });
        books.mirror(entry);
        if (entry.kind() == EntryKind.WRITE_OFF) {
            WriteOffs.reverseRecoveries(books, entry);
        }
    }

    /** Undoes all that was done with a receipt, which leaves it whole in suspense. */
    public static void unmatch(Books books, Account suspense) {
        List<Entry> uses = new ArrayList<>(books.standing(suspense));
        Collections.reverse(uses);
        uses.stream().filter(use -> use.adds(suspense).signum() < 0).forEach(use -> reverse(books, use));
    }

    private static void requireNotWrittenOff(Books books, Entry entry, Account account) {
        Disallowed.unless(
                entry.kind() == EntryKind.WRITE_OFF
                        || account.kind() != AccountKind.RECEIVABLE
                        || !WriteOffs.covers(books, account),
                Obstacle.WRITTEN_OFF,
                "The rest of invoice " + account.reference() + " has been written off. Reverse that first.");
    }

    /** Cash that has been paid on cannot be had back. The hole is recorded, and recoveries fill it before anything else. */
    private static void replaceSpent(Books books, Entry entry, Account account) {
        Money spent = entry.adds(account).minus(books.balance(account));
        boolean isClearing = account.kind() == AccountKind.CLEARING;
        if (!spent.isPositive() || !(isClearing || Holdings.KINDS.contains(account.kind()))) {
            return;
        }
        LocalDate date = isClearing ? account.due() : books.today();
        Books.Draft hole = books.entry(EntryKind.SHORTFALL)
                .move(
                        Purpose.REVERSAL.fund(),
                        Account.isoDue(Purpose.REVERSAL, date).as(AccountKind.CLAIM),
                        spent);
        if (isClearing) {
            hole.intoClearing(date, spent);
        } else {
            hole.move(
                    new Account(
                            AccountKind.RECEIVABLE,
                            account.party(),
                            date,
                            Purpose.MARKET,
                            References.reversal(entry.number())),
                    account,
                    spent);
        }
        hole.post();
    }
}
