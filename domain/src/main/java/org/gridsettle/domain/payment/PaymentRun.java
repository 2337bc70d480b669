package org.gridsettle.domain.payment;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.PaymentsCalendar;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.ledger.Purpose;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/**
 * Clears the Clearing Account for every Payment Date that has come (SABP 6.1.1, 6.7). The same steps serve on later days,
 * when they collect from defaulters and pass on what has been recovered.
 */
public final class PaymentRun {

    private final Debts debts;
    private final Books books;
    private final LocalDate through;

    public PaymentRun(Debts debts, LocalDate through) {
        this.debts = debts;
        this.books = debts.books();
        this.through = through;
    }

    /** The last Payment Date whose time for payment has passed. */
    public static LocalDate dueThrough(LocalDateTime marketTime) {
        return marketTime
                .toLocalDate()
                .minusDays(marketTime.toLocalTime().isBefore(PaymentsCalendar.PAYMENT_TIME) ? 1 : 0);
    }

    /** The Payment Dates whose creditors have been neither paid nor given claims. */
    public static NavigableSet<LocalDate> uncleared(Books books) {
        return creditors(books, account -> true).stream()
                .map(Account::due)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<Account> creditors(Books books, Predicate<Account> wanted) {
        return Stream.of(AccountKind.ISO_DUE, AccountKind.PAYABLE)
                .flatMap(kind -> books.open(kind, wanted).stream())
                .filter(account -> books.balance(account).isPositive())
                .toList();
    }

    public List<DefaultAmount> carryOut() {
        NavigableSet<LocalDate> dates = uncleared(books).headSet(through, true);
        new BadDebtRecovery(debts).takeCredits(through);
        debtors().forEach(party -> Holdings.apply(debts, party, debts.dueBy(party, through)));
        List<DefaultAmount> defaults = dates.stream().flatMap(this::defaultsOn).toList();
        debtors().forEach(this::setOff);
        debtors().forEach(party -> new Security(debts).draw(party, through));
        fundCredits();
        dates.forEach(this::clear);
        fundCredits();
        ShortfallRecoveries recoveries = new ShortfallRecoveries(debts, through);
        recoveries.settleInterest();
        // The operating account may have to make good interest that can no longer be cut.
        fundCredits();
        recoveries.passOn();
        return defaults;
    }

    private List<PartyId> debtors() {
        return books.open(AccountKind.RECEIVABLE, debt -> debt.isDueBy(through)).stream()
                .map(Account::owner)
                .distinct()
                .sorted()
                .toList();
    }

    private Stream<DefaultAmount> defaultsOn(LocalDate date) {
        return books.open(AccountKind.RECEIVABLE, debt -> date.equals(debt.date())).stream()
                .collect(Collectors.toMap(Account::owner, books::balance, Money::plus, TreeMap::new))
                .entrySet()
                .stream()
                .map(unpaid -> new DefaultAmount(unpaid.getKey(), date, unpaid.getValue()));
    }

    /** Against what the defaulter is owed now. What it will be owed later is set off when that falls due. */
    private void setOff(PartyId party) {
        for (Account payable : books.open(AccountKind.PAYABLE, party)) {
            if (payable.isDueBy(through)) {
                debts.dueBy(party, through)
                        .forEach(debt -> setOff(debt, payable, Collections.max(List.of(debt.due(), payable.due()))));
            }
        }
        debts.payFromHeld(
                debts.dueBy(party, through), books.open(AccountKind.AWAITING_PAYOUT, party), EntryKind.SET_OFF);
        for (Account claim : books.open(AccountKind.CLAIM, party)) {
            for (Account debt : debts.dueBy(party, through)) {
                debts.accrue(claim, books.today());
                setOff(debt, claim, books.today());
            }
        }
    }

    private void setOff(Account debt, Account credit, LocalDate valueDate) {
        debts.discharge(
                debt,
                books.balance(credit),
                valueDate,
                amount -> books.entry(EntryKind.SET_OFF).move(credit, debt, amount));
    }

    /** The ISO's accounts fund credits of what they once received, as far as they can. */
    private void fundCredits() {
        for (Account owed : unfunded(account -> account.isDueBy(through))) {
            Account fund = owed.rank().fund();
            Money amount = books.balance(owed).negate().min(books.balance(fund));
            books.entry(EntryKind.CREDIT_FUNDED)
                    .move(fund, owed, amount)
                    .intoClearing(owed.due(), amount)
                    .post();
        }
    }

    private List<Account> unfunded(Predicate<Account> wanted) {
        return books.open(
                AccountKind.ISO_DUE,
                wanted.and(account -> books.balance(account).signum() < 0));
    }

    private void clear(LocalDate date) {
        Predicate<Account> ofDate = account -> date.equals(account.date());
        // The GMC goes ahead, since the operating account may need it for its advance.
        pay(date, ofDate.and(account -> account.rank() == Purpose.GMC));
        lend(
                Purpose.ADVANCE,
                EntryKind.ADVANCE,
                date,
                lack(date, ofDate).min(books.total(unfunded(ofDate)).negate()));
        lend(
                Purpose.RESERVE,
                EntryKind.RESERVE_DRAW,
                date,
                lack(date, ofDate.and(account -> account.rank().isProtected())));
        pay(date, ofDate);
        creditors(books, ofDate)
                .forEach(creditor -> books.entry(EntryKind.SHORT_PAYMENT)
                        .valued(date)
                        .move(creditor, creditor.as(AccountKind.CLAIM), books.balance(creditor))
                        .post());
    }

    private Money lack(LocalDate date, Predicate<Account> wanted) {
        return books.total(creditors(books, wanted))
                .minus(books.balance(Account.clearing(date)))
                .max(Money.ZERO);
    }

    private void lend(Purpose purpose, EntryKind kind, LocalDate date, Money needed) {
        Money amount = needed.min(books.balance(purpose.fund()));
        books.entry(kind)
                .move(purpose.fund(), Account.isoDue(purpose, date).as(AccountKind.CLAIM), amount)
                .intoClearing(date, amount)
                .post();
    }

    private void pay(LocalDate date, Predicate<Account> wanted) {
        CreditorPriority.of(books, creditors(books, wanted))
                .share(books.balance(Account.clearing(date)))
                .forEach((creditor, amount) -> books.entry(EntryKind.PAYMENT)
                        .move(creditor, CreditorPriority.destination(creditor), amount)
                        .outOfClearing(date, amount)
                        .post());
    }
}
