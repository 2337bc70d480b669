package org.gridsettle.application.reading;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/**
 * Tells how meter readings came to be what they are. Staff see every version. A participant sees its own resources: the
 * versions that it sent itself, and the others once a statement of that day rests on them.
 */
public record ReadingHistory(Inputs inputs, StatementStore statements, RunStore runs) {
    public static final int MOST_VERSIONS = 500;

    /** Those that the caller may see on a day, in order. */
    public List<Resource> resources(Caller caller, @Nullable PartyId party, LocalDate date) {
        Parties scope = caller.scope(party);
        return inputs.newest().market().resourcesOn(date).stream()
                .filter(resource -> scope.include(resource.party()))
                .sorted(Comparator.comparing(Resource::id, CodePoints.ORDER))
                .toList();
    }

    /** Oldest first, and in each version by time. */
    public List<ReadingChange> of(Caller caller, String resource, LocalDate date) {
        Resource found = resources(caller, null, date).stream()
                .filter(each -> each.id().equals(resource))
                .findAny()
                .orElseThrow(() -> Declined.notFound(
                        "resource " + resource + (caller.isStaff() ? "" : " of yours") + " on " + date));
        List<ReadingChange> changes = new ArrayList<>();
        replay(caller, found.party(), Set.of(resource), date, changes::add);
        return changes;
    }

    /** Hands over, oldest first, the changes that the caller may see to some resources, all of which are one party's. */
    void replay(Caller caller, PartyId owner, Set<String> resources, LocalDate date, Consumer<ReadingChange> receiver) {
        SortedSet<Long> numbers = inputs.results().versionsOfReadings(resources, date);
        if (numbers.size() > MOST_VERSIONS) {
            throw Declined.tooLarge("The readings of " + date + " have " + numbers.size()
                    + " versions, and the limit is " + MOST_VERSIONS + ".");
        }
        long published = publishedVersion(owner, date);
        Set<String> stated = ownedAt(published, owner, resources, date);
        Map<String, SortedMap<OffsetDateTime, MeterReading>> known = new HashMap<>();
        for (long number : numbers) {
            InputVersion version = inputs.versions().find(number).orElseThrow();
            boolean inFull = caller.isStaff() || owner.equals(version.party());
            ReadingChange.Sending sending =
                    inFull ? ReadingChange.Sending.of(version) : ReadingChange.Sending.byOthers(version);
            TradingDay day = inputs.at(number).market().settings().time().day(date);
            DayResults results = inputs.results().at(number, day, resources, ResultTable.METER);
            for (String resource : resources) {
                SortedMap<OffsetDateTime, MeterReading> after =
                        MeterReading.of(results.readings(SeriesKey.Kind.METER.of(resource), day), day);
                Map<OffsetDateTime, MeterReading> before =
                        Objects.requireNonNullElse(known.put(resource, after), Map.of());
                if (inFull || (number <= published && stated.contains(resource))) {
                    Stream.concat(before.keySet().stream(), after.keySet().stream())
                            .distinct()
                            .sorted()
                            .filter(start -> !Objects.equals(before.get(start), after.get(start)))
                            .forEach(start -> receiver.accept(
                                    new ReadingChange(sending, resource, start, before.get(start), after.get(start))));
                }
            }
        }
    }

    /** The inputs of the party's newest statement of the day, or 0 if it has none. */
    private long publishedVersion(PartyId party, LocalDate date) {
        return statements.versions(party, date).stream()
                .reduce((older, newer) -> newer)
                .flatMap(statement -> runs.find(statement.run()))
                .map(run -> run.order().inputVersion())
                .orElse(0L);
    }

    /** A change of owner that no statement shows yet opens none of the former owner's readings. */
    private Set<String> ownedAt(long version, PartyId party, Set<String> resources, LocalDate date) {
        return inputs.at(version).market().resourcesOn(date).stream()
                .filter(resource -> resource.party().equals(party) && resources.contains(resource.id()))
                .map(Resource::id)
                .collect(Collectors.toSet());
    }
}
