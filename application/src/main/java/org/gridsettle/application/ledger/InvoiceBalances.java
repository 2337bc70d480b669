package org.gridsettle.application.ledger;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.invoice.Invoices;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.ledger.InvoiceAccounts;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.statement.Stage;
import org.jspecify.annotations.Nullable;

/** Shows invoices with their status and what is left of them, to those who may see the invoices. */
public final class InvoiceBalances {
    private final Invoices invoices;
    private final LedgerStore ledger;
    private final Clock clock;

    public InvoiceBalances(Invoices invoices, LedgerStore ledger, Clock clock) {
        this.invoices = invoices;
        this.ledger = ledger;
        this.clock = clock;
    }

    /** By number. */
    public Page<InvoiceBalance> list(
            Caller caller,
            @Nullable PartyId party,
            @Nullable YearMonth month,
            @Nullable InvoiceKind kind,
            @Nullable Stage stage,
            Paging paging) {
        Page<Invoice> page = invoices.list(caller, party, month, kind, stage, paging);
        return new Page<>(of(page.items()), page.total());
    }

    public InvoiceBalance find(Caller caller, String number) {
        return of(List.of(invoices.find(caller, number))).get(0);
    }

    /** Those whose Payment Date is one of these days. */
    public List<InvoiceBalance> payableBetween(Caller caller, LocalDate first, LocalDate last) {
        return of(invoices.payableBetween(caller, first, last));
    }

    /** For invoices that the caller has already been shown. The ledger is asked once for all of them. */
    public List<InvoiceBalance> of(List<Invoice> shown) {
        if (shown.isEmpty()) {
            return List.of();
        }
        InvoiceAccounts accounts = ledger.accountsOf(shown);
        Instant now = clock.instant();
        return shown.stream()
                .map(invoice -> accounts.balanceOf(
                        invoice, LocalDate.ofInstant(now, invoice.issuer().zone())))
                .toList();
    }
}
