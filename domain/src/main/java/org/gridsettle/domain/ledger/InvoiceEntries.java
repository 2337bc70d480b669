package org.gridsettle.domain.ledger;

import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceItem;
import org.gridsettle.domain.invoice.InvoiceKind;

/** Puts invoices in the ledger. */
public final class InvoiceEntries {

    private InvoiceEntries() {}

    /** The party's receivable or, if the invoice is a credit, its payable. */
    public static Account accountOf(Invoice invoice) {
        return new Account(
                invoice.total().signum() < 0 ? AccountKind.PAYABLE : AccountKind.RECEIVABLE,
                invoice.party(),
                invoice.paymentDate(),
                invoice.kind() == InvoiceKind.GMC ? Purpose.GMC : Purpose.MARKET,
                invoice.number());
    }

    public static void post(Books books, Invoice invoice) {
        Books.Draft entry = books.because(Cause.Source.INVOICE, Long.parseLong(invoice.number()))
                .entry(EntryKind.INVOICE)
                .valued(invoice.issueDate())
                .debit(accountOf(invoice), invoice.total())
                .credit(
                        Account.isoDue(Purpose.ROUNDING, invoice.paymentDate()),
                        invoice.rounding().plus(invoice.roundingShare()));
        for (InvoiceItem item : invoice.items()) {
            Purpose purpose = Purpose.of(item.settled().chargeType());
            entry.credit(
                    purpose == Purpose.MARKET
                            ? AccountKind.MARKET.account()
                            : Account.isoDue(purpose, invoice.paymentDate()),
                    item.amount());
        }
        entry.post();
    }
}
