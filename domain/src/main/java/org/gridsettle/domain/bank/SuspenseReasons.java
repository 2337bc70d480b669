package org.gridsettle.domain.bank;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The reasons for which a transaction must wait for a clerk, once all that is sure has been paired. */
final class SuspenseReasons {
    private final FiledReport report;
    private final ReportHistory history;
    private final EntryPairing pairing;

    private final Map<TransactionDescription, KnownEntry> lumpTwins;
    private final List<KnownEntry> free;
    private final Map<List<Object>, Integer> equalsSoFar = new HashMap<>();

    SuspenseReasons(FiledReport report, ReportHistory history, EntryPairing pairing) {
        this.report = report;
        this.history = history;
        this.pairing = pairing;

        this.lumpTwins = new LumpSums(pairing).possibleTwins();
        this.free = pairing.known.stream().filter(pairing::isFree).toList();
    }

    /** To be asked once for each transaction. */
    Optional<Sightings.Doubt> about(TransactionDescription seen) {
        LocalDate day = report.dayOf(seen.transaction);
        return twinOf(seen)
                .map(twin -> naming(twin, "It may be bank entry %d again. The reports do not prove it either way."))
                .or(() -> Optional.ofNullable(lumpTwins.get(seen))
                        .map(twin -> naming(
                                twin, "It may be bank entry %d again, as part of a lump sum or as the whole of one.")))
                .or(() -> otherVersionOf(seen, day)
                        .map(twin -> naming(twin, "It may be bank entry %d again, which was reported differently.")))
                .or(
                        () -> history.possibleReplacementOf(report, day)
                                .map(
                                        correction -> new Sightings.Doubt(
                                                null,
                                                "Bank file " + correction.file()
                                                        + " corrects or deletes its day, and which of the two the bank made first cannot be told.")))
                .or(() -> pairing.context
                        .authorityOver(day, pairing.entriesOf(seen))
                        .map(statement -> new Sightings.Doubt(
                                null,
                                "The statement of " + day + ", in bank file " + statement.file()
                                        + ", does not list it.")));
    }

    private static Sightings.Doubt naming(KnownEntry twin, String why) {
        return new Sightings.Doubt(twin.entry, why.replace("%d", Long.toString(twin.entry.id())));
    }

    /** Of three equal payments that may repeat two entries, one is surely new. */
    private Optional<KnownEntry> twinOf(TransactionDescription seen) {
        List<KnownEntry> possible = pairing.withAmount(seen.amount)
                .filter(entry -> entry.counts() && !pairing.entriesOf(seen).contains(entry))
                .filter(entry -> !pairing.isAccountedFor(entry, seen)
                        && TransactionLikeness.of(seen, entry, pairing.context) != TransactionLikeness.NONE)
                .sorted(Comparator.comparing((KnownEntry entry) -> !seen.isOfSameDay(entry.original))
                        .thenComparing(entry -> !entry.resembles(seen)))
                .toList();
        int before = pairing.entriesOf(seen).isEmpty()
                ? equalsSoFar.merge(List.of(possible, seen.words()), 1, Integer::sum) - 1
                : 0;
        return possible.stream().skip(before).findFirst();
    }

    /** A bank may change an amount between its notification and its statement, or between two statements. */
    private Optional<KnownEntry> otherVersionOf(TransactionDescription seen, LocalDate day) {
        boolean listsAll = pairing.context.listsAllOf(day);
        return free.stream()
                .filter(entry ->
                        seen.isOfSameDay(entry.original) && seen.amount.signum() == entry.original.amount.signum())
                .filter(entry -> !entry.waitsInDoubt() && !pairing.context.isOnAnotherStatement(entry))
                .filter(entry -> {
                    TransactionDescription original = entry.original;
                    boolean shareReference = seen.compareReferences(original).agree();
                    if (seen.amount.equals(original.amount)) {
                        return listsAll
                                && TransactionLikeness.of(seen, entry, pairing.context) == TransactionLikeness.NONE;
                    }
                    return listsAll
                            ? shareReference || entry.resembles(seen)
                            : shareReference && !seen.isOfSameSort(original) && !seen.contradicts(original);
                })
                .findFirst();
    }
}
