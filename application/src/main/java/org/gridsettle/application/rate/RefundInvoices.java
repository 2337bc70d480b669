package org.gridsettle.application.rate;

import java.util.ArrayList;
import java.util.List;
import org.gridsettle.application.bank.Banking;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.SheetLayout;
import org.gridsettle.application.publication.Announcements;
import org.gridsettle.domain.calendar.Deadline;
import org.gridsettle.domain.calendar.Issue;
import org.gridsettle.domain.calendar.Timetable;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceAddresses;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.invoice.Issuer;
import org.gridsettle.domain.invoice.Numbering;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.ratemaking.access.Refund;
import org.gridsettle.domain.ratemaking.access.RefundOrder;
import org.gridsettle.domain.report.Sheet;
import org.gridsettle.domain.statement.Stage;

/** Bills a refund to its PTO, and credits its payees, on invoices apart from the market's. */
public record RefundInvoices(
        InvoiceStore invoices, Banking banking, Bookkeeper bookkeeper, Announcements announcements, Inputs inputs) {

    private static final SheetLayout<Invoice> INVOICES = SheetLayout.<Invoice>named("invoices", "Invoices ($)")
            .column(AccessSheets.PARTY, Invoice::party)
            .column("invoice", Invoice::number)
            .column("payment_date", Invoice::paymentDate)
            .column("total", Invoice::total);

    /** Returns a sheet of their numbers. */
    Sheet issue(Proceeding proceeding, RefundOrder order, Refund refund) {
        Market market = inputs.outline();
        Settings settings = market.settings();
        Issue dates = Timetable.of(settings.calendar())
                .unplanned(Deadline.PAYMENT, proceeding.last().on());
        Issuer issuer = new Issuer(settings.name(), settings.time().zone(), banking.clearingAccount());
        Numbering numbering = Numbering.after(invoices.lastNumber());
        List<Invoice> batch = new ArrayList<>();
        refund.invoiceItems()
                .forEach((party, its) -> batch.add(new Invoice(
                        numbering.next(party, InvoiceKind.REFUND),
                        InvoiceKind.REFUND,
                        Stage.RERUN,
                        order.through(),
                        party,
                        market.nameOf(party, dates.date()).orElse(party.value()),
                        issuer,
                        dates.date(),
                        dates.deadline(),
                        its,
                        Money.ZERO,
                        Money.ZERO,
                        new InvoiceAddresses(settings.address(), market.addressOf(party, dates.date())))));
        invoices.addBatch(batch);
        bookkeeper.postInvoices();
        batch.forEach(invoice -> announcements.ofInvoice(
                invoice,
                proceeding.last().by(),
                proceeding.toString(),
                proceeding.last().text()));
        return INVOICES.write(batch);
    }
}
