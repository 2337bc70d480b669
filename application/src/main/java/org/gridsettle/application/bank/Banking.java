package org.gridsettle.application.bank;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.market.SettingRows;
import org.gridsettle.application.notice.PaymentNotice;
import org.gridsettle.application.order.Arrangements;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.FiledReport;
import org.gridsettle.domain.calendar.BusinessDays;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.matching.Payers;
import org.gridsettle.domain.matching.Reconciliation;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.Debts;
import org.gridsettle.domain.reconciliation.AccountReconciliation;
import org.gridsettle.domain.reconciliation.PostedEntry;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * The steps that importing a bank file and entering a wire by hand have in common. Its callers have checked their own.
 */
public final class Banking {

    static final LocalDate EARLIEST = LocalDate.of(1, 1, 1);
    static final LocalDate LATEST = LocalDate.of(9999, 12, 31);

    /** All that a reconciliation rests on. Of the books, which may hold entries that are not stored, that is what is in suspense. */
    private record ReconciliationBasis(
            String stamp, Map<Account, Money> inSuspense, LocalDate today, BusinessDays businessDays) {
        static ReconciliationBasis of(String stamp, Books books, BusinessDays businessDays) {
            return new ReconciliationBasis(
                    stamp,
                    Stream.of(AccountKind.SUSPENSE, AccountKind.UNMATCHED_DEBIT)
                            .flatMap(kind -> books.open(kind).stream())
                            .collect(Collectors.toMap(account -> account, books::balance)),
                    books.today(),
                    businessDays);
        }
    }

    private record Reconciled(ReconciliationBasis basis, List<AccountReconciliation> accounts) {}

    private final BankStore store;
    private final FiledReports reports;
    private final Arrangements arrangements;
    private final PaymentNotice.Store notices;
    private final InvoiceStore invoices;
    private final Inputs inputs;
    private volatile @Nullable Reconciled lastReconciled;

    /** With no reader of bank files, those whose reports are not stored have no balances. */
    public Banking(
            BankStore store,
            Arrangements arrangements,
            PaymentNotice.Store notices,
            InvoiceStore invoices,
            Inputs inputs) {
        this(store, arrangements, notices, invoices, inputs, null);
    }

    public Banking(
            BankStore store,
            Arrangements arrangements,
            PaymentNotice.Store notices,
            InvoiceStore invoices,
            Inputs inputs,
            @Nullable BankDocuments documents) {
        this.store = store;
        this.reports = new FiledReports(store, documents);
        this.arrangements = arrangements;
        this.notices = notices;
        this.invoices = invoices;
        this.inputs = inputs;
    }

    /** As the newest invoice gives it, since an approver has released that. Before any invoice, as the settings do. */
    public ClearingAccount clearingAccount() {
        return invoices.find(invoices.lastNumber())
                .map(invoice -> invoice.issuer().clearingAccount())
                .or(() -> Optional.ofNullable(inputs.outline().settings().clearingAccount()))
                .orElseThrow(() -> new Disallowed(
                        Obstacle.INPUT_MISSING,
                        "The Clearing Account is not known. Import " + String.join(", ", SettingRows.BANK_DETAILS)
                                + " in market.csv."));
    }

    /** The plain numbers of the Clearing Account, now and on any invoice, and of the designated prepayment accounts. */
    public SortedSet<String> ownAccounts() {
        return Stream.of(
                        Set.of(clearingAccount().account()),
                        invoices.clearingAccounts(),
                        arrangements.prepaymentAccounts().keySet())
                .flatMap(Set::stream)
                .map(BankDetails::plain)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** For transactions that were booked on some days. */
    public Reconciliation reconciliation(Debts debts, Collection<LocalDate> days) {
        Payers payers = payers();
        if (days.isEmpty()) {
            return new Reconciliation(debts, payers, List.of(), store.lastEntryId());
        }
        LocalDate first = Collections.min(days).minusDays(Reconciliation.DAYS_OF_MEMORY);
        LocalDate last = Collections.max(days).plusDays(Reconciliation.DAYS_OF_MEMORY);
        return new Reconciliation(
                debts,
                payers,
                store.bookedBetween(first, last),
                store.lastEntryId(),
                reports.between(first, last, debts::books, () -> payers));
    }

    /**
     * Each account that has a report or an entry, against the books as they are stored. This reads all the years, so the answer is
     * kept for as long as nothing that it rests on changes.
     */
    public List<AccountReconciliation> reconcile(Books books) {
        BusinessDays businessDays = inputs.outline().settings().calendar().businessDays();
        Optional<ReconciliationBasis> basis =
                store.stamp().map(stamp -> ReconciliationBasis.of(stamp, books, businessDays));
        Reconciled last = lastReconciled;
        if (last != null && basis.equals(Optional.of(last.basis()))) {
            return last.accounts();
        }
        List<AccountReconciliation> accounts = reconcileAnew(books, businessDays);
        basis.ifPresent(unchanged -> lastReconciled = new Reconciled(unchanged, accounts));
        return accounts;
    }

    private List<AccountReconciliation> reconcileAnew(Books books, BusinessDays businessDays) {
        // In this order, so that with no lock every entry that a report names is among the entries.
        Map<String, List<FiledReport>> filed = reports.between(EARLIEST, LATEST, () -> books, this::payers).stream()
                .collect(Collectors.groupingBy(FiledReport::account));
        List<BankEntry> all = store.bookedBetween(EARLIEST, LATEST);
        Map<Long, Money> cash = store.cashByEntry();
        Map<String, List<PostedEntry>> entries = all.stream()
                .collect(Collectors.groupingBy(
                        BankEntry::account,
                        Collectors.mapping(
                                entry -> PostedEntry.of(
                                        entry,
                                        cash.getOrDefault(
                                                entry.id(), entry.transaction().money()),
                                        books),
                                Collectors.toList())));
        SortedSet<String> accounts = new TreeSet<>(filed.keySet());
        accounts.addAll(entries.keySet());
        return accounts.stream()
                .map(account -> AccountReconciliation.of(
                        account,
                        filed.getOrDefault(account, List.of()),
                        entries.getOrDefault(account, List.of()),
                        businessDays,
                        books.today()))
                .toList();
    }

    /** Its caller holds the ledger's lock. */
    void fileEarlierReports(Supplier<Books> books) {
        reports.storeEarlier(books, this::payers);
    }

    public Payers payers() {
        Market market = inputs.outline();
        LocalDate today = inputs.today(market.settings());
        Map<PartyId, String> names = market.parties().stream()
                .collect(Collectors.toMap(
                        party -> party, party -> market.nameOf(party, today).orElseThrow()));
        return new Payers(names, arrangements.bankDetails(), arrangements.prepaymentAccounts(), notices.awaited());
    }

    public List<Payers.Prepayment> awaited() {
        return notices.awaited();
    }

    public void markReceived(Collection<Long> prepayments) {
        notices.markReceived(prepayments);
    }

    public BankEntry entry(long id) {
        return store.findEntry(id).orElseThrow(() -> Declined.notFound("bank entry " + id));
    }

    public void store(Reconciliation done, @Nullable Long file, @Nullable Long order) {
        store.addEntries(done.added(), file, order);
        if (file != null) {
            store.addReports(done.filed().stream()
                    .filter(report -> report.file() == file)
                    .toList());
        }
        notices.markReceived(done.prepaymentsReceived());
    }
}
