package org.gridsettle.application.bank;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.application.input.Upload;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.domain.bank.AccountReport;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.FiledReport;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.matching.Reconciliation;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.Debts;
import org.gridsettle.domain.refusal.Faults;
import org.jspecify.annotations.Nullable;

/** A clerk imports the bank's files. Each is taken whole or not at all. */
public final class BankImports {

    public static final int MOST_TRANSACTIONS = 10_000;

    public record Imported(BankImport file, boolean isNew) {}

    /** An entry, and how much of it is still in suspense. */
    public record Standing(BankEntry entry, Money unmatched) {}

    private final BankStore store;
    private final BankDocuments documents;
    private final Banking banking;
    private final Bookkeeper bookkeeper;
    private final AuditTrail audit;
    private final Idempotency idempotency;
    private final Clock clock;

    public BankImports(
            BankStore store,
            BankDocuments documents,
            Banking banking,
            Bookkeeper bookkeeper,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        this.store = store;
        this.documents = documents;
        this.banking = banking;
        this.bookkeeper = bookkeeper;
        this.audit = audit;
        this.idempotency = idempotency;
        this.clock = clock;
    }

    public Imported submit(Caller caller, Supplier<Upload> sent, @Nullable String key) {
        caller.require(Caller.Role.CLERK);
        Upload upload = sent.get();
        InputVersion.Original original = upload.describe();
        byte[] content = upload.bytes();
        BankFile file = documents.read(upload.name(), content);
        AtomicBoolean repeated = new AtomicBoolean();
        long id = idempotency.once(caller, key, "BANK FILE " + original.sha256(), Bookkeeper.LOCK, () -> {
            Optional<BankImport> earlier = store.fileWithChecksum(original.sha256())
                    .filter(same -> same.accounts().containsAll(ownAccountsIn(file)));
            repeated.set(earlier.isPresent());
            return earlier.orElseGet(() -> take(caller.actor(), original, content, file))
                    .id();
        });
        return new Imported(store.findFile(id).orElseThrow(), !repeated.get());
    }

    /** A file is read again if one of its accounts has since become the ISO's. */
    private SortedSet<String> ownAccountsIn(BankFile file) {
        SortedSet<String> own = banking.ownAccounts();
        own.retainAll(file.reports().stream()
                .map(report -> BankDetails.plain(report.account()))
                .toList());
        return own;
    }

    private BankImport take(Actor clerk, InputVersion.Original original, byte[] content, BankFile file) {
        bookkeeper.postInvoices();
        SortedSet<String> own = banking.ownAccounts();
        Debts debts = bookkeeper.open();
        BankFileCheck.require(original.name(), file, own, debts.books().today());
        banking.fileEarlierReports(debts::books);

        List<String> readBefore = store.fileWithChecksum(original.sha256())
                .map(BankImport::accounts)
                .orElse(List.of());
        long id = store.lastFileId() + 1;
        Map<Boolean, List<FiledReport>> byNovelty = FiledReports.of(id, file, own).stream()
                .collect(Collectors.partitioningBy(report -> !readBefore.contains(report.account())));
        List<FiledReport> reports = requireNonNull(byNovelty.get(true));
        Reconciliation reconciliation = banking.reconciliation(
                debts,
                reports.stream().flatMap(report -> report.days().stream()).toList());
        reports.forEach(reconciliation::take);

        List<BankEntry> added = reconciliation.added();
        BankImport taken = new BankImport(
                id,
                original,
                file.format(),
                List.copyOf(ownAccountsIn(file)),
                clerk,
                clock.instant(),
                added.size(),
                reconciliation.repeated()
                        + requireNonNull(byNovelty.get(false)).stream()
                                .mapToInt(report -> report.listings().size())
                                .sum(),
                (int) added.stream()
                        .filter(entry ->
                                !debts.books().balance(entry.suspense()).isZero())
                        .count(),
                BankFileCheck.reportsOn(own, file).stream()
                        .filter(AccountReport::live)
                        .mapToInt(AccountReport::pending)
                        .sum(),
                Stream.of(file.remarks(), reconciliation.remarks(), passedOver(file, own))
                        .flatMap(List::stream)
                        .toList());
        store.addFile(taken, content);
        banking.store(reconciliation, taken.id(), null);
        bookkeeper.store(debts.books());
        audit.add(
                clerk,
                Act.IMPORT_BANK_FILE,
                "bank file " + taken.id(),
                original.name() + "; " + taken.posted() + " entries posted",
                "");
        return taken;
    }

    private static List<String> passedOver(BankFile file, Set<String> own) {
        return file.reports().stream()
                .filter(report ->
                        !own.contains(BankDetails.plain(report.account())) || !BankFileCheck.isInDollars(report))
                .map(report -> "account " + report.account()
                        + (own.contains(BankDetails.plain(report.account()))
                                ? " is reported in " + report.currency()
                                : " is not one of the ISO's")
                        + ", and is passed over")
                .distinct()
                .limit(Faults.MOST_LISTED)
                .toList();
    }

    public Page<BankImport> files(Caller caller, Paging paging) {
        caller.requireStaff();
        return store.files(paging);
    }

    public BankImport file(Caller caller, long id) {
        caller.requireStaff();
        return store.findFile(id).orElseThrow(() -> Declined.notFound("bank file " + id));
    }

    public byte[] content(Caller caller, long id) {
        return store.content(file(caller, id).id());
    }

    public Page<Standing> entries(Caller caller, @Nullable Long file, boolean unmatchedOnly, Paging paging) {
        caller.requireStaff();
        Books books = bookkeeper.open().books();
        List<Long> waiting = Stream.of(AccountKind.SUSPENSE, AccountKind.UNMATCHED_DEBIT)
                .flatMap(kind -> books.open(kind).stream())
                .map(account -> Long.valueOf(account.reference()))
                .toList();
        Page<BankEntry> page = store.entries(file, unmatchedOnly ? waiting : null, paging);
        return new Page<>(
                page.items().stream()
                        .map(entry -> new Standing(entry, books.balance(entry.suspense())))
                        .toList(),
                page.total());
    }
}
