package org.gridsettle.application.payment;

import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.ledger.Leg;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.number.Money;

/**
 * Says in one sentence what an order does, to whom and for how much. It starts with a verb, as an instruction does. An order
 * that was rejected, or that cannot be released, has no steps, and is told by its terms alone.
 */
final class OrderSentence {
    private final Terms terms;
    private final OrderSteps steps;

    private OrderSentence(Terms terms, List<Leg> steps) {
        this.terms = terms;
        this.steps = new OrderSteps(steps);
    }

    /** The {@code ledger} gives the entry that a reversal names. */
    static String of(Order order, List<Leg> steps, LongFunction<Optional<Entry>> ledger) {
        return new OrderSentence(order.terms(), steps).say(order.kind(), ledger) + ".";
    }

    private String say(OrderKind kind, LongFunction<Optional<Entry>> ledger) {
        return switch (kind) {
            case PAYMENT_RUN -> paymentRun();
            case PAYOUT -> payout();
            case WIRE -> wire();
            case MATCH -> match();
            case REVERSAL ->
                "Reverse "
                        + ledger.apply(terms.number("entry"))
                                .map(OrderSentence::describe)
                                .orElse("ledger entry " + terms.number("entry"));
            case BANK_DETAILS ->
                "Send all later payouts of " + terms.party() + " to " + terms.bankDetails() + ", in the name of "
                        + terms.text("name");
            case PREPAYMENT_ACCOUNT ->
                "Take all that comes into account " + terms.accountNumber() + " as prepayments of " + terms.party();
            case APPLY_PREPAYMENT ->
                "Pay " + amountOr(steps.of(EntryKind.PREPAYMENT_DRAW).on(AccountKind.RECEIVABLE), "as much as it can")
                        + " of what " + terms.party() + " owes, from the money held for it";
            case SECURITY ->
                "Record a " + terms.text("form").replace('_', ' ') + " of " + amount() + " from " + terms.text("issuer")
                        + " as security of " + terms.party() + ", through " + Prose.of(terms.date("expires"));
            case SECURITY_RELEASE ->
                steps.isEmpty()
                        ? "Give up what is left of " + terms.text("reference")
                        : "Give up " + steps.on(AccountKind.PLEDGE).dollars() + " of the security of " + steps.parties()
                                + ", which is all that is left of " + terms.text("reference");
            case REFUND ->
                "Refund " + amount() + " of its " + terms.text("account").replace('_', ' ') + " to " + terms.party()
                        + ", with its next payout";
            case PRIME_RATES -> primeRates();
            case TRANSFER -> "Move " + amount() + " from " + account("from") + " to " + account("to");
            case FILL_RESERVES ->
                "Move " + amount()
                        + " of surplus revenue from the operating account to the reserves, as far as the Board's level allows";
            case SURPLUS_DISTRIBUTION -> distribution();
            case LEVEL -> "Set the level of " + account("account") + " at " + amount();
            case WRITE_OFF -> writeOff();
        };
    }

    /** Such as "entry 12 of 30 Sep 2004 (Payment matched), for $500.00, on the account of A". */
    static String describe(Entry entry) {
        Money largest = entry.legs().values().stream().map(Money::abs).reduce(Money.ZERO, Money::max);
        String parties = PaymentWords.parties(
                entry.legs().keySet().stream().flatMap(account -> Stream.ofNullable(account.party())));
        return "entry " + entry.number() + " of " + Prose.of(entry.booked()) + " ("
                + entry.kind().title() + "), for " + Prose.dollars(largest)
                + (parties.isEmpty() ? "" : ", on the account of " + parties);
    }

    private String paymentRun() {
        if (steps.isEmpty()) {
            return "Clear each Payment Date that has come, and pass on what has been recovered";
        }
        List<String> dates = steps
                .of(EntryKind.PAYMENT, EntryKind.SHORT_PAYMENT)
                .on(AccountKind.PAYABLE, AccountKind.ISO_DUE)
                .legs()
                .stream()
                .map(leg -> leg.account().due())
                .distinct()
                .sorted()
                .map(Prose::of)
                .toList();
        OrderSteps paid = steps.of(EntryKind.PAYMENT, EntryKind.RECOVERY)
                .on(AccountKind.PAYABLE, AccountKind.CLAIM, AccountKind.ISO_DUE);
        OrderSteps toParties = paid.where(leg -> leg.account().party() != null);
        OrderSteps toIso = paid.where(leg -> leg.account().party() == null);
        return (dates.isEmpty()
                        ? "Collect from defaulters"
                        : "Clear the Payment Date" + (dates.size() == 1 ? " of " : "s of ")
                                + PaymentWords.list(dates, "others"))
                + ", and set aside "
                + (toParties.isEmpty()
                        ? "nothing for market creditors"
                        : toParties.dollars() + " for " + toParties.parties())
                + (toIso.isEmpty() ? "" : ", and " + toIso.dollars() + " for the ISO's accounts");
    }

    private String payout() {
        return steps.isEmpty()
                ? "Pay out all that awaits payout" + (terms.has("party") ? " to " + terms.party() : "")
                : "Pay out " + steps.on(AccountKind.PAYOUT).dollars() + " to " + steps.parties();
    }

    private String wire() {
        boolean receipt = terms.signedAmount().isPositive();
        OrderSteps paid = steps.of(EntryKind.MATCH).on(AccountKind.RECEIVABLE);
        return "Enter by hand a " + (receipt ? "receipt" : "debit") + " of " + amount()
                + (terms.has("party") ? (receipt ? " from " : " to ") + terms.party() : "")
                + ", valued " + Prose.of(terms.date("valueDate"))
                + (paid.isEmpty() ? "" : ", which pays " + paid.invoices() + " of " + paid.parties());
    }

    private String match() {
        OrderSteps taken = steps.on(AccountKind.SUSPENSE, AccountKind.UNMATCHED_DEBIT)
                .where(leg -> leg.account().reference().equals(Long.toString(terms.number("bankEntry"))));
        String amount = amountOr(taken, terms.has("amount") ? amount() : "the money") + " in suspense";
        return switch (terms.choice("as", EnumSet.allOf(MatchedAs.class))) {
            case PAYMENT -> payment(amount);
            case PREPAYMENT -> "Hold " + amount + " as a prepayment of " + terms.party();
            case PREPAYMENT_INTEREST ->
                "Share " + amount + " among " + (steps.isEmpty() ? "those who had prepaid" : steps.parties())
                        + ", as the bank's interest for " + Prose.of(terms.month("month"));
            case CASH_SECURITY -> "Hold " + amount + " as cash security of " + terms.party();
            case SECURITY_DRAW ->
                "Take " + amount + " as the issuer's payment of what was drawn on " + terms.text("reference")
                        + whose(", the security of ");
            case PAYOUT ->
                "Take " + amount
                        + (steps.of(EntryKind.PAYOUT_RETURN).isEmpty()
                                ? " as the bank's entry for "
                                : " as the return of ")
                        + terms.text("reference") + whose(", the payout to ");
            case PAID -> "Take " + amount + " as paid to " + terms.party() + " by another method";
            case ISO -> "Book " + amount + " to " + account("account") + " of the ISO";
            case REVERSAL ->
                "Take " + amount + " as the reversal of bank entry " + terms.number("original")
                        + whose(", and undo what that did for ");
            case DUPLICATE -> "Take " + amount + " off the books, as a duplicate of another bank entry";
            case OWN_TRANSFER -> "Take " + amount + " off the books, as a transfer between the ISO's bank accounts";
        };
    }

    private String payment(String amount) {
        OrderSteps paid = steps.of(EntryKind.MATCH).on(AccountKind.RECEIVABLE);
        return "Credit " + amount + " to " + terms.party()
                + (paid.isEmpty() ? "" : ", as payment of " + paid.invoices());
    }

    private String primeRates() {
        NavigableMap<String, String> rates = terms.values();
        if (rates.isEmpty()) {
            return "Record no prime rate";
        }
        String last = Prose.of(YearMonth.parse(rates.lastKey()));
        return (rates.size() == 1
                        ? "Record the prime rate of " + last
                        : "Record the prime rates of " + rates.size() + " months, from "
                                + Prose.of(YearMonth.parse(rates.firstKey())) + " to " + last)
                + ", for the interest on every late payment";
    }

    private String distribution() {
        return "Distribute " + amountOr(steps.on(AccountKind.SURPLUS), "the excess") + " from the Surplus Account"
                + whose(" to ") + ", by the GMC paid from " + Prose.of(terms.date("from")) + " to "
                + Prose.of(terms.date("to"));
    }

    private String writeOff() {
        OrderSteps debts = steps.of(EntryKind.WRITE_OFF).on(AccountKind.RECEIVABLE);
        return debts.isEmpty()
                ? "Write off overdue debts of " + terms.party()
                : "Write off " + debts.dollars() + " that " + terms.party() + " owes on " + debts.invoices();
    }

    private String amount() {
        return Prose.dollars(terms.signedAmount());
    }

    private static String amountOr(OrderSteps legs, String whenNone) {
        return legs.isEmpty() ? whenNone : legs.dollars();
    }

    private String whose(String before) {
        return steps.parties().isEmpty() ? "" : before + steps.parties();
    }

    private String account(String term) {
        return PaymentWords.account(terms.choice(term, EnumSet.allOf(AccountKind.class)));
    }
}
