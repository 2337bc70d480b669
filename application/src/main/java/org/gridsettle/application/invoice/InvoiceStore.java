package org.gridsettle.application.invoice;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.jspecify.annotations.Nullable;

/** Issued invoices. */
public interface InvoiceStore {
    /** The highest number issued, or 0. */
    long lastNumber();

    /** Stores one batch, as billing the statements that the run was published in. */
    void addBatch(long run, List<Invoice> invoices);

    Optional<Invoice> find(long number);

    /** By number. */
    Page<Invoice> list(Parties parties, @Nullable YearMonth month, @Nullable InvoiceKind kind, Paging paging);
}
