package org.gridsettle.application.payment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Checksum;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.access.SeparationOfDuties;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.bank.BankDocuments;
import org.gridsettle.application.input.Upload;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.ledger.LedgerStore;
import org.gridsettle.application.ledger.Leg;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.order.OrderStore;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/** A clerk, or the scheduler, proposes an order. An approver or the Board releases it, and only then does anything change. */
public final class Orders {

    /**
     * An order with its entries: those that it made, or would make now.
     *
     * @param obstacle why it cannot be released as things stand
     * @param sentence what it does, to whom and for how much, such as "Pay out $42,000.00 to D and E."
     */
    public record View(
            Order order,
            List<Leg> steps,
            List<String> remarks,
            @Nullable String obstacle,
            String sentence) {
        /** The sentence of a reversal then names its entry by number alone. */
        public View(Order order, List<Leg> steps, List<String> remarks, @Nullable String obstacle) {
            this(order, steps, remarks, obstacle, OrderSentence.of(order, steps, entry -> Optional.empty()));
        }

        /** What whoever decides it should know first. */
        public List<String> unusual() {
            return OrderRemarks.unusual(this);
        }

        /** The remarks that are not among the {@link #unusual} ones. */
        public List<String> routine() {
            return remarks.stream().filter(OrderRemarks::isRoutine).toList();
        }
    }

    private final OrderStore store;
    private final OrderViews views;
    private final Bookkeeper bookkeeper;
    private final Rehearsal rehearsal;
    private final Releases releases;
    private final BankDocuments documents;
    private final AuditTrail audit;
    private final Idempotency idempotency;
    private final Clock clock;

    public Orders(
            OrderStore store,
            LedgerStore ledger,
            Bookkeeper bookkeeper,
            Rehearsal rehearsal,
            Releases releases,
            BankDocuments documents,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        this.store = store;
        this.views = new OrderViews(store, ledger, bookkeeper, rehearsal);
        this.bookkeeper = bookkeeper;
        this.rehearsal = rehearsal;
        this.releases = releases;
        this.documents = documents;
        this.audit = audit;
        this.idempotency = idempotency;
        this.clock = clock;
    }

    public View propose(
            Caller caller,
            OrderKind kind,
            Map<String, @Nullable String> given,
            @Nullable String reason,
            @Nullable String key) {
        caller.require(Caller.Role.CLERK);
        if (kind == OrderKind.PRIME_RATES) {
            throw Declined.malformed("Prime rates are proposed by sending their file.");
        }
        boolean needsReason = kind == OrderKind.REVERSAL || kind.decider() == Caller.Role.BOARD;
        return propose(
                caller,
                kind,
                kind.form().fill(given),
                needsReason ? Text.required("reason", reason) : Text.optional("reason", reason),
                key);
    }

    public View proposePrimeRates(Caller caller, Supplier<Upload> sent, @Nullable String key) {
        caller.require(Caller.Role.CLERK);
        Upload upload = sent.get();
        NavigableMap<String, String> rates = new TreeMap<>();
        documents
                .readPrimeRates(upload.name(), upload.bytes())
                .forEach((month, rate) -> rates.put(month.toString(), rate.toPlainString()));
        return propose(caller, OrderKind.PRIME_RATES, new Terms(rates), upload.name(), key);
    }

    private View propose(Caller caller, OrderKind kind, Terms terms, String reason, @Nullable String key) {
        String request = "ORDER "
                + Checksum.of(RequestText.list(
                                kind,
                                terms.values().keySet(),
                                String.join("\n", terms.values().values()),
                                reason)
                        .getBytes(UTF_8));
        return views.view(find(idempotency.once(caller, key, request, Bookkeeper.LOCK, () -> {
            bookkeeper.postInvoices();
            Order.Signature signature = new Order.Signature(caller.actor(), clock.instant(), reason);
            duties(caller, new Order(store.lastId() + 1, kind, terms, signature, "", null))
                    .requireImpartial();
            return add(draft(kind, terms, signature));
        })));
    }

    /** Refuses an order that could not be released now. */
    private Order draft(OrderKind kind, Terms terms, Order.Signature signature) {
        long id = store.lastId() + 1;
        OrderEffect effect = rehearsal.of(id, kind, terms, signature.at());
        return new Order(id, kind, terms, signature, kind.isWorkedOut() ? effect.digest() : "", null);
    }

    private long add(Order order) {
        store.add(order);
        audit.add(
                order.proposed().by(),
                Act.PROPOSE_ORDER,
                order.toString(),
                describe(order),
                order.proposed().reason());
        return order.id();
    }

    /** Keeps one payment run on offer while there is something to clear, unless a person has rejected that very run. */
    void offerPaymentRun() {
        idempotency.exclusively(Bookkeeper.LOCK, () -> {
            Order.Signature now = new Order.Signature(Actor.SCHEDULER, clock.instant(), "");
            Optional<Order> wanted = Disallowed.orEmpty(() -> draft(OrderKind.PAYMENT_RUN, Terms.NONE, now));
            Predicate<Order> isCurrent = order ->
                    wanted.filter(run -> run.digest().equals(order.digest())).isPresent();
            List<Order> waiting = Page.all(
                            paging -> store.list(Set.of(OrderKind.PAYMENT_RUN), Order.Status.PROPOSED, paging))
                    .toList();
            waiting.stream()
                    .filter(order -> order.proposed().by().isSameAs(Actor.SCHEDULER) && !isCurrent.test(order))
                    .forEach(stale ->
                            reject(stale, new Order.Signature(Actor.SCHEDULER, now.at(), "The books have changed.")));
            boolean rejected = store.list(Set.of(OrderKind.PAYMENT_RUN), null, new Paging(0, 1)).items().stream()
                    .anyMatch(last -> isCurrent.test(last)
                            && last.decision() != null
                            && !last.decision().released()
                            && !last.decision().signed().by().isSameAs(Actor.SCHEDULER));
            return wanted.filter(unused -> !rejected && waiting.stream().noneMatch(isCurrent))
                    .map(this::add);
        });
    }

    public View release(Caller caller, long id, @Nullable String reason, @Nullable String key) {
        caller.require(Caller.Role.APPROVER, Caller.Role.BOARD);
        String why = Text.optional("reason", reason);
        return views.view(find(idempotency.once(caller, key, "RELEASE ORDER " + id + " " + why, Bookkeeper.LOCK, () -> {
            Order order = find(id);
            caller.require(deciderOf(order));
            requireUndecided(order);
            bookkeeper.postInvoices();
            duties(caller, order).requireSecondPerson(Stream.of(order.proposed().by()), "proposed this order");
            releases.store(order, views.effectOf(order), new Order.Signature(caller.actor(), clock.instant(), why));
            audit.add(caller.actor(), Act.RELEASE_ORDER, order.toString(), describe(order), why);
            return id;
        })));
    }

    /** Whoever could release it may reject it, and its author may withdraw it. */
    public View reject(Caller caller, long id, @Nullable String reason, @Nullable String key) {
        caller.require(Caller.Role.CLERK, Caller.Role.APPROVER, Caller.Role.BOARD);
        String why = Text.required("reason", reason);
        return views.view(find(idempotency.once(caller, key, "REJECT ORDER " + id + " " + why, Bookkeeper.LOCK, () -> {
            Order order = find(id);
            if (!order.proposed().by().isSameAs(caller.actor())) {
                caller.require(deciderOf(order));
                duties(caller, order).requireImpartial();
            }
            requireUndecided(order);
            reject(order, new Order.Signature(caller.actor(), clock.instant(), why));
            return id;
        })));
    }

    private SeparationOfDuties duties(Caller caller, Order order) {
        return SeparationOfDuties.of(
                caller,
                "this order",
                () -> rehearsal.concernedBy(
                        order.id(),
                        order.kind(),
                        order.terms(),
                        order.proposed().at()));
    }

    private void reject(Order order, Order.Signature signature) {
        store.decide(order.id(), new Order.Decision(false, signature, List.of()));
        audit.add(signature.by(), Act.REJECT_ORDER, order.toString(), describe(order), signature.reason());
    }

    public Page<Order> list(Caller caller, @Nullable OrderKind kind, Order.@Nullable Status status, Paging paging) {
        return views.list(caller, kind, status, paging);
    }

    public View get(Caller caller, long id) {
        return views.get(caller, id);
    }

    /** The same bytes every time, so that the bank can tell a file that is sent twice. */
    public byte[] paymentFile(Caller caller, long id) {
        return views.paymentFile(caller, id);
    }

    /** The role that may release or reject an order which the caller has already been shown. */
    public Caller.Role deciderOf(Order order) {
        return views.deciderOf(order);
    }

    private Order find(long id) {
        return store.find(id).orElseThrow(() -> Declined.notFound("order " + id));
    }

    private static void requireUndecided(Order order) {
        Disallowed.unless(
                order.decision() == null,
                Obstacle.ALREADY_DECIDED,
                "Order " + order.id() + " has already been " + Keyword.of(order.status()) + ".");
    }

    /** Without bank details, which the order itself keeps. */
    private static String describe(Order order) {
        return Stream.of(
                        Keyword.of(order.kind()),
                        order.terms().textOr("party", ""),
                        order.terms().textOr("amount", ""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
