package org.gridsettle.application.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.statement.Stage;
import org.jspecify.annotations.Nullable;

/** Shows participants their own invoices, and staff everybody's. */
public final class Invoices {
    private final InvoiceStore invoices;

    public Invoices(InvoiceStore invoices) {
        this.invoices = invoices;
    }

    public Page<Invoice> list(
            Caller caller,
            @Nullable PartyId party,
            @Nullable YearMonth month,
            @Nullable InvoiceKind kind,
            @Nullable Stage stage,
            Paging paging) {
        return invoices.list(caller.scope(party), month, kind, stage, paging);
    }

    public Invoice find(Caller caller, String number) {
        Parties scope = caller.scope(null);
        Optional<Invoice> found =
                number.matches("[0-9]{1,18}") ? invoices.find(Long.parseLong(number)) : Optional.empty();
        return found.filter(invoice -> scope.include(invoice.party()))
                .orElseThrow(() -> Declined.notFound("invoice " + number));
    }

    /** Those whose Payment Date is one of these days, by number. */
    public List<Invoice> payableBetween(Caller caller, LocalDate first, LocalDate last) {
        Parties scope = caller.scope(null);
        // A party's own list is remembered, and is far shorter than everybody's invoices of those days.
        return scope.all()
                ? invoices.payableBetween(first, last)
                : Page.all(paging -> invoices.list(scope, null, null, null, paging))
                        .filter(invoice -> !invoice.paymentDate().isBefore(first)
                                && !invoice.paymentDate().isAfter(last))
                        .toList();
    }
}
