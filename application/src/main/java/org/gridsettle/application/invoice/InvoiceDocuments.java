package org.gridsettle.application.invoice;

import java.io.OutputStream;
import java.util.stream.Stream;
import org.gridsettle.domain.invoice.Invoice;

/** Invoices as files. No method closes its stream. */
public interface InvoiceDocuments {
    void listAsCsv(Stream<Invoice> invoices, OutputStream out);

    void itemsAsCsv(Stream<Invoice> invoices, OutputStream out);

    void asPdf(Invoice invoice, OutputStream out);
}
