package org.gridsettle.domain.matching;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.FiledReport;
import org.gridsettle.domain.bank.LedgerEvidence;
import org.gridsettle.domain.bank.ListedTransaction;
import org.gridsettle.domain.bank.ReportHistory;
import org.gridsettle.domain.bank.Sightings;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.ledger.Books;
import org.jspecify.annotations.Nullable;

/**
 * Works out which entries stand for the transactions of files that were imported before reports were kept. It posts
 * nothing. A payment that was dropped is left with no entry, and one that was posted twice leaves an entry that no report
 * lists, so the reconciliation shows both.
 */
public final class EarlierReports {
    private final LedgerEvidence evidence;
    private final List<BankEntry> known;
    private final AccountHistories histories;

    /** The known entries are those that were entered by hand, or that the filed reports brought. */
    public EarlierReports(Books books, Payers payers, List<BankEntry> known, List<FiledReport> filed) {
        this.evidence = new BooksAsEvidence(books, payers);
        this.known = new ArrayList<>(known);
        this.histories = new AccountHistories(filed);
    }

    /** For each file in the order of import: its reports as they are read now, and the entries that it made then. */
    public List<FiledReport> link(List<FiledReport> reports, List<BankEntry> made) {
        List<BankEntry> unclaimed = new ArrayList<>(made);
        List<FiledReport> linked = new ArrayList<>();
        for (FiledReport report : reports) {
            ReportHistory history = histories.of(report.account());
            List<Sightings.Finding> findings = Sightings.of(
                            report,
                            history,
                            known.stream()
                                    .filter(entry -> entry.account().equals(report.account()))
                                    .toList(),
                            evidence)
                    .transactions();
            Map<Integer, BankEntry> own = claim(report, unclaimed);
            FiledReport filed = report.with(IntStream.range(0, findings.size())
                    .mapToObj(i -> new ListedTransaction(
                            findings.get(i).transaction(), entriesOf(findings.get(i), own.get(i), report)))
                    .toList());
            history.add(filed);
            linked.add(filed);
            known.addAll(new LinkedHashSet<>(own.values()));
        }
        return linked;
    }

    private static List<Long> entriesOf(Sightings.Finding finding, @Nullable BankEntry own, FiledReport report) {
        if (!finding.same().isEmpty()) {
            return finding.same().stream().map(BankEntry::id).toList();
        }
        if (own != null) {
            return List.of(own.id());
        }
        // It was taken as a repeat then. A statement lists the whole day, so for a statement that was right.
        BankEntry twin = finding.doubt() == null ? null : finding.doubt().twin();
        return twin != null
                        && report.heading().isFinal()
                        && Sightings.mayBeSame(finding.transaction(), twin.transaction())
                ? List.of(twin.id())
                : List.of();
    }

    /** By the position of each transaction, the entry that it made. A whole file may be on one line, so words come first. */
    private static Map<Integer, BankEntry> claim(FiledReport report, List<BankEntry> unclaimed) {
        List<Transaction> listed = report.transactions();
        Map<Integer, BankEntry> own = new TreeMap<>();
        BiPredicate<Transaction, Transaction> sameLine =
                (now, then) -> now.line() == then.line() && now.money().equals(then.money());
        BiPredicate<Transaction, Transaction> sameWords =
                (now, then) -> now.remittance().equals(then.remittance())
                        && now.counterparty().equals(then.counterparty())
                        && now.bankReferences().containsAll(then.bankReferences());
        // An entry with a fee inside was one sum then.
        BiPredicate<Transaction, Transaction> sameSum = (now, then) ->
                now.isPartOfBatch() && now.batchAmount().compareTo(then.amount()) == 0 && then.line() <= now.line();
        for (BiPredicate<Transaction, Transaction> fits : List.of(sameLine.and(sameWords), sameLine, sameSum)) {
            BigDecimal owing = BigDecimal.ZERO;
            for (int i = 0; i < listed.size(); i++) {
                Transaction now = listed.get(i);
                if (owing.signum() != 0) {
                    own.put(i, requireNonNull(own.get(i - 1)));
                    owing = owing.subtract(now.amount());
                } else if (!own.containsKey(i)) {
                    Optional<BankEntry> then = unclaimed.stream()
                            .filter(entry ->
                                    entry.account().equals(report.account()) && fits.test(now, entry.transaction()))
                            .findFirst();
                    if (then.isPresent()) {
                        own.put(i, then.get());
                        unclaimed.remove(then.get());
                        owing = then.get().transaction().amount().subtract(now.amount());
                    }
                }
            }
        }
        return own;
    }
}
