package org.gridsettle.domain.bank;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** How a report that is being taken in stands to the earlier reports of each known entry. */
final class ReportContext {
    private final FiledReport report;
    private final ReportHistory history;
    private final List<KnownEntry> known;
    private final List<FiledReport> complements;
    private final Map<LocalDate, List<FiledReport>> repeated = new HashMap<>();
    private final Map<LocalDate, List<DayStatement>> statements = new HashMap<>();

    /** The history has the report. */
    ReportContext(FiledReport report, ReportHistory history, List<KnownEntry> known) {
        this.report = report;
        this.history = history;
        this.known = known;
        this.complements = history.complementsOf(report);
    }

    boolean closesDays() {
        return report.isOfClosedDays();
    }

    /** Two statements of different periods share no transaction. */
    boolean isOnAnotherStatement(KnownEntry entry) {
        if (!closesDays()) {
            return false;
        }
        List<FiledReport> listing = statementsListing(entry);
        return !listing.isEmpty() && listing.stream().noneMatch(report::overlaps);
    }

    /** How another page, or the day's other statement, lists an entry. If one does, this report does not. */
    Optional<Transaction> listingElsewhere(KnownEntry entry) {
        return entry.mentionIn(complements).map(ReportHistory.Mention::transaction);
    }

    /** Whether the report says again what one that listed the entry said. */
    boolean repeats(TransactionDescription seen, KnownEntry entry) {
        LocalDate day = report.dayOf(seen.transaction);
        return entry.mentionIn(repeated.computeIfAbsent(day, unused -> history.repeatedBy(report, day)))
                .filter(mention -> mention.day().equals(day))
                .isPresent();
    }

    /** Whether the report replaces one that listed the entry. */
    boolean corrects(KnownEntry entry) {
        return entry.mentions.stream()
                .anyMatch(mention -> history.replacementOf(mention.report(), mention.day())
                        .filter(report::is)
                        .isPresent());
    }

    /** Whether the report replaces the last that listed the entry, and so withdraws it unless it lists it again. */
    boolean supersedes(KnownEntry entry) {
        return corrects(entry) && entry.mentions.stream().noneMatch(history::stands);
    }

    /** Two notifications may be one wire or two. Their day's statement lists as many as there were. */
    boolean settlesDoubtAbout(TransactionDescription seen, KnownEntry entry) {
        return closesDays()
                && seen.isOfSameDay(entry.original)
                && (entry.waitsInDoubt() || twinsOf(entry).anyMatch(KnownEntry::waitsInDoubt));
    }

    /** Whether the entry's own day has closed with no trace of it, and its references are nothing else's. */
    boolean booksLater(TransactionDescription seen, KnownEntry entry) {
        Transaction notified = entry.original.transaction;
        return closesDays()
                && seen.transaction.booked().isAfter(notified.booked())
                && statementsListing(entry).isEmpty()
                && isFullyListed(notified.booked())
                && !entry.entry.isDoubtful()
                && twinsOf(entry).findAny().isEmpty()
                && known.stream()
                        .noneMatch(other -> other != entry
                                && (other.original.transaction.sharesBankReference(notified) || mayHold(other, entry)));
    }

    /** A bare sum on a statement may be made of entries that were notified one by one. */
    private static boolean mayHold(KnownEntry lump, KnownEntry part) {
        return lump.original.isOfSameDay(part.original)
                && lump.original.isBare()
                && lump.original.amount.abs().cents()
                        > part.original.amount.abs().cents();
    }

    /** Whether the report is, or completes, the whole list of a day. */
    boolean listsAllOf(LocalDate day) {
        return isFullyListed(day) && isPartOfStatement(day);
    }

    /** The statement that lists all of a day, if this report is no part of it and it has none of some entries. */
    Optional<FiledReport> authorityOver(LocalDate day, List<KnownEntry> entries) {
        if (!isFullyListed(day) || isPartOfStatement(day) || report.channel() == BankFile.Channel.HAND) {
            return Optional.empty();
        }
        List<FiledReport> pages = statementsOn(day).stream()
                .flatMap(statement -> statement.pages().stream())
                .toList();
        return Optional.of(statementsOn(day).get(0).source())
                .filter(unused -> entries.stream()
                        .allMatch(entry -> entry.mentionIn(pages).isEmpty()));
    }

    private boolean isFullyListed(LocalDate day) {
        return !statementsOn(day).isEmpty()
                && statementsOn(day).stream()
                        .allMatch(statement -> statement.undetailed().isZero());
    }

    private boolean isPartOfStatement(LocalDate day) {
        return statementsOn(day).stream().anyMatch(statement -> statement.includes(report));
    }

    private List<DayStatement> statementsOn(LocalDate day) {
        return statements.computeIfAbsent(day, history::statementsOn);
    }

    private List<FiledReport> statementsListing(KnownEntry entry) {
        return entry.mentions.stream()
                .filter(mention -> mention.report().isOfClosedDays() && history.stands(mention))
                .map(ReportHistory.Mention::report)
                .toList();
    }

    private Stream<KnownEntry> twinsOf(KnownEntry entry) {
        return known.stream().filter(other -> Objects.equals(other.entry.lookalike(), entry.entry.id()));
    }
}
