package org.gridsettle.domain.reconciliation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.LedgerEvidence;
import org.gridsettle.domain.bank.ReportHistory;
import org.gridsettle.domain.bank.Sightings;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.number.Money;

/**
 * The entries that the ledger counts and that no statement lists by name. Some stand for what a statement has in another
 * guise. Equal amounts alone never prove that: one party's dropped payment and another's double would cancel.
 */
final class UnlistedEntries {
    private final ReportHistory history;
    private final List<PostedEntry> rest;
    private final Map<Long, LocalDate> placed = new HashMap<>();

    UnlistedEntries(List<PostedEntry> unlisted, ReportHistory history) {
        this.rest = new ArrayList<>(unlisted);
        this.history = history;
    }

    /** Those that nothing has accounted for. */
    List<PostedEntry> rest() {
        return List.copyOf(rest);
    }

    /** The day of what it stands for, or else its own. */
    LocalDate dayOf(PostedEntry entry) {
        return placed.getOrDefault(entry.id(), entry.booked());
    }

    /**
     * Finds the originals, among a day's entries, of those on its statement that a clerk has marked as duplicates. Returns
     * those that have none.
     */
    List<PostedEntry> standFor(List<PostedEntry> duplicates, LocalDate day) {
        List<PostedEntry> open = new ArrayList<>(duplicates);
        List<Function<PostedEntry, Object>> groupings = List.of(
                PostedEntry::id, entry -> Optional.ofNullable(entry.entry().lookalike()), entry -> day);
        for (Function<PostedEntry, Object> grouping : groupings) {
            for (List<PostedEntry> group : grouped(open, grouping)) {
                if (take(originalsOf(group, day), Money.sum(group, PostedEntry::uncounted), day)) {
                    open.removeAll(group);
                }
            }
        }
        return open;
    }

    /** Whether its original is of another day: the twin that was named, or a wire that was entered by hand. */
    boolean standForOnAnotherDay(PostedEntry duplicate, LocalDate day) {
        return take(
                rest.stream()
                        .filter(entry -> Objects.equals(duplicate.entry().lookalike(), entry.id())
                                || (entry.isByHand() && Sightings.areNear(entry.booked(), day)))
                        .map(List::of),
                duplicate.uncounted(),
                day);
    }

    /**
     * Whether a duplicate's original is on the statement under another wire's line, and that wire's own entry is unlisted. It
     * happens when a bare entry is paired with the wrong one of two equal wires.
     */
    boolean standForCrossed(PostedEntry duplicate, PostedEntry listed, Transaction line, LocalDate day) {
        return Sightings.mayBeSame(
                        duplicate.entry().transaction(), listed.entry().transaction())
                && take(
                        standingOn(day).stream()
                                .filter(entry ->
                                        Sightings.mayBeSame(line, entry.entry().transaction()))
                                .map(List::of),
                        duplicate.uncounted(),
                        day);
    }

    /** Whether the day's entries are just what its statement gives no details of. */
    boolean standForUndetailed(Money amount, LocalDate day) {
        List<PostedEntry> ofDay = standingOn(day);
        return take(Stream.concat(Stream.of(ofDay), ofDay.stream().map(List::of)), amount, day)
                || wereEnteredFor(amount, day);
    }

    /** Whether a payment that was never posted has been entered since, or has come in another report. */
    boolean standForDropped(Transaction dropped, LocalDate day) {
        return take(
                rest.stream()
                        .filter(entry -> entry.isByHand() || (entry.booked().equals(day) && stands(entry)))
                        .filter(entry ->
                                Sightings.mayBeSame(dropped, entry.entry().transaction())
                                        && Sightings.areNear(entry.booked(), day))
                        .map(List::of),
                dropped.money(),
                day);
    }

    /** Whether a clerk has entered an amount by hand since a day, which is how a difference with no name is put right. */
    boolean wereEnteredFor(Money amount, LocalDate day) {
        return take(
                rest.stream()
                        .filter(entry -> entry.isByHand() && !entry.booked().isBefore(day))
                        .map(List::of),
                amount,
                day);
    }

    /** A bank may leave off its statement both a mistake and its reversal, and a clerk may enter the opposite of a mistake. */
    void cancelReversals() {
        for (PostedEntry reversal : rest()) {
            boolean undoes =
                    reversal.isByHand() || reversal.entry().transaction().nature() == Transaction.Nature.REVERSAL;
            Stream<List<PostedEntry>> pairs = rest.stream()
                    .filter(other -> reversal.isByHand()
                            ? !stands(other)
                            : other.booked().equals(reversal.booked()))
                    .map(other -> List.of(other, reversal));
            if (undoes && rest.contains(reversal)) {
                take(pairs, Money.ZERO, reversal.booked());
            }
        }
    }

    /** Whether a person or a report that has not been replaced vouches for it. */
    boolean stands(PostedEntry entry) {
        List<ReportHistory.Mention> mentions = history.mentionsOf(entry.id());
        return mentions.isEmpty() ? entry.isByHand() : mentions.stream().anyMatch(history::stands);
    }

    /** The twin that was named, alone or with the rest of its report; then any one entry of the day, or all of them. */
    private Stream<List<PostedEntry>> originalsOf(List<PostedEntry> duplicates, LocalDate day) {
        // A clerk who calls an entry a duplicate, when nothing suggested it, may be mistaken.
        List<PostedEntry> ofDay = rest.stream()
                .filter(entry -> entry.booked().equals(day))
                .filter(entry -> duplicates.stream()
                        .anyMatch(duplicate -> duplicate.entry().isDoubtful()
                                || !Sightings.contradict(
                                        duplicate.entry().transaction(),
                                        entry.entry().transaction(),
                                        LedgerEvidence.NONE)))
                .toList();
        List<PostedEntry> named = ofDay.stream()
                .filter(entry -> Objects.equals(duplicates.get(0).entry().lookalike(), entry.id()))
                .toList();
        return Stream.of(
                        Stream.of(named),
                        grouped(ofDay, this::fileOf).stream().filter(group -> !Collections.disjoint(group, named)),
                        ofDay.stream().map(List::of),
                        Stream.of(ofDay))
                .flatMap(Function.identity());
    }

    private boolean take(Stream<List<PostedEntry>> choices, Money amount, LocalDate day) {
        Optional<List<PostedEntry>> found = choices.filter(entries -> !entries.isEmpty()
                        && Money.sum(entries, PostedEntry::counted).equals(amount))
                .findFirst();
        found.ifPresent(entries -> {
            entries.forEach(entry -> placed.put(entry.id(), day));
            rest.removeAll(entries);
        });
        return found.isPresent();
    }

    private List<PostedEntry> standingOn(LocalDate day) {
        return rest.stream()
                .filter(entry -> entry.booked().equals(day) && stands(entry))
                .toList();
    }

    private Object fileOf(PostedEntry entry) {
        return history.mentionsOf(entry.id()).stream()
                .findFirst()
                .map(mention -> mention.report().file());
    }

    private static Collection<List<PostedEntry>> grouped(List<PostedEntry> entries, Function<PostedEntry, Object> key) {
        return entries.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
