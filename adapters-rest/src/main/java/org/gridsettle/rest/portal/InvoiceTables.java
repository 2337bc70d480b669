package org.gridsettle.rest.portal;

import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.invoice.InvoiceStatus;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Visit;

/** How every page shows an invoice: what it billed, its status, and what is left. */
final class InvoiceTables {
    private InvoiceTables() {}

    static Listing<InvoiceBalance> invoices(Visit visit, Listing<InvoiceBalance> listing) {
        return listing.column(
                        "Invoice",
                        each -> Cell.of(each.invoice().number())
                                .to(link(each.invoice().number())))
                .columnIf(
                        visit.parties().size() > 1,
                        "Party",
                        each -> each.invoice().party())
                .column("Month", each -> each.invoice().month())
                .column(
                        "Kind",
                        each -> Cell.of(kindOf(each.invoice()))
                                .saying(Words.of(each.invoice().kind()))
                                .noting(
                                        each.invoice().kind() == InvoiceKind.REFUND
                                                ? ""
                                                : Words.inSentence(
                                                        each.invoice().stage())))
                .column("Issued", each -> each.invoice().issueDate())
                .column("Payment Date", each -> each.invoice().paymentDate())
                .column("Status", each -> status(each.status()))
                .column("Total ($)", each -> Visit.billed(each.invoice().total()))
                .column("Outstanding ($)", each -> visit.owed(each.outstanding()));
    }

    static Link link(String number) {
        return Link.to("/invoices", number);
    }

    /** A debt is an invoice's, unless a reversal has made it. */
    static Cell debt(Account debt) {
        return debt.reference().matches("[0-9]+")
                ? Cell.of(debt.reference()).to(link(debt.reference()))
                : Cell.of("Owed again after a reversal");
    }

    /** Such as "Preliminary market". */
    static String kindOf(Invoice invoice) {
        return switch (invoice.kind()) {
            case MARKET -> invoice.stage().title() + " market";
            case GMC -> invoice.stage().title() + " GMC";
            case REFUND -> "Refund";
        };
    }

    static Cell status(InvoiceStatus status) {
        return Cell.of(status)
                .in(
                        switch (status) {
                            case PAID -> Cell.Tone.GOOD;
                            case DUE, PART_PAID, AWAITING_PAYOUT -> Cell.Tone.WAITING;
                            case OVERDUE, PAID_SHORT -> Cell.Tone.BAD;
                            case WRITTEN_OFF -> Cell.Tone.QUIET;
                        });
    }
}
