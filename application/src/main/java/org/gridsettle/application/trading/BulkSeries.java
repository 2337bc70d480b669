package org.gridsettle.application.trading;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.EnergyRows;
import org.gridsettle.application.table.Row;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.table.TablesInUse;
import org.gridsettle.domain.calendar.Span;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/**
 * Gathers the rows of a large table that cover whole periods and have no fault, as nearly all do. At the first row that
 * is otherwise it gives up, and the table is read again row by row, which says what is wrong.
 */
final class BulkSeries implements EnergyRows {
    private final Market market;
    private final Table table;
    private final Predicate<LocalDate> wanted;
    private final ReadingMemoryLimit memory;
    private final RowPeriods periods;
    private final TablesInUse inUse;
    private final Map<LocalDate, BulkDay> days = new HashMap<>();

    /** A node's price has the number that it was told under, times two, and its congestion part the next. */
    private final List<SeriesKey> keys = new ArrayList<>();

    // Arrays, since each of millions of rows looks these up.
    private int[] marketMinutes = new int[0];
    private Start[] starts = new Start[0];
    private int startCount;
    private long taken;

    private record Start(BulkDay day, int minute, int interval) {}

    BulkSeries(Market market, Table table, Predicate<LocalDate> wanted, ReadingMemoryLimit memory) {
        this.market = market;
        this.table = table;
        this.wanted = wanted;
        this.memory = memory;
        periods = new RowPeriods(market.settings().time(), table);
        inUse = new TablesInUse(market.settings());
    }

    static boolean takes(Table table) {
        return Set.of(Table.METER, Table.SCHEDULES, Table.DISPATCH, Table.LMPS).contains(table);
    }

    /** What the parts of one table gathered, or nothing if two of them have rows that overlap. */
    static Optional<Map<LocalDate, DayResults>> join(List<BulkSeries> parts) {
        Map<LocalDate, DayResults> results = new HashMap<>();
        for (LocalDate date :
                parts.stream().flatMap(part -> part.days.keySet().stream()).collect(Collectors.toSet())) {
            Map<SeriesKey, Readings> series = new HashMap<>();
            Map<SeriesKey, BitSet> covered = new HashMap<>();
            for (BulkSeries part : parts) {
                BulkDay day = part.days.remove(date);
                if (day != null && !day.addTo(series, covered, part.keys, room -> part.take(-room))) {
                    return Optional.empty();
                }
            }
            if (!series.isEmpty()) {
                results.put(date, new DayResults(series, List.of(), List.of()));
            }
        }
        return Optional.of(results);
    }

    @Override
    public boolean resource(String name) {
        if (table.key().size() == 1) {
            return market.hasResource(name)
                    && name(
                            Span.STEP_MINUTES,
                            (table == Table.METER ? SeriesKey.Kind.METER : SeriesKey.Kind.SCHEDULE).of(name));
        }
        String subject = name.substring(0, name.indexOf(','));
        EnergyMarket run = Arrays.stream(EnergyMarket.values())
                .filter(each -> name.equals(subject + "," + Keyword.of(each)))
                .findFirst()
                .orElse(null);
        if (run == null) {
            return false;
        }
        return table == Table.LMPS
                ? subject.matches("[A-Za-z0-9][ -~]*")
                        && name(run.minutes(), run.price().of(subject))
                        && name(run.minutes(), run.congestion().of(subject))
                : market.hasResource(subject)
                        && run.dispatch()
                                .map(kind -> name(run.minutes(), kind.of(subject)))
                                .orElse(false);
    }

    @Override
    public boolean start(String text) {
        RowPeriod place = periods.of(new Row(
                new StandingRow(
                        new Origin("", 0),
                        Map.of(Column.INTERVAL_START, text, Column.MINUTES, Integer.toString(Span.STEP_MINUTES))),
                new Faults()));
        if (place == null
                || place.span().startMinute() % place.day().intervalMinutes() != 0
                || !inUse.on(place.date()).contains(table)) {
            return false;
        }
        if (startCount == starts.length) {
            starts = Arrays.copyOf(starts, 2 * startCount + 1);
        }
        BulkDay day = days.computeIfAbsent(place.date(), date -> new BulkDay(place.day(), wanted.test(date)));
        starts[startCount++] = new Start(day, place.span().startMinute(), place.firstInterval());
        return true;
    }

    @Override
    public boolean row(int resource, int start, int minutes, long millionths, boolean estimated) {
        Start from = starts[start];
        return fits(resource, from, minutes)
                && from.day().spread(resource, from.interval(), minutes, millionths, estimated);
    }

    @Override
    public boolean price(int node, int start, int minutes, long price, long congestion) {
        return price(2 * node, starts[start], minutes, price)
                && (congestion == NO_CONGESTION || price(2 * node + 1, starts[start], minutes, congestion));
    }

    /** Gives back the room that it took. */
    void giveUp() {
        take(-taken);
        days.clear();
        starts = new Start[0];
    }

    private boolean price(int series, Start from, int minutes, long price) {
        int period = marketMinutes[series];
        return fits(series, from, minutes) && from.day().fill(series, from.minute() / period, minutes / period, price);
    }

    private boolean fits(int series, Start from, int minutes) {
        int period = marketMinutes[series];
        return from.day().takesIn(from.minute(), minutes)
                && (period == Span.STEP_MINUTES || (from.minute() % period == 0 && minutes % period == 0))
                && (from.day().has(series) || admit(from.day(), series));
    }

    private boolean admit(BulkDay day, int series) {
        SeriesKey key = keys.get(series);
        day.admit(series, key.kind(), keys.size(), this::take);
        if (table == Table.LMPS) {
            return true;
        }
        Resource resource = market.resourceOn(key.subject(), day.date());
        return resource != null && !(table == Table.DISPATCH && resource.isControlAreaGrossLoad());
    }

    private boolean name(int minutes, SeriesKey key) {
        if (keys.size() == marketMinutes.length) {
            marketMinutes = Arrays.copyOf(marketMinutes, 2 * keys.size() + 1);
        }
        marketMinutes[keys.size()] = minutes;
        return keys.add(key);
    }

    private void take(long room) {
        taken += room;
        memory.take(room);
    }
}
