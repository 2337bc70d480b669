package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Estimates;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.PartyId;

/** What a day's calculators have written so far. Of the workings, it keeps only those under inquiry. */
final class DayBook {
    private final LocalDate date;
    private final Inquiry inquiry;
    private final PostedLines lines;
    private final Map<String, SortedMap<String, Tally<PartyId>>> sums = new TreeMap<>();
    private final Map<DaySummary.Item, List<Figure>> items = new LinkedHashMap<>();
    private Estimates estimates = Estimates.NONE;

    DayBook(LocalDate date, Inquiry inquiry) {
        this.date = date;
        this.inquiry = inquiry;
        lines = new PostedLines(date, inquiry);
    }

    PostedLines lines() {
        return lines;
    }

    void add(Determinant determinant, String location, PartyId party, Figure figure) {
        add(sumsOf(determinant, location), party, figure);
    }

    void add(Determinant determinant, String location, Tally<PartyId> figures) {
        Tally<PartyId> parties = sumsOf(determinant, location);
        figures.forEach((party, figure) -> add(parties, party, figure));
    }

    void addItem(DaySummary.Item item, List<Figure> figures) {
        if (items.put(
                        item,
                        figures.stream()
                                .map(figure -> inquiry.keep(item.party(), figure))
                                .toList())
                != null) {
            throw new IllegalStateException(item + " was added twice");
        }
    }

    void report(Estimates more) {
        estimates = estimates.plus(more);
    }

    SettledDay close(boolean usedOtherDays) {

        return new SettledDay(lines.sorted(), new DaySummary(date, sums, items), estimates, usedOtherDays);
    }

    private Tally<PartyId> sumsOf(Determinant determinant, String location) {
        return sums.computeIfAbsent(determinant.name(), unused -> new TreeMap<>(CodePoints.ORDER))
                .computeIfAbsent(location, unused -> Tally.byParty());
    }

    private void add(Tally<PartyId> parties, PartyId party, Figure figure) {
        if (inquiry.isInto(party)) {
            parties.add(party, figure);
        } else {
            parties.addBare(party, figure);
        }
    }
}
