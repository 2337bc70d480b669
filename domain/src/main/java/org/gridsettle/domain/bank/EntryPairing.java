package org.gridsettle.domain.bank;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.number.Money;

/**
 * Pairs a report's transactions with the known entries that they surely are. An entry stands for one of them at most, so
 * two equal payments in one report stay two.
 */
final class EntryPairing {
    final List<TransactionDescription> reported;
    final List<KnownEntry> known;
    final ReportContext context;
    private final Map<Money, List<KnownEntry>> byAmount;
    private final Map<TransactionDescription, List<KnownEntry>> paired = new HashMap<>();
    private final Map<KnownEntry, TransactionDescription> taken = new HashMap<>();

    EntryPairing(List<TransactionDescription> reported, List<KnownEntry> known, ReportContext context) {
        this.reported = reported;
        this.known = known;
        this.context = context;
        this.byAmount = known.stream().collect(Collectors.groupingBy(entry -> entry.original.amount));
    }

    void pairEqualAmounts() {
        pairBestFirst(entry -> true);
        List<TransactionDescription> contested =
                reported.stream().filter(this::isContested).toList();
        if (!contested.isEmpty()) {
            contested.forEach(seen -> requireNonNull(paired.remove(seen)).forEach(taken::remove));
            pairBestFirst(entry -> !context.supersedes(entry));
        }
        unpaired().forEach(this::pairThroughDuplicate);
    }

    /** The best pairs are made first, so that a weak one takes nothing from them. */
    private void pairBestFirst(Predicate<KnownEntry> eligible) {
        Map<TransactionDescription, TransactionLikeness> best = new HashMap<>();
        unpaired()
                .forEach(seen -> best.put(
                        seen,
                        free(seen.amount)
                                .map(entry -> TransactionLikeness.of(seen, entry, context))
                                .min(Comparator.naturalOrder())
                                .orElse(TransactionLikeness.NONE)));
        for (TransactionLikeness wanted : TransactionLikeness.SURE) {
            unpaired().stream()
                    .filter(seen ->
                            best.getOrDefault(seen, TransactionLikeness.NONE).compareTo(wanted) <= 0)
                    .forEach(seen -> free(seen.amount)
                            .filter(entry ->
                                    TransactionLikeness.of(seen, entry, context) == wanted && !isRedated(seen, entry))
                            .filter(eligible)
                            .findFirst()
                            .ifPresent(entry -> pair(List.of(seen), List.of(entry))));
        }
    }

    /**
     * The mistake that a correction takes back may be worded like a real wire. So words alone keep no entry, if another that
     * stays in the ledger has given the same payer that amount.
     */
    private boolean isContested(TransactionDescription seen) {
        return entriesOf(seen).stream()
                        .anyMatch(entry -> context.supersedes(entry)
                                && TransactionLikeness.BY_WORDS_ALONE.contains(
                                        TransactionLikeness.of(seen, entry, context)))
                && withAmount(seen.amount)
                        .filter(rival -> rival.counts() && rival.wentToPayerOf(seen) && !isAccountedFor(rival, seen))
                        .filter(rival -> !isUntaken(rival) || !context.supersedes(rival))
                        .anyMatch(rival -> TransactionLikeness.of(seen, rival, context) != TransactionLikeness.NONE);
    }

    /** If the entry went to this transaction's payer, a transaction of nobody in particular does not prove it to be another. */
    boolean isAccountedFor(KnownEntry entry, TransactionDescription seen) {
        return listingOf(entry)
                .filter(other -> !entry.wentToPayerOf(seen) || seen.hasPayerOf(other))
                .isPresent();
    }

    /** A correction that changes the value date changes the interest, so the entry is posted anew. */
    private boolean isRedated(TransactionDescription seen, KnownEntry entry) {
        return context.supersedes(entry)
                && seen.isOfSameSort(entry.original)
                && !seen.transaction.valueDate().equals(entry.original.transaction.valueDate());
    }

    /** An entry that was marked as a duplicate lends its references to its twin. It hides no second payment. */
    private void pairThroughDuplicate(TransactionDescription seen) {
        withAmount(seen.amount)
                .filter(entry -> entry.is(LedgerEvidence.State.DISCOUNTED) && isUntaken(entry))
                .filter(entry -> TransactionLikeness.SURE.contains(TransactionLikeness.of(seen, entry, context)))
                .findFirst()
                .ifPresent(duplicate -> twinOf(duplicate, seen).ifPresent(twin -> {
                    pair(List.of(seen), List.of(twin));
                    taken.put(duplicate, seen);
                }));
    }

    private Optional<KnownEntry> twinOf(KnownEntry duplicate, TransactionDescription seen) {
        Predicate<KnownEntry> isNamed = entry -> Objects.equals(duplicate.entry.lookalike(), entry.entry.id());
        List<KnownEntry> possible = withAmount(seen.amount)
                .filter(entry ->
                        entry.counts() && TransactionLikeness.of(seen, entry, context) != TransactionLikeness.NONE)
                .sorted(Comparator.comparing(entry -> !isNamed.test(entry)))
                .toList();
        boolean anyOfSameDay = possible.stream().anyMatch(entry -> seen.isOfSameDay(entry.original));
        // A move between the ISO's accounts has no twin, and a lump sum has none of its own amount.
        boolean standsAlone = known.stream()
                .filter(isNamed)
                .allMatch(entry -> entry.counts() && !entry.original.amount.equals(seen.amount));
        return standsAlone && (possible.isEmpty() || !duplicate.entry.isDoubtful())
                ? Optional.of(duplicate)
                : possible.stream()
                        .filter(entry -> anyOfSameDay ? seen.isOfSameDay(entry.original) : isNamed.test(entry))
                        .filter(entry -> isUntaken(entry) && !entry.wentToAnotherThanPayerOf(seen))
                        .findFirst();
    }

    void pair(List<TransactionDescription> transactions, List<KnownEntry> entries) {
        transactions.forEach(seen -> paired.put(seen, entries));
        entries.forEach(entry -> taken.put(entry, transactions.get(0)));
    }

    List<KnownEntry> entriesOf(TransactionDescription seen) {
        return paired.getOrDefault(seen, List.of());
    }

    List<TransactionDescription> unpaired() {
        return reported.stream().filter(seen -> !paired.containsKey(seen)).toList();
    }

    Stream<KnownEntry> withAmount(Money amount) {
        return byAmount.getOrDefault(amount, List.of()).stream();
    }

    Stream<KnownEntry> free(Money amount) {
        return withAmount(amount).filter(this::isFree);
    }

    /** Whether its cash is in the ledger, and neither this report nor its other pages account for it. */
    boolean isFree(KnownEntry entry) {
        return isUntaken(entry) && entry.counts();
    }

    private boolean isUntaken(KnownEntry entry) {
        return listingOf(entry).isEmpty();
    }

    /** The transaction of this report, or of another of its pages, that the entry stands for. */
    Optional<Transaction> listingOf(KnownEntry entry) {
        return Optional.ofNullable(taken.get(entry))
                .map(seen -> seen.transaction)
                .or(() -> context.listingElsewhere(entry));
    }
}
