package org.gridsettle.application.payment;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.bank.Banking;
import org.gridsettle.application.event.EventType;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.application.notice.PaymentNotice;
import org.gridsettle.application.order.Arrangements;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/** The notices of SABP 6: of a prepayment, of a debtor's delay, and of a failure at the ISO's bank. */
public final class PaymentNotices {

    private static final String LOCK = "payment notices";
    private static final int MOST_AWAITED = 100;

    private final PaymentNotice.Store store;
    private final Notices inboxes;
    private final InvoiceStore invoices;
    private final Banking banking;
    private final Arrangements arrangements;
    private final Inputs inputs;
    private final AuditTrail audit;
    private final Idempotency idempotency;
    private final Clock clock;

    public PaymentNotices(
            PaymentNotice.Store store,
            Notices inboxes,
            InvoiceStore invoices,
            Banking banking,
            Arrangements arrangements,
            Inputs inputs,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        this.store = store;
        this.inboxes = inboxes;
        this.invoices = invoices;
        this.banking = banking;
        this.arrangements = arrangements;
        this.inputs = inputs;
        this.audit = audit;
        this.idempotency = idempotency;
        this.clock = clock;
    }

    public PaymentNotice ofPrepayment(Caller caller, @Nullable PartyId named, Money amount, @Nullable String key) {
        PartyId party = caller.actingFor(named);
        if (!amount.isPositive()) {
            throw Declined.malformed("A prepayment is more than zero.");
        }
        PaymentNotice notice = new PaymentNotice(
                0,
                PaymentNotice.Kind.PREPAYMENT,
                party,
                amount,
                null,
                null,
                "",
                caller.actor(),
                clock.instant(),
                false);
        return give(caller, notice, key, () -> {
            Disallowed.unless(
                    inputs.outline().hasRole(party, Party.Role.SC),
                    Obstacle.PARTY_NOT_ELIGIBLE,
                    "Only a Scheduling Coordinator prepays (SABP 6.1.2).");
            Disallowed.unless(
                    store.awaited().stream()
                                    .filter(awaited -> awaited.party().equals(party))
                                    .count()
                            < MOST_AWAITED,
                    Obstacle.LIMIT_REACHED,
                    party + " has " + MOST_AWAITED + " prepayments that have not come, which is the limit.");
            banking.clearingAccount();
            return List.of();
        });
    }

    /** Where to wire the prepayment of a notice that the caller has just given. */
    public ClearingAccount accountFor(PaymentNotice notice) {
        ClearingAccount clearing = banking.clearingAccount();
        String account =
                arrangements.prepaymentAccountOf(requireNonNull(notice.party())).orElse(clearing.account());
        return new ClearingAccount(clearing.bank(), clearing.routingNumber(), account);
    }

    /** It does not move the time for payment. */
    public PaymentNotice ofDelay(
            Caller caller,
            @Nullable PartyId named,
            LocalDate paymentDate,
            @Nullable Instant expectedAt,
            @Nullable String reasons,
            @Nullable String key) {
        PartyId party = caller.actingFor(named);
        PaymentNotice notice = new PaymentNotice(
                0,
                PaymentNotice.Kind.DELAY,
                party,
                null,
                paymentDate,
                expectedAt,
                Text.required("reasons", reasons),
                caller.actor(),
                clock.instant(),
                false);
        return give(caller, notice, key, () -> {
            Disallowed.unless(
                    invoices.payableBetween(paymentDate, paymentDate).stream()
                            .anyMatch(invoice -> invoice.party().equals(party)
                                    && invoice.total().isPositive()),
                    party + " has no invoice to pay on " + paymentDate + ".");
            return List.of();
        });
    }

    /** It goes to the date's debtors and creditors. */
    public PaymentNotice ofBankFailure(
            Caller caller, LocalDate paymentDate, Instant expectedAt, @Nullable String method, @Nullable String key) {
        caller.require(Caller.Role.CLERK);
        PaymentNotice notice = new PaymentNotice(
                0,
                PaymentNotice.Kind.BANK_FAILURE,
                null,
                null,
                paymentDate,
                expectedAt,
                Text.required("other method", method),
                caller.actor(),
                clock.instant(),
                false);
        return give(caller, notice, key, () -> {
            List<Invoice> payable = invoices.payableBetween(paymentDate, paymentDate);
            Disallowed.unless(!payable.isEmpty(), "No invoice has the Payment Date " + paymentDate + ".");
            String text = "A failure at the ISO's bank affects the Payment Date " + paymentDate
                    + " (SABP 6.6.2). Payment is expected at "
                    + expectedAt.atZone(payable.get(0).issuer().zone()).toOffsetDateTime() + ". The other method: "
                    + notice.text();
            return payable.stream()
                    .map(Invoice::party)
                    .distinct()
                    .map(party -> new Notice(party, Notice.Kind.BANK_FAILURE, paymentDate.toString(), text))
                    .toList();
        });
    }

    public Page<PaymentNotice> list(
            Caller caller,
            @Nullable PartyId party,
            PaymentNotice.@Nullable Kind kind,
            @Nullable LocalDate paymentDate,
            Paging paging) {
        return store.list(caller.scope(party), kind, paymentDate, paging);
    }

    /** {@code check} refuses the notice, or gives what is to go to inboxes. */
    private PaymentNotice give(
            Caller caller, PaymentNotice notice, @Nullable String key, Supplier<List<Notice>> check) {
        String said = RequestText.list(
                notice.kind(), notice.party(), notice.amount(), notice.paymentDate(), notice.expectedAt());
        long id = idempotency.once(caller, key, "PAYMENT NOTICE " + said + notice.text(), LOCK, () -> {
            List<Notice> told = check.get();
            long added = store.add(notice);
            inboxes.send("payment notice " + added, told);
            if (notice.kind() == PaymentNotice.Kind.DELAY) {
                inboxes.tellStaff(
                        Caller.Role.CLERK,
                        EventType.PAYMENT_DELAY_ANNOUNCED,
                        Long.toString(added),
                        String.valueOf(notice.paymentDate()),
                        notice.party() + " has given notice that its payment of " + notice.paymentDate()
                                + " will be late.");
            }
            audit.add(
                    caller.actor(),
                    Act.GIVE_PAYMENT_NOTICE,
                    "payment notice " + added,
                    Keyword.of(notice.kind()) + ", " + Objects.toString(notice.party(), "from the ISO"),
                    notice.text());
            return added;
        });
        return store.find(id).orElseThrow();
    }
}
