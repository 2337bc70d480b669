package org.gridsettle.application.reading;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/** A party's meter data in the form that it is sent in: a row for each resource and interval, filled where the reader knows it. */
public record MeterTemplates(ReadingHistory history, Inputs inputs) {
    public static final int MOST_ROWS = 300_000;

    public static final String HEADER =
            Table.METER.columns().stream().map(Column::header).collect(Collectors.joining(","));

    /** Under {@link #HEADER}, by day, resource and time. With a resource, of that alone. */
    public List<List<?>> rows(Caller caller, PartyId party, Days days, @Nullable String resource) {
        MarketTime time = inputs.outline().settings().time();
        List<List<?>> rows = new ArrayList<>();
        for (LocalDate date : days.dates()) {
            List<String> ids = history.resources(caller, party, date).stream()
                    .map(Resource::id)
                    .filter(id -> resource == null || id.equals(resource))
                    .toList();
            TradingDay day = time.day(date);
            if (rows.size() + (long) ids.size() * SeriesKey.Kind.METER.slots(day) > MOST_ROWS) {
                throw Declined.tooLarge(
                        "A template holds at most " + MOST_ROWS + " rows. Ask for one day, or for one resource.");
            }
            rows.addAll(rowsOf(caller, party, ids, day));
        }
        if (rows.isEmpty()) {
            throw Declined.notFound(
                    "resource " + (resource == null ? "" : resource + " ") + "of " + party + " on " + days);
        }
        return rows;
    }

    private List<List<?>> rowsOf(Caller caller, PartyId party, List<String> resources, TradingDay day) {
        Map<List<Object>, ReadingChange> latest = new HashMap<>();
        history.replay(
                caller,
                party,
                Set.copyOf(resources),
                day.date(),
                change -> latest.put(List.of(change.resource(), change.start()), change));
        List<List<?>> rows = new ArrayList<>();
        for (String resource : resources) {
            for (int slot = 0; slot < SeriesKey.Kind.METER.slots(day); slot++) {
                OffsetDateTime start = day.startOf(slot);
                Optional<MeterReading> reading = Optional.ofNullable(latest.get(List.<Object>of(resource, start)))
                        .map(ReadingChange::after);
                rows.add(Arrays.asList(
                        resource,
                        start,
                        day.intervalMinutes(),
                        reading.map(MeterReading::mwh).orElse(null),
                        reading.filter(MeterReading::estimated).isPresent() ? "estimated" : null));
            }
        }
        return rows;
    }
}
