package org.gridsettle.domain.matching;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.Debts;
import org.gridsettle.domain.payment.Holdings;
import org.gridsettle.domain.payment.Reversals;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Obstacle;

/**
 * The postings that clear a bank entry out of suspense, such as a payment, a prepayment or a duplicate. The matching
 * rules and the clerk choose among these.
 */
public final class Uses {

    private final Debts debts;
    private final Books books;
    private final BankEntry entry;
    private final Money amount;
    private final LocalDate valueDate;

    /** The amount, which is positive, is the part of the entry to use. */
    public Uses(Debts debts, BankEntry entry, Money amount) {
        this.debts = debts;
        this.books = debts.books();
        this.entry = entry;
        this.amount = amount;
        this.valueDate = Collections.min(List.of(entry.transaction().valueDate(), books.today()));
    }

    LocalDate valueDate() {
        return valueDate;
    }

    /** Pays some of a party's debts in order, and holds the rest for it. */
    public void pay(PartyId party, List<Account> owed) {
        requireCredit();
        Money over = debts.pay(owed, entry.suspense(), amount, EntryKind.MATCH, valueDate);
        post(EntryKind.MATCH, AccountKind.OVERPAYMENT.of(party), over);
    }

    /** All of the amount goes to one debt, which must have room for it. */
    public void payPartOf(Account debt) {
        requireCredit();
        Money over = debts.pay(List.of(debt), entry.suspense(), amount, EntryKind.MATCH, valueDate);
        Disallowed.unless(
                over.isZero(),
                "Only " + amount.minus(over) + " is owed on invoice " + debt.reference() + ", and it is given " + amount
                        + ".");
    }

    /** A credit is paid into the account, and a debit out of it. */
    public void book(Account account) {

        Disallowed.unless(
                entry.transaction().isCredit() || account.party() == null || account.kind() == AccountKind.PAYOUT,
                "A party's money leaves only by a payout.");
        post(EntryKind.MATCH, account, amount);
    }

    void addInterest(PartyId party) {
        post(EntryKind.PREPAYMENT_INTEREST, AccountKind.PREPAYMENT.of(party), amount);
    }

    public void shareInterest(YearMonth month, Predicate<PartyId> shares) {
        requireCredit();
        Holdings.shareInterest(books, entry.suspense(), amount, month, shares);
    }

    /** It changed nothing: it was counted before, or moved cash between two of the ISO's own accounts. */
    public void discount() {
        post(EntryKind.MATCH, AccountKind.CASH.account(), amount);
    }

    static boolean isDiscount(Entry use) {
        return use.kind() == EntryKind.MATCH
                && use.legs().size() == 2
                && use.legs().containsKey(AccountKind.CASH.account());
    }

    /** The bank says that it never happened, so all that was done with it is undone. */
    void withdraw() {
        Reversals.unmatch(books, entry.suspense());
        post(EntryKind.BANK_WITHDRAWAL, AccountKind.CASH.account(), amount);
    }

    /** An issuer's payment of what was drawn on a letter of credit or a guarantee. */
    public void collectDraw(String reference) {
        requireCredit();
        book(one(AccountKind.DRAWN_SECURITY, reference, "draw on"));
    }

    /** A debit confirms the payout. A credit returns it, and then it is owed again. */
    public void settlePayout(String reference) {
        settlePayout(reference, false);
    }

    /** The same, but a return may be short of the banks' charges, which the operating account bears. */
    public void settlePayoutLessCharges(String reference) {
        settlePayout(reference, entry.transaction().isCredit());
    }

    private void settlePayout(String reference, boolean mayBeShort) {
        Account payout = one(AccountKind.PAYOUT, reference, "payout");
        Entry sent = books.history(payout).get(0);
        Money charges = sent.adds(payout).minus(amount);
        Disallowed.unless(
                charges.isZero() || (mayBeShort && charges.isPositive()),
                "Payout " + reference + " was for " + sent.adds(payout) + ", and this is " + amount + ".");
        if (entry.transaction().isCredit()) {
            books.entry(EntryKind.PAYOUT_RETURN)
                    .valued(valueDate)
                    .move(entry.suspense(), payout, amount)
                    .move(AccountKind.OPERATING.account(), payout, charges)
                    .post();
            Reversals.reverse(books, sent);
        } else {
            book(payout);
        }
    }

    /** The ISO has paid a party by some other method than a payout, as it may when its bank fails (SABP 6.6.2). */
    public void paidOtherwise(PartyId party) {
        Disallowed.unless(
                !entry.transaction().isCredit(), "Bank entry " + entry.id() + " is a credit, so it paid nobody.");
        post(EntryKind.MATCH, AccountKind.AWAITING_PAYOUT.of(party), amount);
    }

    /** It undoes an earlier entry, whose own effects are therefore reversed. */
    public void undo(BankEntry original) {
        Disallowed.unless(
                original.transaction().isCredit() != entry.transaction().isCredit()
                        && original.transaction().money().abs().equals(amount),
                "Bank entry " + original.id() + " is for "
                        + original.transaction().money() + ", so this is not its reversal.");
        boolean undoneBefore = books.standing(original.suspense()).stream()
                .anyMatch(use -> use.legs().keySet().stream()
                        .anyMatch(account -> account.kind() == entry.suspense().kind()));
        Disallowed.unless(
                !undoneBefore,
                Obstacle.ALREADY_RECORDED,
                "Bank entry " + original.id() + " has already been reversed.");
        Map<Account, Money> payouts = new TreeMap<>();
        books.standing(original.suspense())
                .forEach(use -> use.legs().forEach((account, debit) -> {
                    if (account.kind() == AccountKind.PAYOUT && debit.isPositive()) {
                        payouts.put(account, debit);
                    }
                }));
        if (Money.sum(payouts.values()).equals(amount)) {
            // The debit was real, and the money has come back.
            payouts.forEach((payout, sent) -> new Uses(debts, entry, sent).settlePayout(payout.reference()));
            return;
        }
        Reversals.unmatch(books, original.suspense());
        post(EntryKind.MATCH, original.suspense(), amount);
    }

    private Account one(AccountKind kind, String reference, String what) {
        return books.accounts(kind, reference).stream()
                .findFirst()
                .orElseThrow(() -> new Disallowed("There is no " + what + " " + Fault.printable(reference) + "."));
    }

    private void requireCredit() {
        Disallowed.unless(
                entry.transaction().isCredit(),
                "Bank entry " + entry.id() + " is a debit, and this use is for a receipt.");
    }

    private void post(EntryKind kind, Account account, Money part) {
        books.entry(kind)
                .valued(valueDate)
                .move(entry.suspense(), account, entry.transaction().isCredit() ? part : part.negate())
                .post();
    }
}
