package org.gridsettle.domain.payment;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;

/** The cash that the ISO holds for a party: its prepayments (SABP 6.1.2), overpayments and cash security. */
public final class Holdings {

    public static final List<AccountKind> KINDS =
            List.of(AccountKind.OVERPAYMENT, AccountKind.PREPAYMENT, AccountKind.CASH_SECURITY);

    private Holdings() {}

    /** SABP 6.1.2(d) and (g). */
    public static void apply(Debts debts, PartyId party, List<Account> owed) {
        Stream.of(AccountKind.OVERPAYMENT, AccountKind.PREPAYMENT)
                .forEach(kind -> debts.payFromHeld(owed, debts.books().open(kind, party), EntryKind.PREPAYMENT_DRAW));
    }

    /** Makes some of it await the party's next payout. */
    public static void refund(Debts debts, PartyId party, AccountKind from, Money amount) {
        Books books = debts.books();
        List<Account> accounts = books.open(from, party);
        Disallowed.unless(
                debts.dueBy(party, books.today()).isEmpty(),
                party + " has a debt that is due, so nothing is refunded to it.");
        Disallowed.unless(
                amount.cents() <= books.total(accounts).cents(),
                Obstacle.INSUFFICIENT_FUNDS,
                "\"" + from.of(party) + "\" holds " + books.total(accounts) + ", and " + amount + " is needed.");
        Books.Draft entry = books.entry(EntryKind.REFUND);
        Money left = amount;
        for (Account account : accounts) {
            Money taken = left.min(books.balance(account));
            entry.move(account, AccountKind.AWAITING_PAYOUT.of(party), taken);
            left = left.minus(taken);
        }
        entry.post();
    }

    /** Shares a month's interest from the bank by each day's prepayment balances (SABP 6.1.2(f)). */
    public static void shareInterest(
            Books books, Account received, Money amount, YearMonth month, Predicate<PartyId> shares) {
        LocalDate end = month.atEndOfMonth();
        Disallowed.unless(!books.today().isBefore(end), Obstacle.TOO_EARLY, month + " has not ended yet.");
        SortedMap<Account, Money> dollarDays = new TreeMap<>();
        for (Account account : books.accounts(AccountKind.PREPAYMENT, null)) {
            Money sum = Money.sum(books.standing(account), entry -> {
                long days = Math.min(month.lengthOfMonth(), ChronoUnit.DAYS.between(entry.valueDate(), end) + 1);
                return new Money(Math.multiplyExact(entry.adds(account).cents(), Math.max(days, 0)));
            });
            if (sum.isPositive() && shares.test(account.owner())) {
                dollarDays.put(account, sum);
            }
        }
        Disallowed.unless(
                !dollarDays.isEmpty(), "No prepayment was held in the ISO's shared account in " + month + ".");
        Books.Draft entry = books.entry(EntryKind.PREPAYMENT_INTEREST).valued(end);
        amount.shareBy(dollarDays).forEach((account, share) -> entry.move(received, account, share));
        entry.post();
    }
}
