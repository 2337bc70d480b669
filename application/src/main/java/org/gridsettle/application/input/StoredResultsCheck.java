package org.gridsettle.application.input;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.TariffSchedule;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;

/** Checks that a revision of the standing data still fits the results that are stored. */
record StoredResultsCheck(ResultsStore results, StandingRevision revision, Market before, Market after) {

    /** Results are stored by trading day and interval, so what those are cannot change under them. */
    void requireSameTime(Faults faults) {
        MarketTime was = before.settings().time();
        MarketTime is = after.settings().time();
        if ((was.zone().equals(is.zone()) && was.intervalMinutes() == is.intervalMinutes()) || results.isEmpty()) {
            requireSameTariffs(faults);
            return;
        }
        String setting = was.zone().equals(is.zone()) ? "interval_minutes" : "time_zone";
        String cause = "the stored results are in " + was.intervalMinutes() + "-minute intervals and the zone "
                + was.zone() + ", which can no longer change";
        faults.add(faultAt(Table.MARKET, setting, Column.VALUE, cause));
        // Every row would now be placed by the wrong intervals.
        faults.refuseIfAny();
    }

    /** A published month keeps its tariff for ever, and stored results keep their intervals. */
    private void requireSameTariffs(Faults faults) {
        TariffSchedule was = before.settings().tariffs();
        TariffSchedule is = after.settings().tariffs();
        if (was.changes().equals(is.changes())) {
            return;
        }
        List<YearMonth> published = results.publishedMonths();
        Optional<YearMonth> reached = Stream.concat(
                        results.months().stream(),
                        results.daysOf(before.resourceIds()).values().stream()
                                .flatMap(Set::stream)
                                .map(YearMonth::from))
                .filter(month -> !was.inForce(month).equals(is.inForce(month)))
                .filter(month -> published.contains(month)
                        || !before.settings()
                                .time()
                                .on(month.atDay(1))
                                .equals(after.settings().time().on(month.atDay(1))))
                .min(Comparator.naturalOrder());
        if (reached.isPresent()) {
            YearMonth month = reached.get();
            faults.add(faultAt(
                    Table.MARKET,
                    "tariff",
                    Column.VALUE,
                    published.contains(month)
                            ? month + " has been published under the " + was.inForce(month)
                                    + " tariff, and stays under it; date the change after the last published month"
                            : month + " has results that are stored in the intervals of the " + was.inForce(month)
                                    + " tariff; withdraw those first, or date the change later"));
            faults.refuseIfAny();
        }
    }

    /** New dates must not leave a resource's stored results outside them. */
    void requireResourcesInForce() {
        Set<String> changed = changesTo(Table.RESOURCES)
                .map(StoredResultsCheck::subjectOf)
                .filter(before::hasResource)
                .collect(Collectors.toSet());
        Faults faults = new Faults();
        results.daysOf(changed).forEach((resource, dates) -> {
            Optional<LocalDate> outside = dates.stream()
                    .filter(date -> after.resourceOn(resource, date) == null)
                    .findFirst();
            if (outside.isPresent()) {
                String cause = "it has stored results on " + outside.get()
                        + ", which would be outside its dates; withdraw those first";
                faults.add(faultAt(Table.RESOURCES, resource, Column.RESOURCE, cause));
            }
        });
        faults.refuseIfAny();
    }

    /** At the revision's row for a subject. One that was withdrawn has no row left to point to. */
    private Fault faultAt(Table table, String subject, Column column, String cause) {
        return changesTo(table)
                .filter(entry -> subjectOf(entry).equals(subject))
                .flatMap(entry -> entry.rows().stream())
                .findFirst()
                .map(row -> row.origin().fault(column.header(), row.get(column), cause))
                .orElse(Fault.absent(table.fileName(), table.key().get(0).header(), subject, cause));
    }

    private Stream<StandingEntry> changesTo(Table table) {
        return revision.changes().stream().filter(entry -> entry.table() == table);
    }

    private static String subjectOf(StandingEntry entry) {
        return entry.keyParts().get(0);
    }
}
