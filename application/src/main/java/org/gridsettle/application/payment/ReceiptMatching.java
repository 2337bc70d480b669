package org.gridsettle.application.payment;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.bank.Banking;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.ledger.InvoiceBalances;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.invoice.InvoiceStatus;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.matching.LikelyInvoices;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.Debts;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/** Shows a bank entry beside the invoices that it may pay, and turns the clerk's choice into an order. */
public record ReceiptMatching(Bookkeeper bookkeeper, Banking banking, InvoiceBalances invoices, Orders orders) {
    public static final int MOST_CANDIDATES = 50;

    /** {@code status} is absent for a debt that no invoice bills. */
    public record Suggestion(
            LikelyInvoices.Candidate candidate, @Nullable InvoiceStatus status) {}

    /**
     * A bank entry, with what a clerk needs to match it.
     *
     * @param suggestions the likeliest first, and at most {@link #MOST_CANDIDATES}
     * @param openDebts how many there are in all
     * @param proposed the matches of it that wait for an approver
     */
    public record View(
            BankEntry entry, Money unmatched, List<Suggestion> suggestions, int openDebts, List<Order> proposed) {}

    /** A ticked invoice. With no amount it takes what is owed on it, as far as the receipt goes. */
    public record Tick(String reference, @Nullable Money amount) {}

    /** What each invoice gets, in the order of the ticks, and what that leaves of the receipt. */
    public record Split(PartyId party, Map<String, Money> parts, Money left) {}

    /** With the debts of one party, or else of all. */
    public View find(Caller caller, long id, @Nullable PartyId party) {
        caller.requireStaff();
        BankEntry entry = banking.entry(id);
        Debts debts = bookkeeper.open();
        Money unmatched = debts.books().balance(entry.suspense());
        List<LikelyInvoices.Candidate> all = candidates(debts, entry).stream()
                .filter(candidate -> party == null || candidate.debt().owner().equals(party))
                .toList();
        List<LikelyInvoices.Candidate> shown =
                all.stream().limit(MOST_CANDIDATES).toList();
        Map<String, InvoiceStatus> statuses = new HashMap<>();
        shown.stream()
                .map(candidate -> candidate.debt().due())
                .distinct()
                .flatMap(date -> invoices.payableBetween(caller, date, date).stream())
                .forEach(balance -> statuses.put(balance.invoice().number(), balance.status()));
        return new View(
                entry,
                unmatched,
                shown.stream()
                        .map(candidate -> new Suggestion(
                                candidate, statuses.get(candidate.debt().reference())))
                        .toList(),
                all.size(),
                proposed(caller).getOrDefault(id, List.of()));
    }

    /** The matches that wait for an approver, by their bank entry. */
    public Map<Long, List<Order>> proposed(Caller caller) {
        caller.requireStaff();
        return Page.all(paging -> orders.list(caller, OrderKind.MATCH, Order.Status.PROPOSED, paging))
                .collect(Collectors.groupingBy(order -> order.terms().number("bankEntry")));
    }

    /** Amounts that were given are served first. It stores nothing. */
    public Split split(Caller caller, long id, List<Tick> ticks) {
        caller.require(Caller.Role.CLERK);
        if (ticks.isEmpty() || ticks.size() > MOST_CANDIDATES) {
            throw Declined.malformed(
                    "Tick the invoices that this receipt pays: at least one, and at most " + MOST_CANDIDATES + ".");
        }
        BankEntry entry = banking.entry(id);
        Debts debts = bookkeeper.open();
        Money unmatched = debts.books().balance(entry.suspense());
        Disallowed.unless(
                unmatched.isPositive(), Obstacle.ALREADY_RECORDED, "This bank entry has already been matched.");
        List<LikelyInvoices.Candidate> candidates = candidates(debts, entry);
        Money left = unmatched.minus(Money.sum(ticks, tick -> Objects.requireNonNullElse(tick.amount(), Money.ZERO)));
        Disallowed.unless(
                left.signum() >= 0,
                Obstacle.INSUFFICIENT_FUNDS,
                "The amounts come to " + Prose.dollars(left) + " more than the " + Prose.dollars(unmatched)
                        + " that is unmatched.");
        Map<String, Money> parts = new LinkedHashMap<>();
        SortedSet<PartyId> parties = new TreeSet<>();
        for (Tick tick : ticks) {
            LikelyInvoices.Candidate candidate = candidates.stream()
                    .filter(each -> each.debt().reference().equals(tick.reference()))
                    .findAny()
                    .orElseThrow(() ->
                            new Disallowed("Nothing is owed on invoice " + Fault.printable(tick.reference()) + "."));
            Money part = partOf(tick, candidate.owed(), left);
            left = tick.amount() == null ? left.minus(part) : left;
            Disallowed.unless(
                    parts.put(tick.reference(), part) == null, "Invoice " + tick.reference() + " is ticked twice.");
            parties.add(candidate.debt().owner());
        }
        Disallowed.unless(
                parties.size() == 1,
                "Those invoices are of " + PaymentWords.parties(parties.stream())
                        + ". Match one party's first, and then what is left.");
        return new Split(parties.first(), parts, left);
    }

    /** What the invoices leave stays in suspense, unless it is to be held for their party as an overpayment. */
    public Orders.View propose(
            Caller caller, long id, List<Tick> ticks, boolean holdRest, @Nullable String reason, @Nullable String key) {
        Split split = split(caller, id, ticks);
        Map<String, @Nullable String> terms = new HashMap<>();
        terms.put("bankEntry", Long.toString(id));
        terms.put("as", Keyword.of(MatchedAs.PAYMENT));
        terms.put("party", split.party().value());
        terms.put("invoices", String.join(" ", split.parts().keySet()));
        terms.put(
                "amounts", split.parts().values().stream().map(Money::toString).collect(Collectors.joining(" ")));
        terms.put(
                "amount",
                Money.sum(split.parts().values())
                        .plus(holdRest ? split.left() : Money.ZERO)
                        .toString());
        return orders.propose(caller, OrderKind.MATCH, terms, reason, key);
    }

    private List<LikelyInvoices.Candidate> candidates(Debts debts, BankEntry entry) {
        return entry.transaction().isCredit()
                        && debts.books().balance(entry.suspense()).isPositive()
                ? LikelyInvoices.of(debts, banking.payers(), entry)
                : List.of();
    }

    private static Money partOf(Tick tick, Money owed, Money left) {
        Money given = tick.amount();
        if (given == null) {
            Disallowed.unless(
                    left.isPositive(),
                    "Nothing is left for invoice " + tick.reference()
                            + ". Untick it, or give each invoice its amount.");
            return owed.min(left);
        }
        Disallowed.unless(
                given.isPositive() && given.cents() <= owed.cents(),
                "Give invoice " + tick.reference() + " more than zero, and no more than the " + Prose.dollars(owed)
                        + " that is owed on it.");
        return given;
    }
}
