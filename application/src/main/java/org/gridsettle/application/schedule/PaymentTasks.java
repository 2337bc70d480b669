package org.gridsettle.application.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.order.OrderStore;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.payment.Debts;
import org.gridsettle.domain.payment.PaymentRun;

/** The agenda's tasks about money. Once an order is proposed for one, deciding that order takes its place. */
public final class PaymentTasks implements Agenda.Source {

    private final Bookkeeper bookkeeper;
    private final OrderStore orders;

    public PaymentTasks(Bookkeeper bookkeeper, OrderStore orders) {
        this.bookkeeper = bookkeeper;
        this.orders = orders;
    }

    @Override
    public Stream<Agenda.Task> tasks(MarketTime time, LocalDate today) {
        Debts debts = bookkeeper.open();
        Books books = debts.books();

        List<Agenda.Task> tasks = new ArrayList<>();
        PaymentRun.uncleared(books)
                .forEach(date -> tasks.add(new Agenda.Task(
                        Agenda.Kind.PAYMENT_DATE,
                        date.toString(),
                        date,
                        date.isBefore(today),
                        null,
                        "Import the bank's files. From 10:00, an approver is to release the payment run.")));
        List<Order> proposed = Page.all(
                        paging -> orders.list(EnumSet.allOf(OrderKind.class), Order.Status.PROPOSED, paging))
                .toList();
        proposed.forEach(order -> tasks.add(new Agenda.Task(
                Agenda.Kind.ORDER,
                Long.toString(order.id()),
                time.dateOf(order.proposed().at()),
                false,
                null,
                "The " + Words.inSentence(order.decider(books::find)) + " is to decide this "
                        + Words.inSentence(Keyword.of(order.kind())) + " order.",
                order.decider(books::find))));
        Stream.of(AccountKind.SUSPENSE, AccountKind.UNMATCHED_DEBIT)
                .flatMap(kind -> books.open(kind).stream())
                .filter(waiting -> proposed.stream().noneMatch(order -> matches(order, waiting)))
                .forEach(waiting -> tasks.add(new Agenda.Task(
                        Agenda.Kind.BANK_ENTRY,
                        waiting.reference(),
                        today,
                        false,
                        null,
                        "Match the " + books.balance(waiting) + " that is in suspense.")));
        books.open(AccountKind.AWAITING_PAYOUT).stream()
                .filter(awaiting -> proposed.stream().noneMatch(order -> paysOut(order, awaiting)))
                .forEach(awaiting -> tasks.add(new Agenda.Task(
                        Agenda.Kind.PAYOUT,
                        awaiting.owner().value(),
                        today,
                        false,
                        null,
                        "Propose the payout of " + books.balance(awaiting) + ".")));
        books.open(AccountKind.RECEIVABLE).stream()
                .flatMap(debt -> books.attempt(() -> debts.owedOn(debt, today)).stream())
                .distinct()
                .forEach(lack -> tasks.add(new Agenda.Task(Agenda.Kind.PRIME_RATES, "", today, true, null, lack)));
        return tasks.stream();
    }

    private static boolean matches(Order order, Account inSuspense) {
        return order.kind() == OrderKind.MATCH
                && order.terms().textOr("bankEntry", "").equals(inSuspense.reference());
    }

    private static boolean paysOut(Order order, Account awaiting) {
        String party = awaiting.owner().value();
        return order.kind() == OrderKind.PAYOUT
                && order.terms().textOr("party", party).equals(party);
    }
}
