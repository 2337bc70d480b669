package org.gridsettle.application.invoice;

import java.io.OutputStream;
import java.util.stream.Stream;
import org.gridsettle.application.table.TableForm;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceBalance;

/** Invoices as files. No method closes its stream. */
public interface InvoiceDocuments {
    /** With the columns of the command's {@code invoices.csv}, and then the stage and what was billed before. */
    void list(TableForm form, Stream<Invoice> invoices, OutputStream out);

    void items(TableForm form, Stream<Invoice> invoices, OutputStream out);

    void asPdf(Invoice invoice, OutputStream out);

    /** As {@link #list}, and then each invoice's status and what is left of it. */
    default void listWithBalances(TableForm form, Stream<InvoiceBalance> balances, OutputStream out) {
        list(form, balances.map(InvoiceBalance::invoice), out);
    }

    /** As {@link #items}, and then on each row the whole invoice's status and what is left of it. */
    default void itemsWithBalance(TableForm form, InvoiceBalance balance, OutputStream out) {
        items(form, Stream.of(balance.invoice()), out);
    }
}
