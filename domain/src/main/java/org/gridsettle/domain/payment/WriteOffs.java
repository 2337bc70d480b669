package org.gridsettle.domain.payment;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.ledger.Purpose;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;

/** Gives up a bad debt. Those who hold claims bear the loss, but for its GMC, which goes into next year's rates (8.4). */
public final class WriteOffs {

    /** The entries that change how much is written off. */
    public static final Set<EntryKind> KINDS = Set.of(EntryKind.WRITE_OFF, EntryKind.WRITE_OFF_RECOVERY);

    private static final Account INTEREST = AccountKind.INTEREST.account();

    private WriteOffs() {}

    public static boolean covers(Books books, Account debt) {
        return books.standing(debt).stream().anyMatch(entry -> entry.kind() == EntryKind.WRITE_OFF);
    }

    /** What the Board has written off of a party's debts, and no credit has yet recovered. */
    public static Money unrecovered(Books books, PartyId party) {
        return Money.sum(
                debts(books).stream().filter(debt -> party.equals(debt.party())).toList(),
                debt -> unrecovered(books, debt));
    }

    static Money unrecovered(Books books, Account debt) {
        return Money.sum(entriesOf(books, debt), entry -> entry.adds(debt)).negate();
    }

    /** Each debt that has ever been written off, oldest first. */
    static List<Account> debts(Books books) {
        return books.entries(EntryKind.WRITE_OFF).stream()
                .flatMap(entry -> entry.legs().keySet().stream())
                .filter(account -> account.kind() == AccountKind.RECEIVABLE)
                .distinct()
                .sorted()
                .toList();
    }

    /** A debt's write-off and its recoveries, unless they have been reversed. */
    static List<Entry> entriesOf(Books books, Account debt) {
        return books.standing(debt).stream()
                .filter(entry -> KINDS.contains(entry.kind()))
                .toList();
    }

    /** Once a write-off is reversed, what was recovered of it is an ordinary payment, and must not be owed again. */
    static void reverseRecoveries(Books books, Entry writeOff) {
        writeOff.legs().keySet().stream()
                .filter(account -> account.kind() == AccountKind.RECEIVABLE)
                .forEach(debt -> entriesOf(books, debt).forEach(books::mirror));
    }

    /** What the operating account lost by a write-off, and is to recover through the rates. A recovery's is negative. */
    public static Money gmcPart(Entry writeOff) {
        return Money.sum(
                writeOff.legs().entrySet().stream()
                        .filter(leg -> leg.getKey().rank() == Purpose.GMC)
                        .toList(),
                Map.Entry::getValue);
    }

    public static void writeOff(Debts debts, Account debt) {
        Books books = debts.books();
        Disallowed.unless(
                debt.due().isBefore(books.today())
                        && PaymentRun.uncleared(books).floor(debt.due()) == null,
                Obstacle.TOO_EARLY,
                "The Payment Date " + debt.due() + " has to be past and cleared before its debts are written off.");
        Money interest = debts.unpaidInterest(debt);
        Money gmc = debt.purpose() == Purpose.GMC ? books.balance(debt).minus(interest) : Money.ZERO;
        Money margin = books.balance(INTEREST).max(Money.ZERO);
        // As of its Payment Date, so that the claims which fall with it earn no interest.
        Books.Draft entry = books.entry(EntryKind.WRITE_OFF).valued(debt.due());

        Account isoDue = Account.isoDue(Purpose.GMC, debt.due());
        Account isoClaim = isoDue.as(AccountKind.CLAIM);
        Money neverReceived = gmc.min(books.balance(isoClaim));
        entry.move(isoClaim, debt, neverReceived).move(isoDue, debt, gmc.minus(neverReceived));

        Money loss = books.balance(debt).minus(gmc).minus(interest.min(margin));
        for (boolean sameDate : List.of(true, false)) {
            List<Account> claims = books.open(
                    AccountKind.CLAIM,
                    claim -> claim.rank() != Purpose.REVERSAL
                            && (gmc.isZero() || !claim.equals(isoClaim))
                            && claim.due().equals(debt.due()) == sameDate);
            Map<Account, Money> cuts =
                    CreditorPriority.of(books, claims).backwards().share(loss);
            cuts.forEach((claim, cut) -> entry.move(claim, debt, cut));
            loss = loss.minus(Money.sum(cuts.values()));
        }

        // What no claim is left to bear was paid out of interest, or out of cash that the bank took back.
        Money fromInterest = margin.min(interest.min(margin).plus(loss));
        entry.move(INTEREST, debt, fromInterest)
                .move(
                        Account.isoDue(Purpose.ADVANCE, debt.due()),
                        debt,
                        interest.min(margin).plus(loss).minus(fromInterest))
                .post();
    }
}
