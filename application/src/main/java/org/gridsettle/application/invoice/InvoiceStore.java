package org.gridsettle.application.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.domain.calendar.Issue;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.statement.Stage;
import org.jspecify.annotations.Nullable;

/** Issued invoices. */
public interface InvoiceStore {
    /** The highest number issued, or 0. */
    long lastNumber();

    /** Stores one batch, as billing the newest version of each of its month's statements. */
    void addBatch(List<Invoice> invoices);

    /** What a month's invoices have come to so far, for each party, charge and location. */
    List<ChargeTotal> billed(YearMonth month);

    /** The invoices whose Payment Date is one of these days. */
    List<Invoice> payableBetween(LocalDate first, LocalDate last);

    /** Those with higher numbers, in order. */
    List<Invoice> after(long number);

    /** What each party's newest statements show that no invoice has billed. */
    Map<PartyId, Money> unbilled();

    /** The account numbers that invoices have told debtors to pay into. */
    Set<String> clearingAccounts();

    Optional<Invoice> find(long number);

    /** By number. */
    Page<Invoice> list(
            Parties parties,
            @Nullable YearMonth month,
            @Nullable InvoiceKind kind,
            @Nullable Stage stage,
            Paging paging);

    /** Newest first. */
    List<LocalDate> paymentDates();

    /** The dates that a stage's invoices bear, for each month of a year. This reads them all, so a store should answer it itself. */
    default Map<YearMonth, Issue> datesBorne(Stage stage, int year) {
        return Page.all(paging -> list(Parties.oneOrAll(null), null, null, stage, paging))
                .filter(invoice -> invoice.month().getYear() == year)
                .collect(Collectors.toMap(
                        Invoice::month,
                        invoice -> new Issue(invoice.issueDate(), invoice.paymentDate()),
                        (earlier, later) -> later));
    }

    /** The newest that fit. This reads them all, so a store should answer it itself. */
    default List<Invoice> search(Parties parties, InvoiceQuery query, int most) {
        return Page.all(paging -> list(parties, null, null, null, paging))
                .filter(query::fits)
                .sorted(Comparator.comparing(Invoice::number).reversed())
                .limit(most)
                .toList();
    }
}
