package org.gridsettle.application.payment;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.bank.Banking;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.ledger.Accounts;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.order.Arrangements;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.bank.References;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Cause;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.DefaultAmount;
import org.gridsettle.domain.payment.Holdings;
import org.gridsettle.domain.payment.PaymentRun;
import org.gridsettle.domain.payment.Payouts;
import org.gridsettle.domain.payment.Reserves;
import org.gridsettle.domain.payment.Reversals;
import org.gridsettle.domain.payment.Security;
import org.gridsettle.domain.payment.WriteOffs;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;

/**
 * Works out what an order would post to the ledger, without storing it. It refuses an order that is malformed, or that
 * would do nothing.
 */
public final class Rehearsal {

    static final List<AccountKind> OWN_FUNDS = List.of(
            AccountKind.OPERATING, AccountKind.RESERVE, AccountKind.OPERATING_RESERVES, AccountKind.REVENUE_OFFSET);

    private final Bookkeeper bookkeeper;
    private final Accounts accounts;
    private final Arrangements arrangements;
    private final Banking banking;
    private final Inputs inputs;
    private final Clock clock;

    public Rehearsal(
            Bookkeeper bookkeeper,
            Accounts accounts,
            Arrangements arrangements,
            Banking banking,
            Inputs inputs,
            Clock clock) {
        this.bookkeeper = bookkeeper;
        this.accounts = accounts;
        this.arrangements = arrangements;
        this.banking = banking;
        this.inputs = inputs;
        this.clock = clock;
    }

    OrderEffect of(long id, OrderKind kind, Terms terms, Instant proposedAt) {
        OrderEffect effect = new OrderEffect(bookkeeper.open());
        Books books = effect.books().because(Cause.Source.ORDER, id);
        if (terms.has("party") && !accounts.parties(books).contains(terms.party())) {
            throw Declined.notFound("party " + terms.party());
        }
        switch (kind) {
            case PAYMENT_RUN -> run(effect);
            case PAYOUT -> payOut(effect, id, terms);
            case WIRE -> new ManualBankOrders(banking, arrangements, effect, terms).enterWire();
            case MATCH -> new ManualBankOrders(banking, arrangements, effect, terms).match();
            case REVERSAL ->
                Reversals.reverse(
                        books,
                        books.find(terms.number("entry"))
                                .orElseThrow(() -> Declined.notFound("entry " + terms.number("entry"))));
            case BANK_DETAILS ->
                effect.notices.add(new Notice(
                        terms.party(),
                        Notice.Kind.ACCOUNT,
                        "",
                        "Payouts now go to " + terms.bankDetails()
                                + ". If you did not ask for this, tell the ISO at once.",
                        true));
            case PREPAYMENT_ACCOUNT -> designate(effect, terms);
            case APPLY_PREPAYMENT -> {
                Holdings.apply(effect.debts, terms.party(), effect.debts.of(terms.party()));
                Disallowed.unless(
                        !books.added().isEmpty(),
                        Obstacle.NOTHING_TO_DO,
                        terms.party() + " owes nothing, or has nothing prepaid.");
            }
            case SECURITY -> {
                terms.choice("form", EnumSet.allOf(Security.Pledge.class));
                new Security(effect.debts)
                        .record(terms.party(), References.security(id), terms.amount(), terms.date("expires"));
            }
            case SECURITY_RELEASE -> new Security(effect.debts).release(terms.text("reference"));
            case REFUND -> refund(effect, terms);
            case PRIME_RATES -> remarkOnRates(effect, terms);
            case TRANSFER -> transfer(books, terms);
            case FILL_RESERVES -> Reserves.fill(books, terms.amount(), level(AccountKind.OPERATING_RESERVES));
            case SURPLUS_DISTRIBUTION -> {
                LocalDate from = terms.date("from");
                LocalDate to = terms.date("to");
                Reserves.distributeSurplus(books, level(AccountKind.SURPLUS), from, to);
            }
            case LEVEL -> announceLevel(effect, terms);
            case WRITE_OFF -> writeOff(effect, terms, proposedAt);
        }
        remarkOnPrepayments(effect);
        effect.remarks.addAll(0, CashCautions.of(kind, books, banking));
        return effect;
    }

    /** Also of an order that cannot be carried out as things stand, since it can still be rejected. */
    Stream<PartyId> concernedBy(long id, OrderKind kind, Terms terms, Instant proposedAt) {
        List<Entry> entries = Disallowed.orEmpty(
                        () -> of(id, kind, terms, proposedAt).books().added())
                .orElse(List.of());
        return new OrderConcerns(bookkeeper.open().books(), inputs.outline(), banking, arrangements)
                .of(kind, terms, entries);
    }

    /** SABP 6.1.2(d): the ledger has moved the money, and a person must have the bank do the same. */
    private void remarkOnPrepayments(OrderEffect effect) {
        arrangements.prepaymentAccounts().values().stream().distinct().sorted().forEach(party -> {
            Money drawn = Money.sum(effect.books().added(), entry -> entry.adds(AccountKind.PREPAYMENT.of(party)))
                    .negate();
            if (drawn.isPositive()) {
                effect.remarks.add("Have the bank move " + drawn + " from the prepayment account "
                        + arrangements.prepaymentAccountOf(party).orElseThrow() + " of " + party
                        + " to the Clearing Account.");
            }
        });
    }

    private LocalDate dueThrough() {
        return PaymentRun.dueThrough(LocalDateTime.ofInstant(
                clock.instant(), inputs.outline().settings().time().zone()));
    }

    private void run(OrderEffect effect) {
        effect.defaults.addAll(new PaymentRun(effect.debts, dueThrough()).carryOut());
        Disallowed.unless(
                effect.books().added().stream().anyMatch(entry -> entry.kind() != EntryKind.INTEREST),
                Obstacle.NOTHING_TO_DO,
                "There is nothing to clear. A Payment Date is cleared from 10:00 market time, and a recovery once it has come.");
        for (DefaultAmount unpaid : effect.defaults) {
            effect.remarks.add("The Default Amount of " + unpaid.party() + " for " + unpaid.paymentDate() + " is "
                    + unpaid.amount() + ".");
            effect.notices.add(new Notice(
                    unpaid.party(),
                    Notice.Kind.PAYMENT_DEFAULT,
                    "",
                    unpaid.amount() + " was unpaid at 10:00 on " + unpaid.paymentDate()
                            + ", and is in default (SABP 6.7). What stays unpaid bears interest."));
        }
        effect.books().added().stream()
                .filter(entry -> entry.kind() == EntryKind.WRITE_OFF_RECOVERY)
                .forEach(entry -> entry.legs().keySet().stream()
                        .filter(account -> account.kind() == AccountKind.RECEIVABLE)
                        .forEach(debt -> effect.remarks.add("It recovers " + entry.adds(debt) + " of invoice "
                                + debt.reference() + " of " + debt.owner() + ", which was written off.")));
        effect.books()
                .open(AccountKind.DRAWN_SECURITY)
                .forEach(drawn -> effect.remarks.add("Demand " + effect.books().balance(drawn) + " from the issuer of "
                        + drawn.reference() + ", to be wired with that reference."));
    }

    private void payOut(OrderEffect effect, long id, Terms terms) {
        Payouts.Batch batch = Payouts.send(
                effect.debts,
                id,
                party -> !terms.has("party") || party.equals(terms.party()),
                arrangements.bankDetails());
        effect.payouts.addAll(batch.payouts());
        effect.remarks.add(OrderRemarks.PAID_FROM + banking.clearingAccount().account() + ".");
        batch.payouts()
                .forEach(payout -> effect.remarks.add(payout.reference() + " pays " + payout.party() + " "
                        + payout.amount() + ", to " + payout.to() + "."));
        batch.withheld().forEach((party, why) -> effect.remarks.add(party + " is left out: " + why + "."));
        batch.payouts().stream()
                .filter(payout -> payout.to().address() == null)
                .forEach(payout -> effect.remarks.add("The bank details of " + payout.party()
                        + " have no postal address, and the bank may refuse a wire without one."));
        LocalDate today = effect.books().today();
        LocalDate paid = inputs.outline().settings().calendar().businessDays().onOrAfter(today);
        if (!paid.equals(today)) {
            effect.remarks.add(today + " is not a Business Day, so the bank is asked to pay on " + paid + ".");
        }
    }

    private static void refund(OrderEffect effect, Terms terms) {
        Holdings.refund(effect.debts, terms.party(), terms.choice("account", Holdings.KINDS), terms.amount());
        Money writtenOff = WriteOffs.unrecovered(effect.books(), terms.party());
        if (writtenOff.isPositive()) {
            effect.remarks.add(
                    writtenOff + " of the debts of " + terms.party()
                            + " was written off. The next payment run recovers that from this refund, before anything is paid out.");
        }
    }

    private void designate(OrderEffect effect, Terms terms) {
        Disallowed.unless(
                !banking.ownAccounts().contains(BankDetails.plain(terms.accountNumber())),
                Obstacle.ALREADY_RECORDED,
                "That account is already in use.");
        effect.notices.add(new Notice(
                terms.party(),
                Notice.Kind.ACCOUNT,
                "",
                "Your prepayment account is " + terms.accountNumber() + ", at the ISO's bank.",
                true));
    }

    private void remarkOnRates(OrderEffect effect, Terms terms) {
        NavigableMap<YearMonth, BigDecimal> known = arrangements.primeRates().byMonth();
        terms.values().forEach((month, rate) -> {
            BigDecimal before = known.get(YearMonth.parse(month));
            if (before != null && before.compareTo(new BigDecimal(rate)) != 0) {
                effect.remarks.add("It changes " + month + " from " + before.toPlainString() + " to " + rate
                        + ". Debts that are closed stay closed.");
            }
        });
    }

    private static void transfer(Books books, Terms terms) {
        AccountKind from = terms.choice("from", OWN_FUNDS);
        AccountKind to = terms.choice(
                "to",
                Stream.of(AccountKind.OPERATING, AccountKind.RESERVE)
                        .filter(other -> other != from)
                        .toList());
        books.entry(EntryKind.TRANSFER)
                .move(from.account(), to.account(), terms.amount())
                .post();
    }

    private Money level(AccountKind account) {
        return arrangements
                .level(account)
                .orElseThrow(() -> new Disallowed(
                        Obstacle.INPUT_MISSING, "The Board has set no level for the " + account.title() + "."));
    }

    /** Market Participants get notice of the Surplus Account's (SABP 6.5.3). */
    private void announceLevel(OrderEffect effect, Terms terms) {
        terms.text("amount", unused -> terms.signedAmount().signum() >= 0, "zero or more");
        if (terms.choice("account", Arrangements.WITH_LEVELS) == AccountKind.SURPLUS) {
            inputs.outline()
                    .parties()
                    .forEach(party -> effect.notices.add(new Notice(
                            party,
                            Notice.Kind.ACCOUNT,
                            "",
                            "The Board has set the Surplus Account's level at " + terms.signedAmount()
                                    + ". What exceeds it is distributed.")));
        }
    }

    /** Debts that fall due while the Board deliberates are not taken in. */
    private void writeOff(OrderEffect effect, Terms terms, Instant proposedAt) {
        List<Account> bad = terms.has("invoices")
                ? ManualBankOrders.debtsNamed(effect.debts, terms)
                : effect.debts.dueBy(
                        terms.party(),
                        inputs.outline().settings().time().dateOf(proposedAt).minusDays(1));
        Disallowed.unless(!bad.isEmpty(), Obstacle.NOTHING_TO_DO, terms.party() + " has no debt that is overdue.");
        bad.forEach(debt -> WriteOffs.writeOff(effect.debts, debt));
        effect.remarks.add(OrderRemarks.GMC_PART + Money.sum(effect.books().added(), WriteOffs::gmcPart) + ".");
    }
}
