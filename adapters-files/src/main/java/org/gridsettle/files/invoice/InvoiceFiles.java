package org.gridsettle.files.invoice;

import java.io.OutputStream;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridsettle.application.invoice.InvoiceDocuments;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.files.table.CsvOutput;

/** Writes invoices for the command and the service alike. */
public final class InvoiceFiles implements InvoiceDocuments {
    @Override
    public void listAsCsv(Stream<Invoice> invoices, OutputStream out) {
        CsvOutput.write(
                out,
                "invoice,party,kind,issue_date,payment_date,total",
                invoices,
                (csv, invoice) -> csv.row(
                        invoice.number(),
                        invoice.party(),
                        Keyword.of(invoice.kind()),
                        invoice.issueDate(),
                        invoice.paymentDate(),
                        invoice.total()));
    }

    @Override
    public void itemsAsCsv(Stream<Invoice> invoices, OutputStream out) {
        CsvOutput.write(
                out,
                "invoice,party,charge,location,quantity,price,amount,estimated,pay_by,bank,routing_number,account",
                invoices,
                (csv, invoice) -> {
                    ClearingAccount wire = Objects.requireNonNullElse(
                            invoice.issuer().clearingAccount(), new ClearingAccount("", "", ""));
                    invoice.items()
                            .forEach(item -> csv.row(
                                    invoice.number(),
                                    item.party(),
                                    item.charge(),
                                    item.location(),
                                    item.quantity(),
                                    item.price(),
                                    item.amount(),
                                    item.estimated(),
                                    invoice.paymentDeadline().toOffsetDateTime(),
                                    wire.bank(),
                                    wire.routingNumber(),
                                    wire.account()));
                });
    }

    @Override
    public void asPdf(Invoice invoice, OutputStream out) {
        InvoicePdf.write(invoice, out);
    }
}
