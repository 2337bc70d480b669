package org.gridsettle.application.payment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.References;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.matching.LikelyInvoices;

/** Tells what should give an approver pause from what an order does as a matter of course. */
final class OrderRemarks {
    static final String PAID_FROM = "It is paid from account ";
    static final String GMC_PART = "Its GMC part, for next year's rates, is ";

    private OrderRemarks() {}

    /** Released orders keep their remarks as text, so these go by how they start. */
    static boolean isRoutine(String remark) {
        return remark.startsWith(PAID_FROM)
                || remark.startsWith(GMC_PART)
                || remark.matches("(?s)" + References.PAYOUT + " pays .*");
    }

    static List<String> unusual(Orders.View view) {
        List<String> unusual = new ArrayList<>(
                view.remarks().stream().filter(remark -> !isRoutine(remark)).toList());
        OrderSteps steps = new OrderSteps(view.steps());
        OrderSteps claims =
                steps.on(AccountKind.CLAIM).where(leg -> leg.account().party() != null);
        BiConsumer<OrderSteps, Function<OrderSteps, String>> note = (legs, words) -> {
            if (!legs.isEmpty()) {
                unusual.add(words.apply(legs));
            }
        };
        note.accept(
                steps.of(EntryKind.SET_OFF).on(AccountKind.RECEIVABLE),
                legs -> legs.dollars() + " owed by " + legs.parties() + " is set off against credits.");
        note.accept(
                steps.of(EntryKind.SECURITY_DRAW).on(AccountKind.RECEIVABLE),
                legs -> legs.dollars() + " is drawn on the security of " + legs.parties() + ".");
        note.accept(
                steps.of(EntryKind.RESERVE_DRAW).on(AccountKind.RESERVE),
                legs -> legs.dollars() + " is drawn on the Reserve Account.");
        note.accept(
                claims.of(EntryKind.SHORT_PAYMENT),
                legs -> "Creditors are paid " + legs.dollars() + " short: " + legs.parties() + ".");
        note.accept(
                claims.of(EntryKind.WRITE_OFF),
                legs -> "Creditors lose " + legs.dollars() + " of their claims: " + legs.parties() + ".");
        note.accept(
                steps.of(EntryKind.MATCH).on(AccountKind.OVERPAYMENT),
                legs -> legs.dollars() + " pays no invoice, and is held for " + legs.parties() + " as an overpayment.");
        note.accept(
                steps.of(EntryKind.SHORTFALL).on(AccountKind.SHORTFALL),
                legs -> legs.dollars() + " has already been paid on, and is recorded as a shortfall.");
        if (view.order().kind() == OrderKind.BANK_DETAILS && view.order().decision() == null) {
            unusual.add(
                    "This decides where money goes. Confirm it with the party, through a contact that you already have.");
        }
        return unusual;
    }

    /** What a clerk's match of a payment leaves in doubt, from the books before it and the clues that the clerk saw. */
    static List<String> ofMatch(List<LikelyInvoices.Candidate> before, Books after, BankEntry entry) {
        List<String> remarks = new ArrayList<>();
        for (LikelyInvoices.Candidate candidate : before) {
            Account debt = candidate.debt();
            if (after.added().stream()
                    .noneMatch(added ->
                            added.kind() == EntryKind.MATCH && added.legs().containsKey(debt))) {
                continue;
            }
            if (candidate.clues().isEmpty()) {
                remarks.add("Nothing in the wire points to invoice " + debt.reference() + " of " + debt.owner() + ".");
            }
            if (after.balance(debt).isPositive()) {
                remarks.add("Invoice " + debt.reference() + " is left with " + after.balance(debt) + " unpaid.");
            }
        }
        if (after.balance(entry.suspense()).isPositive()) {
            remarks.add(after.balance(entry.suspense()) + " of the receipt stays in suspense.");
        }
        return remarks;
    }
}
