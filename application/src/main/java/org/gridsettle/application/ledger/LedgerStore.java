package org.gridsettle.application.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.InvoiceAccounts;
import org.gridsettle.domain.ledger.Journal;
import org.gridsettle.domain.number.Money;

/** The stored ledger. */
public interface LedgerStore {

    /** It does not see what is stored after this call. */
    Journal journal();

    void add(List<Entry> entries);

    /** The highest number of an invoice that has an entry, or 0. */
    long lastInvoice();

    /** Debits less credits at the end of a day, where that is not zero. */
    Map<Account, Money> balancesOn(LocalDate day);

    /** In the order in which they were posted. */
    Page<Leg> legs(LegFilter filter, Paging paging);

    /** What tells how these invoices stand. This asks for each account in turn, so a store should answer it itself. */
    default InvoiceAccounts accountsOf(List<Invoice> invoices) {
        return InvoiceAccounts.in(journal(), invoices);
    }
}
