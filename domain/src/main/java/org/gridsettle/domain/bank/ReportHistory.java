package org.gridsettle.domain.bank;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridsettle.domain.number.Money;

/**
 * All that the bank has reported of one account. It tells which reports still stand, which belong together, and which
 * days they close. The answers do not depend on the order of import, wherever the bank's own order can be told. It is for
 * one thread.
 */
public final class ReportHistory {
    /** A listing, with the report that has it. */
    public record Mention(FiledReport report, Transaction transaction) {
        public LocalDate day() {
            return report.dayOf(transaction);
        }
    }

    private final NavigableMap<LocalDate, NavigableSet<FiledReport>> byDay = new TreeMap<>();
    private final Map<String, NavigableSet<FiledReport>> pagesByStatement = new HashMap<>();
    private final Map<Long, List<Mention>> byEntry = new HashMap<>();

    /** In the order of import. */
    public ReportHistory(Collection<FiledReport> reports) {
        reports.forEach(this::add);
    }

    /** A report may be added before it is posted, and again with its entries afterwards. */
    public void add(FiledReport report) {
        if (report.heading().kind() == ReportHeading.Kind.TEST) {
            return;
        }
        report.days().forEach(day -> put(byDay, day, report));
        if (report.heading().page() > 0) {
            put(pagesByStatement, report.heading().statement(), report);
        }
        report.listings()
                .forEach(listing -> listing.entries()
                        .forEach(entry -> byEntry.computeIfAbsent(entry, unused -> new ArrayList<>())
                                .add(new Mention(report, listing.transaction()))));
    }

    private static <K> void put(Map<K, NavigableSet<FiledReport>> index, K key, FiledReport report) {
        NavigableSet<FiledReport> reports =
                index.computeIfAbsent(key, unused -> new TreeSet<>(FiledReport.AS_IMPORTED));
        reports.remove(report);
        reports.add(report);
    }

    /** The days that any report says something about. */
    public NavigableSet<LocalDate> days() {
        return Collections.unmodifiableNavigableSet(byDay.navigableKeySet());
    }

    /** Oldest first. */
    public List<Mention> mentionsOf(long entry) {
        return byEntry.getOrDefault(entry, List.of());
    }

    /** An entry keeps only some of what its first report said. This restores the rest. */
    public BankEntry inFull(BankEntry entry) {
        return originOf(entry)
                .map(first -> new BankEntry(
                        entry.id(),
                        entry.account(),
                        entry.channel(),
                        first.transaction(),
                        entry.lookalike(),
                        entry.remark()))
                .orElse(entry);
    }

    Optional<Mention> originOf(BankEntry entry) {
        return mentionsOf(entry.id()).stream()
                .findFirst()
                .filter(first -> first.report().channel() == entry.channel()
                        && first.transaction()
                                .money()
                                .equals(entry.transaction().money()));
    }

    public boolean stands(Mention mention) {
        return replacementOf(mention.report(), mention.day()).isEmpty();
    }

    public List<FiledReport> standingOn(LocalDate day) {
        return on(day).filter(report -> replacementOf(report, day).isEmpty()).toList();
    }

    /** The statements that close a day, in order. There is none until all the pages of one have come. */
    public List<DayStatement> statementsOn(LocalDate day) {
        return DayStatement.inSequence(versionsOn(day));
    }

    /** The report that has corrected or deleted what another said of a day. */
    Optional<FiledReport> replacementOf(FiledReport report, LocalDate day) {
        return on(day).filter(later -> replaces(later, report)).findFirst();
    }

    /** A correction or deletion from another file, of which it cannot be told whether it was made after a report. */
    Optional<FiledReport> possibleReplacementOf(FiledReport report, LocalDate day) {
        return on(day).filter(other -> !report.heading().replacesDay()
                        && other.file() != report.file()
                        && other.compareCreation(report) == 0
                        && overrules(other, report))
                .findFirst();
    }

    /** The other reports that list the same transactions of a day: its copies, and statements that close where it does. */
    List<FiledReport> repeatedBy(FiledReport report, LocalDate day) {
        List<DayStatement> versions = versionsOn(day);
        Stream<FiledReport> closingAlike = versions.stream()
                .filter(own -> own.includes(report))
                .flatMap(own -> versions.stream()
                        .filter(other -> other.closing().equals(own.closing()) && !other.includes(report)))
                .flatMap(other -> other.pages().stream());
        return Stream.concat(on(day).filter(other -> !other.is(report) && other.isCopyOf(report)), closingAlike)
                .toList();
    }

    /** The reports that list other transactions than this one does: its other pages, and its day's other statements. */
    List<FiledReport> complementsOf(FiledReport report) {
        if (report.heading().page() > 0) {
            List<FiledReport> issued =
                    pagesWith(report).filter(report::wasIssuedWith).toList();
            boolean pagedAnew = issued.stream()
                    .anyMatch(
                            other -> other.heading().page() == report.heading().page() && !other.isCopyOf(report));
            return pagesWith(report)
                    .filter(other -> !pagedAnew
                            && other.heading().page() != report.heading().page())
                    .filter(other ->
                            report.wasIssuedWith(other) || report.isPageBefore(other) || other.isPageBefore(report))
                    .toList();
        }
        List<FiledReport> rest = new ArrayList<>(standingOn(report.date()));
        rest.removeIf(other -> !mayAdjoin(report, other));
        List<FiledReport> chain = new ArrayList<>(List.of(report));
        for (int i = 0; i < chain.size(); i++) {
            FiledReport link = chain.get(i);
            List<FiledReport> adjoining = rest.stream()
                    .filter(other -> leadsTo(link, other) || leadsTo(other, link))
                    .toList();
            rest.removeAll(adjoining);
            chain.addAll(adjoining);
        }
        return chain.subList(1, chain.size());
    }

    private static boolean mayAdjoin(FiledReport one, FiledReport other) {
        return one.channel() == other.channel()
                && one.date().equals(other.date())
                && Stream.of(one, other)
                        .allMatch(report -> report.heading().isFinal()
                                && report.heading().page() == 0
                                && report.opening() != null
                                && report.closing() != null)
                && !Objects.equals(one.opening(), other.opening())
                && !Objects.equals(one.closing(), other.closing());
    }

    private static boolean leadsTo(FiledReport one, FiledReport next) {
        return Objects.equals(one.closing(), next.opening());
    }

    private static boolean replaces(FiledReport later, FiledReport report) {
        ReportHeading heading = report.heading();
        boolean sameStatement = later.channel() == report.channel()
                && later.heading().statement().equals(heading.statement());
        if (overrules(later, report)) {
            // One group may list an account more than once.
            return report.precedes(later)
                    && !(sameStatement && later.file() == report.file() && later.compareCreation(report) == 0);
        }
        // camt has no corrections. Its banks issue the statement again.
        return sameStatement
                && report.channel() == BankFile.Channel.CAMT
                && Stream.of(heading, later.heading()).allMatch(each -> each.closesDay() && each.page() == 0)
                && later.date().equals(report.date())
                && report.opening() != null
                && report.opening().equals(later.opening())
                && report.compareCreation(later) < 0;
    }

    /** The other format's statement is the authority, until there is a newer statement. */
    private static boolean overrules(FiledReport correction, FiledReport report) {
        return correction.heading().replacesDay()
                && (correction.channel() == report.channel()
                        || correction.heading().closesDay()
                        || !report.isOfClosedDays());
    }

    private List<DayStatement> versionsOn(LocalDate day) {
        NavigableSet<FiledReport> ends = new TreeSet<>(FiledReport.AS_IMPORTED);
        standingOn(day)
                .forEach(report -> Stream.concat(Stream.of(report), pagesWith(report))
                        .filter(page -> page.heading().closesDay())
                        .forEach(ends::add));
        return ends.stream()
                .flatMap(end -> pagesEndingWith(end).flatMap(pages -> DayStatement.of(pages, day)).stream())
                .toList();
    }

    /** Empty while a page is missing. A statement may also lie on some pages of a longer message, and then it adds up. */
    private Optional<List<FiledReport>> pagesEndingWith(FiledReport end) {
        List<FiledReport> pages = new ArrayList<>(List.of(end));
        for (Optional<FiledReport> before = pageBefore(end);
                before.isPresent() && !pages.contains(before.get());
                before = pageBefore(pages.get(0))) {
            pages.add(0, before.get());
        }
        boolean numberedWhole =
                pages.get(0).heading().page() <= 1 && end.heading().lastPage();
        boolean hasOtherPages = pagesWith(end)
                .anyMatch(other -> other.wasIssuedWith(end)
                        && pages.stream()
                                .noneMatch(page ->
                                        page.heading().page() == other.heading().page()));
        return Optional.of(pages).filter(all -> numberedWhole || (addUp(all) && !hasOtherPages));
    }

    private static boolean addUp(List<FiledReport> pages) {
        FiledReport first = pages.get(0);
        return first.heading().opensPeriod()
                && requireNonNull(first.opening())
                        .plus(Money.sum(pages, page -> ListedTransaction.total(page.listings())))
                        .equals(pages.get(pages.size() - 1).closing());
    }

    /** Pages that have no numbers still join at an interim balance. */
    private Optional<FiledReport> pageBefore(FiledReport page) {
        Stream<FiledReport> before = page.heading().page() > 0
                ? pagesWith(page).filter(other -> other.isPageBefore(page))
                : on(page.date())
                        .filter(other -> !page.heading().opensPeriod()
                                && !other.heading().closesDay()
                                && mayAdjoin(other, page)
                                && leadsTo(other, page));
        return before.reduce((one, other) -> page.wasIssuedWith(one) == page.wasIssuedWith(other)
                ? (one.precedes(other) ? other : one)
                : page.wasIssuedWith(one) ? one : other);
    }

    private Stream<FiledReport> pagesWith(FiledReport page) {
        return pagesByStatement.getOrDefault(page.heading().statement(), Collections.emptyNavigableSet()).stream()
                .filter(other -> !other.is(page) && other.isPagedWith(page));
    }

    private Stream<FiledReport> on(LocalDate day) {
        return byDay.getOrDefault(day, Collections.emptyNavigableSet()).stream();
    }
}
