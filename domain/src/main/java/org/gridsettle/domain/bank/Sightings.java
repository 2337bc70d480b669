package org.gridsettle.domain.bank;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether two reports tell of the same transaction. Nothing else does. It pairs what is sure ({@link EntryPairing}, by
 * {@link TransactionLikeness}, and {@link LumpSums}), finds what a correction has withdrawn, and says what is left in doubt
 * ({@link SuspenseReasons}).
 */
public final class Sightings {
    /** How far apart two reports may date one entry. */
    public static final int DAYS_APART = 5;

    public enum Verdict {
        NEW,
        KNOWN,
        /** It is one part of a batch that is known as a lump sum. */
        PART_OF_KNOWN,
        /** It may be known, and only a person can tell. */
        DOUBTFUL
    }

    public record Sighting(
            Transaction transaction,
            Verdict verdict,
            @Nullable BankEntry known) {}

    /** Why no party may be credited until a clerk has looked, and the entry that may be the same money. */
    public record Doubt(@Nullable BankEntry twin, String why) {}

    /**
     * What one reported transaction is.
     *
     * @param same the entries that surely stand for it
     * @param doubt what forbids matching it by rule, whether it is new or explains an entry that waits
     * @param replacedIn the file that has already corrected or deleted it
     */
    public record Finding(
            Transaction transaction,
            List<BankEntry> same,
            @Nullable Doubt doubt,
            @Nullable Long replacedIn) {}

    /** A finding for each of a report's transactions, in order, and the entries that it takes back. */
    public record Findings(List<Finding> transactions, List<BankEntry> withdrawn) {}

    private Sightings() {}

    /** The known entries are those of the same account. The report is added to the history. */
    public static Findings of(FiledReport report, ReportHistory history, List<BankEntry> known, LedgerEvidence ledger) {
        history.add(report);
        NavigableSet<LocalDate> days = new TreeSet<>(report.days());
        report.transactions().forEach(each -> days.addAll(List.of(each.booked(), each.valueDate())));
        List<KnownEntry> near = known.stream()
                .filter(entry -> isNear(entry.transaction(), days))
                .map(entry -> new KnownEntry(entry, history, ledger))
                .toList();
        List<TransactionDescription> all = report.transactions().stream()
                .map(each -> new TransactionDescription(each, report.channel(), report.heading(), ledger))
                .toList();
        Map<TransactionDescription, Long> replaced = new HashMap<>();
        all.forEach(seen -> history.replacementOf(report, report.dayOf(seen.transaction))
                .ifPresent(correction -> replaced.put(seen, correction.file())));
        ReportContext context = new ReportContext(report, history, near);
        EntryPairing pairing = new EntryPairing(
                all.stream().filter(seen -> !replaced.containsKey(seen)).toList(), near, context);
        pairing.pairEqualAmounts();
        new LumpSums(pairing).pair();

        List<KnownEntry> withdrawn = near.stream()
                .filter(entry ->
                        context.supersedes(entry) && pairing.listingOf(entry).isEmpty())
                .filter(entry -> !entry.is(LedgerEvidence.State.REMOVED))
                .toList();
        withdrawn.forEach(KnownEntry::withdraw);
        SuspenseReasons doubts = new SuspenseReasons(report, history, pairing);
        return new Findings(
                all.stream()
                        .map(seen -> {
                            List<KnownEntry> same = pairing.entriesOf(seen);
                            boolean matchable = !replaced.containsKey(seen)
                                    && same.stream().allMatch(entry -> entry.is(LedgerEvidence.State.UNTOUCHED));
                            return new Finding(
                                    seen.transaction,
                                    entriesOf(same),
                                    matchable ? doubts.about(seen).orElse(null) : null,
                                    replaced.get(seen));
                        })
                        .toList(),
                entriesOf(withdrawn));
    }

    /** For transactions of which neither the report nor the ledger is at hand. The known entries are of their account. */
    public static List<Sighting> of(List<Transaction> reported, BankFile.Channel channel, List<BankEntry> known) {
        if (reported.isEmpty()) {
            return List.of();
        }
        FiledReport report = FiledReport.notifying(0, 0, "", channel, reported)
                .with(reported.stream()
                        .map(each -> new ListedTransaction(each, List.of()))
                        .toList());
        return of(report, new ReportHistory(List.of()), known, LedgerEvidence.NONE).transactions().stream()
                .map(Sightings::sightingOf)
                .toList();
    }

    /** Whether two reports may give these days to one entry. */
    public static boolean areNear(LocalDate one, LocalDate other) {
        return Math.abs(ChronoUnit.DAYS.between(one, other)) <= DAYS_APART;
    }

    /** Whether nothing in the words of two reports' transactions shows them to be different ones. */
    public static boolean mayBeSame(Transaction one, Transaction other) {
        return one.money().equals(other.money()) && !contradict(one, other, LedgerEvidence.NONE);
    }

    /** Whether they name different parties, invoices or payouts. */
    public static boolean contradict(Transaction one, Transaction other, LedgerEvidence ledger) {
        return TransactionWording.of(one, ledger).contradicts(TransactionWording.of(other, ledger));
    }

    private static Sighting sightingOf(Finding finding) {
        Transaction seen = finding.transaction();
        if (finding.same().isEmpty()) {
            return finding.doubt() == null
                    ? new Sighting(seen, Verdict.NEW, null)
                    : new Sighting(seen, Verdict.DOUBTFUL, finding.doubt().twin());
        }
        BankEntry known = finding.same().get(0);
        boolean isPart = seen.isPartOfBatch() && !known.transaction().money().equals(seen.money());
        return new Sighting(seen, isPart ? Verdict.PART_OF_KNOWN : Verdict.KNOWN, known);
    }

    private static boolean isNear(Transaction known, NavigableSet<LocalDate> days) {
        return days.contains(known.valueDate())
                || !days.subSet(
                                known.booked().minusDays(DAYS_APART),
                                true,
                                known.booked().plusDays(DAYS_APART),
                                true)
                        .isEmpty();
    }

    private static List<BankEntry> entriesOf(List<KnownEntry> known) {
        return known.stream().map(each -> each.entry).toList();
    }
}
