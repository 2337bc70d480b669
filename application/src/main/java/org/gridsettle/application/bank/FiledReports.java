package org.gridsettle.application.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.FiledReport;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.matching.EarlierReports;
import org.gridsettle.domain.matching.Payers;
import org.gridsettle.domain.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** The reports of all imported files. Those of files from before reports were kept are read again from the files. */
final class FiledReports {
    private final BankStore store;
    private final @Nullable BankDocuments documents;

    /** With no reader, an earlier file is known only by the entries that it made. */
    FiledReports(BankStore store, @Nullable BankDocuments documents) {
        this.store = store;
        this.documents = documents;
    }

    /** Those that say something of a span of days, or more, in the order of import. */
    List<FiledReport> between(LocalDate first, LocalDate last, Supplier<Books> books, Supplier<Payers> payers) {
        return Stream.concat(store.reportsBetween(first, last).stream(), reread(books, payers).stream())
                .toList();
    }

    /** Its caller holds the ledger's lock. */
    void storeEarlier(Supplier<Books> books, Supplier<Payers> payers) {
        store.addReports(reread(books, payers));
    }

    /** A file's reports of some accounts, each with its place in the file. */
    static List<FiledReport> of(long id, BankFile file, Collection<String> accounts) {
        return IntStream.range(0, file.reports().size())
                .filter(i -> accounts.contains(
                                BankDetails.plain(file.reports().get(i).account()))
                        && BankFileCheck.isInDollars(file.reports().get(i)))
                .mapToObj(i ->
                        FiledReport.of(id, i, file.channel(), file.reports().get(i)))
                .toList();
    }

    private List<FiledReport> reread(Supplier<Books> books, Supplier<Payers> payers) {
        long lastFiled = store.lastFileWithReports();
        if (lastFiled >= store.lastFileId()) {
            return List.of();
        }
        List<BankImport> files = Page.all(store::files)
                .sorted(Comparator.comparingLong(BankImport::id))
                .toList();
        Map<Long, List<BankEntry>> made = files.stream()
                .filter(file -> file.id() > lastFiled)
                .collect(Collectors.toMap(
                        BankImport::id,
                        file -> Page.all(paging -> store.entries(file.id(), null, paging))
                                .toList()));
        List<BankEntry> known = new ArrayList<>(store.bookedBetween(Banking.EARLIEST, Banking.LATEST));
        known.removeAll(made.values().stream().flatMap(List::stream).collect(Collectors.toSet()));
        EarlierReports earlier = new EarlierReports(
                books.get(), payers.get(), known, store.reportsBetween(Banking.EARLIEST, Banking.LATEST));
        Map<String, Set<String>> accountsRead = new HashMap<>();
        List<FiledReport> reports = new ArrayList<>();
        for (BankImport file : files) {
            // A file was imported again if one of its accounts had since become the ISO's.
            Set<String> read = accountsRead.computeIfAbsent(file.file().sha256(), unused -> new HashSet<>());
            List<String> accounts = file.accounts().stream().filter(read::add).toList();
            List<BankEntry> entries = made.get(file.id());
            if (entries != null) {
                reports.addAll(earlier.link(reportsOf(file, accounts, entries), entries));
            }
        }
        return reports;
    }

    /** What was stored must stay usable, even if the file would be refused today. */
    private List<FiledReport> reportsOf(BankImport file, List<String> accounts, List<BankEntry> entries) {
        try {
            if (documents != null) {
                BankFile read = documents.read(file.file().name(), store.content(file.id()));
                BankFileCheck.requireWholeCents(file.file().name(), BankFileCheck.reportsOn(accounts, read));
                return of(file.id(), read, accounts);
            }
        } catch (Refusal | Declined refusedToday) {
            return fromEntries(file, entries);
        }
        return fromEntries(file, entries);
    }

    private static List<FiledReport> fromEntries(BankImport file, List<BankEntry> entries) {
        List<FiledReport> reports = new ArrayList<>();
        entries.stream()
                .collect(Collectors.groupingBy(BankEntry::account, TreeMap::new, Collectors.toList()))
                .forEach((account, own) -> reports.add(FiledReport.notifying(
                        file.id(),
                        reports.size(),
                        account,
                        own.get(0).channel(),
                        own.stream().map(BankEntry::transaction).toList())));
        return reports;
    }
}
