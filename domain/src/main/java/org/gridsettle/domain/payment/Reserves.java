package org.gridsettle.domain.payment;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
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

/** The Surplus Account (SABP 6.5.3, 6.5.4), and the Operating and Capital Reserves Account (8.5). */
public final class Reserves {

    private static final Account SURPLUS = AccountKind.SURPLUS.account();

    private Reserves() {}

    /** What is above the Board's level, once the credits of penalties that have been invoiced are set aside. */
    public static Money distributable(Books books, Money level) {
        Money credits = books.total(books.open(
                AccountKind.ISO_DUE,
                due -> due.rank() == Purpose.PENALTY && books.balance(due).signum() < 0));
        return books.balance(SURPLUS).plus(credits).minus(level).max(Money.ZERO);
    }

    /** In proportion to the GMC that each party has paid for the Payment Dates of a period. */
    public static void distributeSurplus(Books books, Money level, LocalDate from, LocalDate to) {
        Money excess = distributable(books, level);
        Disallowed.unless(
                excess.isPositive(),
                Obstacle.NOTHING_TO_DO,
                "The Surplus Account holds nothing above the Board's level of " + level + ".");
        SortedMap<PartyId, Money> paid = new TreeMap<>();
        Stream.of(AccountKind.RECEIVABLE, AccountKind.PAYABLE)
                .flatMap(kind -> books.accounts(kind, null).stream())
                .filter(invoice ->
                        invoice.purpose() == Purpose.GMC && !invoice.due().isBefore(from) && invoice.isDueBy(to))
                .forEach(invoice -> paid.merge(invoice.owner(), gmcPaid(books, invoice), Money::plus));
        paid.values().removeIf(amount -> !amount.isPositive());
        Disallowed.unless(
                !paid.isEmpty(), "Nobody has paid any GMC for the Payment Dates from " + from + " to " + to + ".");
        Books.Draft entry = books.entry(EntryKind.SURPLUS_SHARE);
        excess.shareBy(paid)
                .forEach((party, share) -> entry.move(SURPLUS, AccountKind.AWAITING_PAYOUT.of(party), share));
        entry.post();
    }

    /** Takes surplus revenue from the operating account. What the Board's level leaves is offered against next year's rates. */
    public static void fill(Books books, Money amount, Money level) {
        divide(books.entry(EntryKind.TRANSFER), amount, kept(books, amount, level));
    }

    public static void divide(Books.Draft entry, Money surplus, Money kept) {
        entry.debit(AccountKind.OPERATING.account(), surplus)
                .credit(AccountKind.OPERATING_RESERVES.account(), kept)
                .credit(AccountKind.REVENUE_OFFSET.account(), surplus.minus(kept))
                .post();
    }

    /** How much of some surplus revenue the reserves take.  */
    public static Money kept(Books books, Money amount, Money level) {
        return amount.min(level.minus(books.balance(AccountKind.OPERATING_RESERVES.account()))
                .max(Money.ZERO));
    }

    /** Without interest. A credit counts against it. */
    private static Money gmcPaid(Books books, Account invoice) {
        List<Entry> entries = books.standing(invoice);
        Money billed = entries.get(0).adds(invoice);
        if (invoice.kind() == AccountKind.PAYABLE) {
            return billed.negate();
        }
        Set<EntryKind> notPayments =
                Set.of(EntryKind.INVOICE, EntryKind.INTEREST, EntryKind.WRITE_OFF, EntryKind.WRITE_OFF_RECOVERY);
        return billed.min(Money.sum(
                entries.stream()
                        .filter(entry -> !notPayments.contains(entry.kind()))
                        .toList(),
                entry -> entry.adds(invoice).negate()));
    }
}
