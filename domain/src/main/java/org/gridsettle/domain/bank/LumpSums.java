package org.gridsettle.domain.bank;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridsettle.domain.number.Money;

/** One report may give as one sum what another gives in parts, and either may come first. */
final class LumpSums {
    /** Transactions that may have been reported as one sum. A batch is one that its own report says was. */
    private record Group<T>(List<T> members, List<TransactionDescription> parts, boolean isBatch) {
        Money total() {
            return Money.sum(parts, part -> part.amount);
        }
    }

    private final EntryPairing pairing;
    private final ReportContext context;

    LumpSums(EntryPairing pairing) {
        this.pairing = pairing;
        this.context = pairing.context;
    }

    void pair() {
        for (Group<TransactionDescription> group : reportedGroups()) {
            pairing.free(group.total())
                    .filter(lump -> group.members().stream()
                            .allMatch(part -> pairing.entriesOf(part).isEmpty()))
                    .filter(lump -> isSure(lump.original, group, group.members().get(0), lump))
                    .findFirst()
                    .ifPresent(lump -> pairing.pair(group.members(), List.of(lump)));
        }
        Map<Money, List<Group<KnownEntry>>> groups = knownGroups();
        for (TransactionDescription lump : pairing.unpaired()) {
            groups.getOrDefault(lump.amount, List.of()).stream()
                    .filter(group -> group.members().stream().allMatch(pairing::isFree))
                    .filter(group -> isSure(lump, group, lump, group.members().get(0)))
                    .findFirst()
                    .ifPresent(group -> pairing.pair(List.of(lump), group.members()));
        }
    }

    /** For each transaction that may be a part of a known entry, or a sum of several, one such entry. */
    Map<TransactionDescription, KnownEntry> possibleTwins() {
        Map<TransactionDescription, KnownEntry> twins = new HashMap<>();
        for (Group<TransactionDescription> group : reportedGroups()) {
            pairing.free(group.total())
                    .filter(lump -> isPossible(lump.original, group, lump))
                    .findFirst()
                    .ifPresent(lump -> group.members().forEach(part -> twins.put(part, lump)));
        }
        Map<Money, List<Group<KnownEntry>>> groups = knownGroups();
        for (TransactionDescription seen : pairing.reported) {
            groups.getOrDefault(seen.amount, List.of()).stream()
                    .filter(group -> isPossible(seen, group, group.members().get(0)))
                    .findFirst()
                    .ifPresent(group -> twins.put(seen, group.members().get(0)));
        }
        List<KnownEntry> sharedOut = pairing.known.stream()
                .filter(entry ->
                        pairing.isFree(entry) && entry.is(LedgerEvidence.State.USED) && entry.original.isBare())
                .toList();
        List<KnownEntry> linked = pairing.known.stream()
                .filter(entry -> entry.descriptions()
                        .anyMatch(other -> isLinked(other) || !other.amount.equals(entry.original.amount)))
                .toList();
        for (TransactionDescription seen : pairing.reported) {
            (isLinked(seen) ? pairing.known : linked)
                    .stream()
                            .filter(entry -> entry.descriptions().anyMatch(other -> overlaps(seen, other, entry)))
                            .filter(entry -> pairing.isFree(entry) && !context.isOnAnotherStatement(entry))
                            .findFirst()
                            .ifPresent(entry -> twins.putIfAbsent(seen, entry));
            sharedOut.stream()
                    .filter(lump -> mayHold(lump, seen))
                    .findFirst()
                    .ifPresent(lump -> twins.putIfAbsent(seen, lump));
        }
        return twins;
    }

    /** A clerk has given some of a bare sum to this transaction's payer. */
    private boolean mayHold(KnownEntry lump, TransactionDescription seen) {
        boolean notifiedApart = !context.closesDays()
                && seen.isOfSameSort(lump.original)
                && seen.compareReferences(lump.original) == TransactionDescription.ByReference.DIFFERENT;
        return !notifiedApart
                && seen.isOfSameDay(lump.original)
                && seen.amount.signum() == lump.original.amount.signum()
                && seen.amount.abs().cents() < lump.original.amount.abs().cents()
                && lump.wentToPayerOf(seen)
                && !context.isOnAnotherStatement(lump);
    }

    private static boolean isLinked(TransactionDescription description) {
        return description.transaction.isPartOfBatch()
                || !description.transaction.particulars().detailsMessage().isEmpty();
    }

    /** The sums do not agree, or only some of the parts are at hand. */
    private static boolean overlaps(TransactionDescription seen, TransactionDescription other, KnownEntry entry) {
        boolean sameAsPart = seen.amount.equals(other.amount) && !other.amount.equals(entry.original.amount);
        return (seen.isNear(other) && (seen.isDetailedBy(other) || other.isDetailedBy(seen)))
                || (seen.isOfSameDay(other)
                        && !seen.contradicts(other)
                        && (sameAsPart || isBatchOf(seen, other) || isBatchOf(other, seen)));
    }

    private static boolean isBatchOf(TransactionDescription lump, TransactionDescription part) {
        return part.transaction.isPartOfBatch()
                && !lump.transaction.isPartOfBatch()
                && part.transaction.batchAmount().compareTo(lump.transaction.amount()) == 0;
    }

    private boolean isSure(TransactionDescription lump, Group<?> group, TransactionDescription seen, KnownEntry entry) {
        boolean pointedTo = group.parts().stream().allMatch(lump::isDetailedBy);
        boolean sameBatch = group.isBatch()
                && (context.repeats(seen, entry)
                        || group.parts().stream()
                                .allMatch(part -> (lump.isOfSameDay(part) || lump.isByHand())
                                        && lump.transaction.sharesBankReference(part.transaction)));
        return (pointedTo || sameBatch) && fits(lump, group, entry);
    }

    private boolean isPossible(TransactionDescription lump, Group<?> group, KnownEntry entry) {
        return fits(lump, group, entry)
                && group.parts().stream()
                        .allMatch(part -> lump.isOfSameDay(part)
                                && !(lump.isOfSameSort(part)
                                        && lump.compareReferences(part)
                                                == TransactionDescription.ByReference.DIFFERENT));
    }

    private boolean fits(TransactionDescription lump, Group<?> group, KnownEntry entry) {
        return !lump.transaction.isPartOfBatch()
                && !context.isOnAnotherStatement(entry)
                && group.parts().stream().allMatch(part -> lump.isNear(part) && !lump.contradicts(part));
    }

    private List<Group<TransactionDescription>> reportedGroups() {
        return groupsOf(pairing.unpaired(), Function.identity());
    }

    private Map<Money, List<Group<KnownEntry>>> knownGroups() {
        return groupsOf(pairing.known.stream().filter(pairing::isFree).toList(), entry -> entry.original).stream()
                .collect(Collectors.groupingBy(Group::total));
    }

    /** Each batch; each message's transactions; and those of one side of each message, day and reference. */
    private static <T> List<Group<T>> groupsOf(List<T> items, Function<T, TransactionDescription> described) {
        List<Group<T>> groups = new ArrayList<>();
        batchesOf(items, described)
                .forEach(batch -> groups.add(
                        new Group<>(batch, batch.stream().map(described).toList(), true)));
        List<Function<TransactionDescription, List<?>>> keys = List.of(
                part -> List.of(part.message()),
                part -> List.of(part.message(), part.amount.signum()),
                part -> List.of(part.transaction.booked(), part.amount.signum()),
                part -> List.of(part.transaction.bankReferences(), part.amount.signum()));
        keys.forEach(key -> items.stream()
                .collect(Collectors.groupingBy(described.andThen(key), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(members -> members.size() > 1)
                .forEach(members -> groups.add(
                        new Group<>(members, members.stream().map(described).toList(), false))));
        return groups;
    }

    /** A batch's parts come one after another. */
    private static <T> List<List<T>> batchesOf(List<T> items, Function<T, TransactionDescription> described) {
        List<List<T>> batches = new ArrayList<>();
        List<T> parts = new ArrayList<>();
        BigDecimal whole = BigDecimal.ZERO;
        BigDecimal sum = BigDecimal.ZERO;
        for (T item : items) {
            Transaction part = described.apply(item).transaction;
            if (parts.isEmpty() || part.batchAmount().compareTo(whole) != 0) {
                parts = new ArrayList<>();
                whole = part.batchAmount();
                sum = BigDecimal.ZERO;
            }
            if (part.isPartOfBatch()) {
                parts.add(item);
                sum = sum.add(part.amount());
            }
            if (part.isPartOfBatch() && sum.compareTo(whole) == 0) {
                batches.add(parts);
                parts = new ArrayList<>();
            }
        }
        return batches;
    }
}
