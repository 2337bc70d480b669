package org.gridsettle.domain.reconciliation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.domain.bank.DayStatement;
import org.gridsettle.domain.bank.FiledReport;
import org.gridsettle.domain.bank.ListedTransaction;
import org.gridsettle.domain.bank.ReportHistory;
import org.gridsettle.domain.bank.Sightings;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** Finds the open items of one account. At the end of each statement they come to the bank's balance less the ledger's. */
final class OpenItemSearch {
    private final String account;
    private final ReportHistory history;
    private final NavigableMap<LocalDate, List<DayStatement>> statements;
    private final Map<Long, PostedEntry> entries = new LinkedHashMap<>();
    private final Map<Long, LocalDate> listedOn = new HashMap<>();
    private final Set<Long> crossed = new HashSet<>();
    private final UnlistedEntries unlisted;
    private final List<OpenItem> items = new ArrayList<>();

    OpenItemSearch(
            String account,
            ReportHistory history,
            NavigableMap<LocalDate, List<DayStatement>> statements,
            List<PostedEntry> posted) {
        this.account = account;
        this.history = history;
        this.statements = statements;
        posted.forEach(entry -> entries.put(entry.id(), entry));
        statements.forEach((day, closing) -> listedIn(closing).forEach(entry -> listedOn.putIfAbsent(entry.id(), day)));
        unlisted = new UnlistedEntries(
                posted.stream()
                        .filter(entry -> !listedOn.containsKey(entry.id())
                                && !entry.counted().isZero())
                        .toList(),
                history);
        findDuplicatesOfNothing();
        unlisted.cancelReversals();
        statements.forEach(this::compareListings);
        history.days().stream().filter(day -> !statements.containsKey(day)).forEach(this::findDropped);
        compareBalances();
        unlisted.rest().forEach(entry -> itemOf(entry).ifPresent(items::add));
        items.sort(Comparator.comparing(OpenItem::day));
    }

    List<OpenItem> items() {
        return List.copyOf(items);
    }

    LocalDate dayOf(PostedEntry entry) {
        return listedOn.getOrDefault(entry.id(), unlisted.dayOf(entry));
    }

    private List<PostedEntry> listedIn(List<DayStatement> closing) {
        return closing.stream()
                .flatMap(statement -> statement.listings().stream())
                .flatMap(listing -> listing.entries().stream())
                .distinct()
                .map(id -> requireNonNull(entries.get(id)))
                .toList();
    }

    /** Each day's own entries are tried first, so that no day takes an original that another needs. */
    private void findDuplicatesOfNothing() {
        Map<LocalDate, List<PostedEntry>> left = new TreeMap<>();
        statements.forEach((day, closing) -> left.put(
                day,
                unlisted.standFor(
                        listedIn(closing).stream()
                                .filter(entry -> !entry.uncounted().isZero())
                                .toList(),
                        day)));
        left.forEach((day, duplicates) -> duplicates.stream()
                .filter(entry -> !unlisted.standForOnAnotherDay(entry, day) && !isCrossed(entry, day))
                .forEach(entry -> add(
                        day,
                        OpenItem.Kind.NOT_IN_LEDGER,
                        entry.uncounted(),
                        entry.id(),
                        requireNonNull(statements.get(day)).get(0).source().file(),
                        "The statement lists bank entry " + entry.id()
                                + ", which was taken out of the ledger, and no other entry stands for it.")));
    }

    /** Only an entry that another report brought can have been paired with the wrong line, and only with one. */
    private boolean isCrossed(PostedEntry duplicate, LocalDate day) {
        for (DayStatement statement : requireNonNull(statements.get(day))) {
            for (ListedTransaction listing : statement.listings()) {
                for (long id : listing.entries()) {
                    PostedEntry listed = requireNonNull(entries.get(id));
                    if (listed.uncounted().isZero()
                            && !statement.includes(history.mentionsOf(id).get(0).report())
                            && !crossed.contains(id)
                            && unlisted.standForCrossed(duplicate, listed, listing.transaction(), day)) {
                        crossed.add(id);
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private void compareListings(LocalDate day, List<DayStatement> closing) {
        long file = closing.get(closing.size() - 1).source().file();
        for (DayStatement statement : closing) {
            statement.listings().forEach(listing -> addIfDropped(listing, day, file));
            if (!statement.undetailed().isZero() && !unlisted.standForUndetailed(statement.undetailed(), day)) {
                add(
                        day,
                        OpenItem.Kind.NO_DETAIL,
                        statement.undetailed(),
                        null,
                        statement.source().file(),
                        "The statement's totals include this, and it has no details.");
            }
        }
    }

    /** With no statement to go by, a payment that several reports tell of is taken as one. */
    private void findDropped(LocalDate day) {
        List<Transaction> dropped = new ArrayList<>();
        for (FiledReport report : history.standingOn(day)) {
            List<Transaction> earlier = new ArrayList<>(dropped);
            for (ListedTransaction listing : report.listings()) {
                Transaction transaction = listing.transaction();
                if (listing.entries().isEmpty() && report.dayOf(transaction).equals(day)) {
                    earlier.stream()
                            .filter(other -> Sightings.mayBeSame(transaction, other))
                            .findFirst()
                            .ifPresentOrElse(earlier::remove, () -> {
                                dropped.add(transaction);
                                addIfDropped(listing, day, report.file());
                            });
                }
            }
        }
    }

    private void addIfDropped(ListedTransaction listing, LocalDate day, long file) {
        Transaction transaction = listing.transaction();
        if (listing.entries().isEmpty() && !unlisted.standForDropped(transaction, day)) {
            add(
                    day,
                    OpenItem.Kind.NOT_IN_LEDGER,
                    transaction.money(),
                    null,
                    file,
                    "Line " + transaction.line() + " of bank file " + file
                            + " was taken for a repeat, and was never posted.");
        }
    }

    /** What the other items leave unexplained where each statement opens. */
    private void compareBalances() {
        NavigableMap<LocalDate, Money> explained = new TreeMap<>();
        entries.values().forEach(entry -> explained.merge(dayOf(entry), entry.counted(), Money::plus));
        items.forEach(item -> explained.merge(item.day(), item.amount(), Money::plus));
        unlisted.rest()
                .forEach(entry ->
                        itemOf(entry).ifPresent(item -> explained.merge(item.day(), item.amount(), Money::plus)));
        Money soFar = Money.ZERO;
        for (LocalDate day : statements.keySet()) {
            List<DayStatement> closing = requireNonNull(statements.get(day));
            SortedMap<LocalDate, Money> before = explained.headMap(day);
            soFar = soFar.plus(Money.sum(before.values()));
            before.clear();
            Money atOpening = closing.get(0).opening().minus(soFar);
            Money atClosing = closing.get(closing.size() - 1)
                    .closing()
                    .minus(closing.get(0).opening())
                    .minus(Objects.requireNonNullElse(explained.remove(day), Money.ZERO));
            boolean isFirst = day.equals(statements.firstKey());
            addUnexplained(day, isFirst, atOpening, closing.get(0), explained);
            addUnexplained(day, false, atClosing, closing.get(closing.size() - 1), explained);
            soFar = closing.get(closing.size() - 1).closing();
        }
    }

    private void addUnexplained(
            LocalDate day, boolean isFirst, Money amount, DayStatement statement, Map<LocalDate, Money> later) {
        if (amount.isZero()) {
            return;
        }
        List<PostedEntry> before = unlisted.rest();
        if (unlisted.wereEnteredFor(amount, day)) {
            // It no longer explains anything on its own day.
            before.stream()
                    .filter(entry -> !unlisted.rest().contains(entry) && !statements.containsKey(entry.booked()))
                    .forEach(
                            entry -> later.merge(entry.booked(), entry.counted().negate(), Money::plus));
        } else if (isFirst) {
            add(
                    day,
                    OpenItem.Kind.OPENING_BALANCE,
                    amount,
                    null,
                    statement.source().file(),
                    "The first statement opens at " + statement.opening() + ", and the ledger then held "
                            + statement.opening().minus(amount) + ".");
        } else {
            add(
                    day,
                    OpenItem.Kind.BALANCE_GAP,
                    amount,
                    null,
                    statement.source().file(),
                    "The bank's balance moved by this much between two statements, and no entry accounts for it.");
        }
    }

    /** An entry of a day that has no statement yet is no difference, unless no report vouches for it any more. */
    private Optional<OpenItem> itemOf(PostedEntry entry) {
        String name = "Bank entry " + entry.id();
        List<ReportHistory.Mention> mentions = history.mentionsOf(entry.id());
        if (!unlisted.stands(entry)) {
            return Optional.of(
                    mentions.isEmpty()
                            ? against(
                                    entry,
                                    OpenItem.Kind.POSTED_TWICE,
                                    name + " repeats an earlier entry." + twinOf(entry))
                            : against(
                                    entry,
                                    OpenItem.Kind.WITHDRAWN,
                                    name + " is from a report that the bank has since corrected or deleted."));
        }
        return Optional.of(entry)
                .filter(unused -> statements.containsKey(entry.booked()))
                .map(unused -> against(
                        entry,
                        OpenItem.Kind.NOT_ON_STATEMENT,
                        name + " is in the ledger, and the day's statement does not list it." + twinOf(entry)));
    }

    private OpenItem against(PostedEntry entry, OpenItem.Kind kind, String explanation) {
        Long file = history.mentionsOf(entry.id()).stream()
                .findFirst()
                .map(mention -> mention.report().file())
                .orElse(null);
        return new OpenItem(account, entry.booked(), kind, entry.counted().negate(), entry.id(), file, explanation);
    }

    private String twinOf(PostedEntry entry) {
        return Optional.ofNullable(entry.entry().lookalike())
                .or(() -> entries.values().stream()
                        .filter(other ->
                                other.id() != entry.id() && !other.counted().isZero())
                        .filter(other -> Objects.equals(other.entry().lookalike(), entry.id())
                                || (other.booked().equals(entry.booked())
                                        && Sightings.mayBeSame(
                                                other.entry().transaction(),
                                                entry.entry().transaction())))
                        .map(PostedEntry::id)
                        .findFirst())
                .map(twin -> " It may be the same money as bank entry " + twin + ".")
                .orElse("");
    }

    private void add(
            LocalDate day, OpenItem.Kind kind, Money amount, @Nullable Long entry, long file, String explanation) {
        items.add(new OpenItem(account, day, kind, amount, entry, file, explanation));
    }
}
