package org.gridsettle.domain.bank;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsettle.domain.number.Money;

/**
 * What a whole statement says of one of its days. A balance is derived if it was worked out from another and the entries.
 *
 * @param undetailed what moved the balance and is not listed
 * @param pages the reports that make up the statement, in order
 */
public record DayStatement(
        LocalDate day,
        Money opening,
        boolean openingDerived,
        Money closing,
        boolean closingDerived,
        List<ListedTransaction> listings,
        Money undetailed,
        List<FiledReport> pages) {

    /** The last page has the closing balance. Empty if the statement does not cover the day. */
    static Optional<DayStatement> of(List<FiledReport> pages, LocalDate day) {
        FiledReport first = pages.get(0);
        FiledReport last = pages.get(pages.size() - 1);
        if (day.isBefore(first.heading().firstDay()) || day.isAfter(last.date())) {
            return Optional.empty();
        }
        NavigableMap<LocalDate, List<ListedTransaction>> byDay = new TreeMap<>();
        pages.forEach(page -> page.listings()
                .forEach(listing -> byDay.computeIfAbsent(
                                Collections.min(List.of(page.dayOf(listing.transaction()), last.date())),
                                unused -> new ArrayList<>())
                        .add(listing)));
        Money end = requireNonNull(last.closing());
        Money undetailed = first.opening() == null
                ? Money.of(last.heading().undetailed())
                : end.minus(first.opening()).minus(Money.sum(byDay.values(), ListedTransaction::total));
        boolean isLast = day.equals(last.date());
        Money ownUndetailed = isLast ? undetailed : Money.ZERO;
        Money closing = end.minus(Money.sum(byDay.tailMap(day, false).values(), ListedTransaction::total))
                .minus(undetailed.minus(ownUndetailed));
        List<ListedTransaction> listings = byDay.getOrDefault(day, List.of());
        return Optional.of(new DayStatement(
                day,
                closing.minus(ListedTransaction.total(listings)).minus(ownUndetailed),
                first.opening() == null || !day.equals(first.heading().firstDay()),
                closing,
                !isLast,
                listings,
                ownUndetailed,
                pages));
    }

    /**
     * A day may have several statements, one after another, and a statement several versions. This keeps the best version
     * of each, and puts them in order.
     */
    static List<DayStatement> inSequence(List<DayStatement> versions) {
        List<DayStatement> kept = new ArrayList<>();
        for (DayStatement version : versions) {
            if (kept.stream().noneMatch(other -> other.isVersionOf(version) && !version.isBetterThan(other))) {
                kept.removeIf(version::isVersionOf);
                int before = IntStream.range(0, kept.size())
                        .filter(i -> version.comesBefore(kept.get(i)))
                        .findFirst()
                        .orElse(kept.size());
                kept.add(before, version);
            }
        }
        return kept;
    }

    /** The report that has its closing balance. */
    public FiledReport source() {
        return pages.get(pages.size() - 1);
    }

    public boolean includes(FiledReport report) {
        return pages.stream().anyMatch(report::is);
    }

    private boolean isQuiet() {
        return listings.isEmpty() && undetailed.isZero();
    }

    private boolean isVersionOf(DayStatement other) {
        return opening.equals(other.opening)
                || closing.equals(other.closing)
                || !Collections.disjoint(entries(), other.entries());
    }

    private Set<Long> entries() {
        return listings.stream().flatMap(listing -> listing.entries().stream()).collect(Collectors.toSet());
    }

    /** Banks date an opening balance loosely, so a statement may seem to cover a day of which it knows nothing. */
    private boolean isBetterThan(DayStatement other) {
        boolean sameEnd = closing.equals(other.closing);
        if (isQuiet() != other.isQuiet() && (sameEnd || (isQuiet() ? closingDerived : other.closingDerived))) {
            return other.isQuiet();
        }
        if (sameEnd && undetailed.isZero() != other.undetailed.isZero()) {
            return undetailed.isZero();
        }
        return other.source().precedes(source());
    }

    private boolean comesBefore(DayStatement other) {
        boolean leadsTo = closing.equals(other.opening);
        return leadsTo == other.closing.equals(opening) ? source().precedes(other.source()) : leadsTo;
    }
}
