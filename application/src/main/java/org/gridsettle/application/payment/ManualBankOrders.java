package org.gridsettle.application.payment;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.bank.Banking;
import org.gridsettle.application.order.Arrangements;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.invoice.Numbering;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.matching.LikelyInvoices;
import org.gridsettle.domain.matching.Reconciliation;
import org.gridsettle.domain.matching.Uses;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.Debts;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Obstacle;

/** A clerk's orders about bank entries: entering a wire, and saying what one in suspense is for. */
record ManualBankOrders(Banking banking, Arrangements arrangements, OrderEffect effect, Terms terms) {

    private static final List<AccountKind> SPENDABLE =
            List.of(AccountKind.OPERATING, AccountKind.FERC, AccountKind.RESERVE, AccountKind.OPERATING_RESERVES);

    /** The party's open debts that the term {@code invoices} lists, in that order. */
    static List<Account> debtsNamed(Debts debts, Terms terms) {
        return Pattern.compile("[ ,]+")
                .splitAsStream(terms.text("invoices"))
                .map(name -> name.matches("[0-9]{1,8}") ? Numbering.serial(Long.parseLong(name)) : name)
                .distinct()
                .map(reference -> debts.of(terms.party()).stream()
                        .filter(debt -> debt.reference().equals(reference))
                        .findAny()
                        .orElseThrow(() -> new Disallowed(
                                terms.party() + " owes nothing on an invoice \"" + Fault.printable(reference) + "\".")))
                .toList();
    }

    void enterWire() {
        terms.text("amount", unused -> !terms.signedAmount().isZero(), "a credit, or a negative debit");
        BigDecimal amount = terms.signedAmount().dollars();
        LocalDate valued = terms.date("valueDate");
        Transaction wire = new Transaction(
                0,
                "USD",
                amount,
                amount,
                valued,
                valued,
                Transaction.Nature.ORDINARY,
                List.of(terms.text("bankReference")),
                "",
                "",
                "",
                terms.textOr("text", ""));
        terms.text(
                "bankReference",
                unused -> !wire.bankReferences().isEmpty(),
                "the bank's own reference, by which its statement will be recognised");
        Disallowed.unless(
                !valued.isAfter(effect.books().today()),
                Obstacle.TOO_EARLY,
                "The value date " + valued + " has not come yet.");
        String account = BankDetails.plain(
                terms.has("accountNumber")
                        ? terms.accountNumber()
                        : banking.clearingAccount().account());
        Disallowed.unless(banking.ownAccounts().contains(account), "Account " + account + " is not one of the ISO's.");

        Reconciliation reconciliation = banking.reconciliation(effect.debts, List.of(valued));
        reconciliation.takeByHand(account, wire, terms.has("party") ? terms.party() : null);
        effect.wire = reconciliation;
        reconciliation.added().stream()
                .filter(entry -> !entry.remark().isEmpty())
                .forEach(entry -> effect.remarks.add("It waits in suspense. " + entry.remark()));
    }

    void match() {
        MatchedAs use = terms.choice("as", EnumSet.allOf(MatchedAs.class));
        terms.values()
                .keySet()
                .forEach(name ->
                        terms.text(name, unused -> use.reads(name), "nothing, in a match as " + Keyword.of(use)));
        BankEntry entry = banking.entry(terms.number("bankEntry"));
        Money waiting = effect.books().balance(entry.suspense());
        Money amount = terms.has("amount") ? terms.amount() : terms.has("amounts") ? Money.sum(parts(terms)) : waiting;
        Disallowed.unless(
                waiting.isPositive() && amount.cents() <= waiting.cents(),
                Obstacle.INSUFFICIENT_FUNDS,
                "Of bank entry " + entry.id() + ", only " + waiting + " is in suspense.");
        Uses uses = new Uses(effect.debts, entry, amount);
        switch (use) {
            case PAYMENT -> {
                List<LikelyInvoices.Candidate> before = LikelyInvoices.of(effect.debts, banking.payers(), entry);
                pay(uses, entry, amount);
                effect.remarks.addAll(OrderRemarks.ofMatch(before, effect.books(), entry));
            }
            case PREPAYMENT -> prepay(uses, amount);
            case PREPAYMENT_INTEREST -> {
                Set<PartyId> withOwnAccounts =
                        Set.copyOf(arrangements.prepaymentAccounts().values());
                uses.shareInterest(terms.month("month"), party -> !withOwnAccounts.contains(party));
            }
            case CASH_SECURITY ->
                uses.book(new Account(
                        AccountKind.CASH_SECURITY,
                        terms.party(),
                        terms.has("expires") ? terms.date("expires") : null,
                        null,
                        ""));
            case SECURITY_DRAW -> uses.collectDraw(terms.text("reference"));
            case PAYOUT -> uses.settlePayoutLessCharges(terms.text("reference"));
            case PAID -> uses.paidOtherwise(terms.party());
            case ISO -> uses.book(terms.choice("account", ownAccounts(entry)).account());
            case REVERSAL -> uses.undo(banking.entry(terms.number("original")));
            case DUPLICATE, OWN_TRANSFER -> uses.discount();
        }
    }

    private void pay(Uses uses, BankEntry entry, Money amount) {
        if (!terms.has("amounts")) {
            uses.pay(
                    terms.party(),
                    terms.has("invoices") ? debtsNamed(effect.debts, terms) : effect.debts.of(terms.party()));
            return;
        }
        List<Account> debts = debtsNamed(effect.debts, terms);
        List<Money> parts = parts(terms);
        terms.text("amounts", unused -> parts.size() == debts.size(), "one amount for each of the invoices");
        Money over = amount.minus(Money.sum(parts));
        terms.text("amounts", unused -> over.signum() >= 0, "amounts that come to no more than " + amount);
        for (int i = 0; i < debts.size(); i++) {
            new Uses(effect.debts, entry, parts.get(i)).payPartOf(debts.get(i));
        }
        new Uses(effect.debts, entry, over).pay(terms.party(), List.of());
    }

    /** What the term {@code amounts} gives each of the invoices. */
    static List<Money> parts(Terms terms) {
        String expected = "amounts above zero with spaces between them, such as \"1234.50 80\"";
        List<Money> parts = Pattern.compile(" +")
                .splitAsStream(terms.text("amounts"))
                .map(part -> part.matches("[0-9]{1,12}(\\.[0-9]{1,2})?") ? Money.of(new BigDecimal(part)) : Money.ZERO)
                .toList();
        terms.text("amounts", unused -> parts.stream().allMatch(Money::isPositive), expected);
        return parts;
    }

    private void prepay(Uses uses, Money amount) {
        uses.book(AccountKind.PREPAYMENT.of(terms.party()));
        banking.awaited().stream()
                .filter(notice ->
                        notice.party().equals(terms.party()) && notice.amount().equals(amount))
                .findFirst()
                .ifPresentOrElse(
                        notice -> effect.prepaymentsReceived.add(notice.notice()),
                        () -> effect.remarks.add(
                                terms.party() + " has given no notice of this prepayment (SABP 6.1.2(a))."));
    }

    /** The Surplus Account is held on trust, so it may receive, and is never spent (SABP 6.5.4). */
    static List<AccountKind> ownAccounts(BankEntry entry) {
        return entry.transaction().isCredit()
                ? Stream.concat(SPENDABLE.stream(), Stream.of(AccountKind.SURPLUS))
                        .toList()
                : SPENDABLE;
    }
}
