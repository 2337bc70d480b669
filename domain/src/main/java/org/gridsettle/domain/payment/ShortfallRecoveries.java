package org.gridsettle.domain.payment;

import java.time.LocalDate;
import java.util.List;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.ledger.Purpose;
import org.gridsettle.domain.number.Money;

/** Passes what defaulters have since paid to those who were paid short. */
final class ShortfallRecoveries {

    private static final Account INTEREST = AccountKind.INTEREST.account();

    private final Debts debts;
    private final Books books;
    private final LocalDate through;

    ShortfallRecoveries(Debts debts, LocalDate through) {
        this.through = through;
        this.debts = debts;
        this.books = debts.books();
    }

    /** Brings the interest on debts and claims up to today, if there is anything to pass on. */
    void settleInterest() {
        if (recovered().isEmpty() && books.balance(INTEREST).signum() >= 0) {
            return;
        }
        books.open(AccountKind.RECEIVABLE, debt -> debt.isDueBy(through))
                .forEach(debt -> debts.accrue(debt, books.today()));
        books.open(AccountKind.CLAIM, claim -> claim.rank().isProtected())
                .forEach(claim -> debts.accrue(claim, books.today()));
        limitInterest();
    }

    void passOn() {
        List<Account> recovered = recovered();
        CreditorPriority.of(books, books.open(AccountKind.CLAIM))
                .share(books.total(recovered))
                .forEach((claim, amount) ->
                        pay(EntryKind.RECOVERY, claim, CreditorPriority.destination(claim), amount, recovered));
        // SABP 6.5.2(a)
        pay(EntryKind.EXCESS_INTEREST, INTEREST, AccountKind.SURPLUS.account(), books.total(recovered), recovered);
    }

    private List<Account> recovered() {
        return books.open(AccountKind.CLEARING, cash -> cash.isDueBy(through));
    }

    /** Claims earn no more than debtors were charged, or some would be left with nobody to pay them. They lose no principal. */
    private void limitInterest() {
        CreditorPriority.of(
                        books,
                        books.open(AccountKind.CLAIM, claim -> claim.rank().isProtected()))
                .backwards()
                .share(books.balance(INTEREST).negate(), debts::unpaidInterest)
                .forEach((claim, cut) -> books.entry(EntryKind.INTEREST_LIMIT)
                        .move(claim, INTEREST, cut)
                        .post());
        // Interest that was paid on before a debtor's was given back is the operating account's loss.
        Money uncovered = books.balance(INTEREST).negate().max(Money.ZERO);
        books.entry(EntryKind.INTEREST_LIMIT)
                .move(Account.isoDue(Purpose.ADVANCE, books.today().minusDays(1)), INTEREST, uncovered)
                .post();
    }

    private void pay(EntryKind kind, Account debited, Account credited, Money amount, List<Account> recovered) {
        Books.Draft entry = books.entry(kind).move(debited, credited, amount);
        Money left = amount;
        for (Account cash : recovered) {
            Money taken = left.min(books.balance(cash));
            entry.outOfClearing(cash.due(), taken);
            left = left.minus(taken);
        }
        entry.post();
    }
}
