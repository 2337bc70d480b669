package org.gridsettle.domain.payment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.bank.Payout;
import org.gridsettle.domain.bank.References;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;

/** Sends parties what awaits payout. */
public final class Payouts {

    /** What is sent, and why each other party's money stays. */
    public record Batch(List<Payout> payouts, SortedMap<PartyId, String> withheld) {}

    private Payouts() {}

    public static Batch send(Debts debts, long order, Predicate<PartyId> wanted, Map<PartyId, BankDetails> approved) {
        Books books = debts.books();
        List<Payout> payouts = new ArrayList<>();
        SortedMap<PartyId, String> withheld = new TreeMap<>();
        for (Account awaiting : books.open(AccountKind.AWAITING_PAYOUT, account -> wanted.test(account.owner()))) {
            PartyId party = awaiting.owner();
            BankDetails details = approved.get(party);
            if (details == null) {
                withheld.put(party, "it has no approved bank details");
            } else if (!debts.dueBy(party, books.today()).isEmpty()) {
                withheld.put(party, "it has a debt that is due, against which a payment run will set this off");
            } else if (WriteOffs.unrecovered(books, party).isPositive()) {
                withheld.put(party, "it has a debt that was written off, which a payment run will recover from this");
            } else {
                Payout payout = new Payout(
                        References.payout(order, payouts.size() + 1), party, books.balance(awaiting), details);
                books.entry(EntryKind.PAYOUT)
                        .move(
                                awaiting,
                                new Account(AccountKind.PAYOUT, party, null, null, payout.reference()),
                                payout.amount())
                        .post();
                payouts.add(payout);
            }
        }
        Disallowed.unless(
                !payouts.isEmpty(),
                Obstacle.NOTHING_TO_DO,
                "There is nothing to pay out."
                        + withheld.entrySet().stream()
                                .map(why -> " " + why.getKey() + ": " + why.getValue() + ".")
                                .collect(Collectors.joining()));
        requireCash(books);
        return new Batch(payouts, withheld);
    }

    /** The ISO's own money may bridge cash that is missing from the bank. What it holds for others may not. */
    private static void requireCash(Books books) {
        Money missing = books.total(AccountKind.DRAWN_SECURITY, AccountKind.UNMATCHED_DEBIT, AccountKind.SHORTFALL);
        Money own = books.total(
                AccountKind.OPERATING, AccountKind.RESERVE, AccountKind.OPERATING_RESERVES, AccountKind.REVENUE_OFFSET);
        Disallowed.unless(
                missing.cents() <= own.cents(),
                Obstacle.INSUFFICIENT_FUNDS,
                "The bank does not hold the cash. Issuers of security have yet to pay "
                        + books.total(AccountKind.DRAWN_SECURITY)
                        + ", debits of " + books.total(AccountKind.UNMATCHED_DEBIT) + " are unmatched, and "
                        + books.total(AccountKind.SHORTFALL)
                        + " was taken back. The ISO's own accounts can bridge only " + own + ".");
    }
}
