package org.gridsettle.application.ledger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Page;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.invoice.InvoiceStatus;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.PartyBalance;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/** A party's account as people read it: what is open and by when, and how its balance came about. */
public record AccountStatements(Accounts accounts, InvoiceBalances invoices) {
    /** Each list is oldest first. On the security's, a payment is what was lodged, and a charge what was used or given back. */
    public record History(List<AccountLine> owed, List<AccountLine> security) {}

    public History history(Caller caller, PartyId party) {
        List<Leg> legs = accounts.statement(caller, party, null, null).stream()
                .flatMap(movement -> Stream.ofNullable(movement.leg()))
                .toList();
        return new History(AccountLines.of(legs, PartyBalance.OWED), AccountLines.of(legs, PartyBalance.SECURITY));
    }

    /** The earliest date comes first. They add up to the last balance of the party's {@link #history}. */
    public List<OpenAmount> open(Caller caller, PartyId party) {
        List<Accounts.Item> items = accounts.position(caller, party).items().stream()
                .filter(item -> PartyBalance.OWED.contains(item.account().kind()))
                .toList();
        List<OpenAmount> open = new ArrayList<>();
        Page.all(paging -> invoices.list(caller, party, null, null, null, paging))
                .filter(balance -> !balance.outstanding().isZero())
                .forEach(balance -> open.add(ofInvoice(balance, items)));
        Money unsentOnInvoices = Money.sum(open, amount -> unsent(amount, items));
        for (Accounts.Item item : items) {
            Account account = item.account();
            Money amount = signed(account, item.balance())
                    .minus(account.kind() == AccountKind.AWAITING_PAYOUT ? unsentOnInvoices : Money.ZERO);
            if (AccountLines.invoiceOf(account) == null && !amount.isZero()) {
                open.add(new OpenAmount(describe(account.kind()), null, account.date(), amount, item.withInterest()));
            }
        }
        open.sort(Comparator.comparing(OpenAmount::due, Comparator.nullsLast(Comparator.naturalOrder())));
        return open;
    }

    private static OpenAmount ofInvoice(InvoiceBalance balance, List<Accounts.Item> items) {
        Invoice invoice = balance.invoice();
        Money withInterest = null;
        for (Accounts.Item item : itemsOf(invoice, items)) {
            if (item.withInterest() != null) {
                withInterest = balance.outstanding()
                        .plus(signed(item.account(), item.withInterest().minus(item.balance())));
            }
        }
        return new OpenAmount(
                "Invoice " + invoice.number(), balance, invoice.paymentDate(), balance.outstanding(), withInterest);
    }

    /** The part of a creditor's invoice that has left the invoice's own accounts, and awaits payout. */
    private static Money unsent(OpenAmount open, List<Accounts.Item> items) {
        InvoiceBalance balance = open.invoice();
        return balance == null || open.amount().isPositive() || balance.status() == InvoiceStatus.DUE
                ? Money.ZERO
                : open.amount().plus(Money.sum(itemsOf(balance.invoice(), items), Accounts.Item::balance));
    }

    private static List<Accounts.Item> itemsOf(Invoice invoice, List<Accounts.Item> items) {
        return items.stream()
                .filter(item -> item.account().reference().equals(invoice.number()))
                .toList();
    }

    private static Money signed(Account account, Money balance) {
        return account.kind() == AccountKind.RECEIVABLE ? balance : balance.negate();
    }

    private static String describe(AccountKind kind) {
        return switch (kind) {
            case RECEIVABLE -> "Owed again after a reversal";
            case AWAITING_PAYOUT -> "Other money awaiting payout";
            default -> kind.title();
        };
    }
}
