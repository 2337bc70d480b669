package org.gridsettle.domain.payment;

import java.time.LocalDate;
import java.util.List;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Obstacle;

/** Cash security, letters of credit and guarantees. */
public final class Security {

    /** The forms that are a third party's promise to pay. */
    public enum Pledge {
        LETTER_OF_CREDIT,
        GUARANTEE
    }

    private static final Account HELD = AccountKind.PLEDGES_HELD.account();

    private final Debts debts;
    private final Books books;

    public Security(Debts debts) {
        this.debts = debts;
        this.books = debts.books();
    }

    public void record(PartyId party, String reference, Money amount, LocalDate expires) {
        Disallowed.unless(!expires.isBefore(books.today()), "It expired on " + expires + ".");
        books.entry(EntryKind.PLEDGE)
                .move(HELD, new Account(AccountKind.PLEDGE, party, expires, null, reference), amount)
                .post();
    }

    public void release(String reference) {
        List<Account> pledges =
                books.open(AccountKind.PLEDGE, pledge -> pledge.reference().equals(reference));
        Disallowed.unless(
                !pledges.isEmpty(),
                Obstacle.NOTHING_TO_DO,
                "Nothing is left of any security " + Fault.printable(reference) + ".");
        pledges.forEach(pledge -> books.entry(EntryKind.PLEDGE_RELEASE)
                .move(pledge, HELD, books.balance(pledge))
                .post());
    }

    /** What can be drawn today. Prepayments count (SABP 6.1.2(e)). */
    public Money available(PartyId party) {
        return Money.sum(
                List.of(AccountKind.PREPAYMENT, AccountKind.CASH_SECURITY, AccountKind.PLEDGE),
                kind -> books.total(inForce(kind, party)));
    }

    /** Cash first, and then the pledge that expires soonest. Its issuer is taken to pay the same day. */
    void draw(PartyId party, LocalDate through) {
        for (Account cash : inForce(AccountKind.CASH_SECURITY, party)) {
            debts.pay(debts.dueBy(party, through), cash, books.balance(cash), EntryKind.SECURITY_DRAW, books.today());
        }
        for (Account pledge : inForce(AccountKind.PLEDGE, party)) {
            for (Account debt : debts.dueBy(party, through)) {
                debts.discharge(
                        debt,
                        books.balance(pledge),
                        books.today(),
                        drawn -> books.entry(EntryKind.SECURITY_DRAW)
                                .move(pledge, HELD, drawn)
                                .move(pledge.as(AccountKind.DRAWN_SECURITY), debt, drawn)
                                .intoClearing(debt.due(), drawn));
            }
        }
    }

    private List<Account> inForce(AccountKind kind, PartyId party) {
        return books.open(kind, party).stream()
                .filter(account -> !account.hasExpired(books.today()))
                .toList();
    }
}
