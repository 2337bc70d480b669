package org.gridsettle.application.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** Turns the legs on some of a party's accounts into one line for each entry, in the order of their dates. */
final class AccountLines {
    /** These only move what is owed to a party from one of its accounts to the next. */
    private static final Set<EntryKind> WITHIN = Set.of(EntryKind.PAYMENT, EntryKind.SHORT_PAYMENT, EntryKind.RECOVERY);

    private static final Set<EntryKind> BY_VALUE_DATE = Set.of(EntryKind.INVOICE, EntryKind.MATCH, EntryKind.INTEREST);

    private AccountLines() {}

    static List<AccountLine> of(List<Leg> legs, Set<AccountKind> kinds) {
        List<List<Leg>> entries = legs.stream()
                .filter(leg -> kinds.contains(leg.account().kind()) && !WITHIN.contains(leg.kind()))
                .collect(Collectors.groupingBy(Leg::entry, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparing(entry -> dateOf(entry.get(0))))
                .toList();
        List<AccountLine> lines = new ArrayList<>();
        Money balance = Money.ZERO;
        for (List<Leg> entry : entries) {
            Money charge = Money.sum(entry, leg -> leg.debit().max(Money.ZERO));
            Money payment = Money.sum(entry, leg -> leg.debit().negate().max(Money.ZERO));
            balance = balance.plus(charge).minus(payment);
            Leg main = entry.stream().min(Comparator.comparing(Leg::account)).orElseThrow();
            String invoice = invoiceOf(main.account());
            lines.add(new AccountLine(dateOf(main), describe(main, invoice), invoice, charge, payment, balance));
        }
        return lines;
    }

    /** An invoice stands on the day that it bears, and a payment on the day that the money came, whenever they were booked. */
    private static LocalDate dateOf(Leg leg) {
        return BY_VALUE_DATE.contains(leg.kind()) ? leg.valueDate() : leg.booked();
    }

    static @Nullable String invoiceOf(Account account) {
        return account.reference().matches("[0-9]+") ? account.reference() : null;
    }

    private static String describe(Leg leg, @Nullable String invoice) {
        Account account = leg.account();
        if (leg.kind() == EntryKind.INVOICE) {
            return (account.kind() == AccountKind.PAYABLE ? "Credit on invoice " : "Invoice ") + invoice;
        }
        String what =
                switch (leg.kind()) {
                    case MATCH -> receiptInto(account.kind());
                    case INTEREST -> "Interest on late payment";
                    case PREPAYMENT_DRAW ->
                        account.kind() == AccountKind.PREPAYMENT ? "Prepayment used" : "Paid from money held";
                    case SET_OFF -> "Set off against a credit";
                    case WRITE_OFF -> account.kind() == AccountKind.CLAIM ? "Share of a bad debt" : "Written off";
                    case PAYOUT -> "Payout sent";
                    case REVERSAL ->
                        account.kind() == AccountKind.AWAITING_PAYOUT
                                        && !leg.debit().isPositive()
                                ? "Payout reversed or returned"
                                : "Earlier entry reversed";
                    default -> leg.kind().title();
                };
        return invoice == null ? what : what + ", invoice " + invoice;
    }

    private static String receiptInto(AccountKind kind) {
        return switch (kind) {
            case OVERPAYMENT -> "Overpayment received";
            case PREPAYMENT -> "Prepayment received";
            case CASH_SECURITY -> "Cash security received";
            case AWAITING_PAYOUT -> "Paid out by another method";
            default -> "Payment received";
        };
    }
}
