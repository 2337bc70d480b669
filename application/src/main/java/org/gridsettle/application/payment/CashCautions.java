package org.gridsettle.application.payment;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.application.bank.Banking;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.reconciliation.AccountReconciliation;
import org.gridsettle.domain.reconciliation.MissingStatements;
import org.gridsettle.domain.refusal.Fault;

/** What whoever releases an order should know first, if the order takes the ledger's word for who has paid. */
final class CashCautions {
    private static final Set<OrderKind> CAUTIONED =
            EnumSet.of(OrderKind.PAYMENT_RUN, OrderKind.PAYOUT, OrderKind.REFUND, OrderKind.WRITE_OFF);
    private static final int MOST_NAMED = 20;

    private CashCautions() {}

    /** None of these orders touches suspense or the bank, so the books may have its entries. */
    static List<String> of(OrderKind kind, Books books, Banking banking) {
        if (!CAUTIONED.contains(kind)) {
            return List.of();
        }
        List<AccountReconciliation> accounts = banking.reconcile(books);
        return Stream.of(
                        limited(
                                books.open(AccountKind.SUSPENSE),
                                "unmatched receipts",
                                waiting -> receipt(waiting, books, banking)),
                        limited(
                                accounts.stream()
                                        .flatMap(account -> account.items().stream())
                                        .toList(),
                                "open items",
                                item -> "The ledger's cash is not the bank's. " + item.inWords()),
                        limited(
                                accounts.stream()
                                        .flatMap(account -> account.missing().stream())
                                        .toList(),
                                "missing statements",
                                MissingStatements::inWords))
                .flatMap(Function.identity())
                .toList();
    }

    private static String receipt(Account waiting, Books books, Banking banking) {
        Transaction transaction =
                banking.entry(Long.parseLong(waiting.reference())).transaction();
        String says = (transaction.counterparty() + " " + transaction.remittance()).strip();
        return "A receipt of " + books.balance(waiting)
                + " is unmatched, in suspense, and counts for nobody: bank entry "
                + waiting.reference() + " of " + transaction.booked()
                + (says.isEmpty() ? "." : ", which says \"" + Fault.printable(says) + "\".");
    }

    private static <T> Stream<String> limited(List<T> all, String what, Function<T, String> words) {
        return Stream.concat(
                all.stream().limit(MOST_NAMED).map(words),
                Stream.of("There are " + (all.size() - MOST_NAMED) + " more " + what + ".")
                        .filter(unused -> all.size() > MOST_NAMED));
    }
}
