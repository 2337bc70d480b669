package org.gridsettle.application.payment;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.ledger.LedgerStore;
import org.gridsettle.application.ledger.Leg;
import org.gridsettle.application.ledger.LegFilter;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.order.OrderStore;
import org.gridsettle.application.payment.Orders.View;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Cause;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/** Shows orders, each with what it did or would do now. The Board sees only those that it decides. */
record OrderViews(OrderStore store, LedgerStore ledger, Bookkeeper bookkeeper, Rehearsal rehearsal) {
    private static final String STALE =
            "The books have changed since this order was proposed, and it would now do something else. Propose it again.";

    Page<Order> list(Caller caller, @Nullable OrderKind kind, Order.@Nullable Status status, Paging paging) {
        requireReader(caller);
        Set<OrderKind> kinds = Arrays.stream(OrderKind.values())
                .filter(each -> kind == null || each == kind)
                .filter(each -> caller.isStaff() || each == OrderKind.REVERSAL || each.decider() == Caller.Role.BOARD)
                .collect(Collectors.toSet());
        return caller.isStaff()
                ? store.list(kinds, status, paging)
                : Page.of(
                        Page.all(all -> store.list(kinds, status, all))
                                .filter(order -> mayRead(caller, order))
                                .toList(),
                        paging);
    }

    View get(Caller caller, long id) {
        requireReader(caller);
        return view(store.find(id)
                .filter(order -> mayRead(caller, order))
                .orElseThrow(() -> Declined.notFound("order " + id)));
    }

    byte[] paymentFile(Caller caller, long id) {
        caller.requireStaff();
        byte[] file = store.paymentFile(id).orElseThrow(() -> Declined.notFound("released payout " + id));
        Books books = bookkeeper.open().books();
        Disallowed.unless(
                caller.roles().contains(Caller.Role.AUDITOR)
                        || get(caller, id).steps().stream()
                                .filter(leg -> leg.account().kind() == AccountKind.PAYOUT)
                                .allMatch(leg -> books.standing(leg.account()).stream()
                                        .anyMatch(entry -> entry.number() == leg.entry())),
                "A payout of this file has been reversed or returned, so the file must not go to the bank again. An auditor can still read it.");
        return file;
    }

    Caller.Role deciderOf(Order order) {
        return order.decider(entry -> ledger.journal().find(entry));
    }

    private boolean mayRead(Caller caller, Order order) {
        return caller.isStaff() || deciderOf(order) == Caller.Role.BOARD;
    }

    private static void requireReader(Caller caller) {
        caller.require(Caller.Role.CLERK, Caller.Role.APPROVER, Caller.Role.AUDITOR, Caller.Role.BOARD);
    }

    OrderEffect effectOf(Order order) {
        OrderEffect effect = rehearsal.of(
                order.id(), order.kind(), order.terms(), order.proposed().at());
        Disallowed.unless(
                !order.kind().isWorkedOut() || effect.digest().equals(order.digest()), Obstacle.OUT_OF_DATE, STALE);
        return effect;
    }

    View view(Order order) {
        if (order.decision() != null) {
            LegFilter made = new LegFilter(null, null, null, null, null, new Cause(Cause.Source.ORDER, order.id()));
            return viewOf(
                    order,
                    Page.all(paging -> ledger.legs(made, paging)).toList(),
                    order.decision().remarks(),
                    null);
        }
        try {
            OrderEffect effect = effectOf(order);
            return viewOf(order, Leg.of(effect.books().added()), effect.remarks, null);
        } catch (Disallowed disallowed) {
            return viewOf(order, List.of(), List.of(), disallowed.reason());
        } catch (Declined declined) {
            return viewOf(order, List.of(), List.of(), declined.detail());
        }
    }

    private View viewOf(Order order, List<Leg> steps, List<String> remarks, @Nullable String obstacle) {
        return new View(
                order,
                steps,
                remarks,
                obstacle,
                OrderSentence.of(order, steps, entry -> ledger.journal().find(entry)));
    }
}
