package org.gridsettle.application.trading;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.EnergyRows;
import org.gridsettle.application.table.Row;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Span;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/**
 * Gathers readings or schedules that cover whole intervals and have no fault, as nearly all do. At the first row that
 * is otherwise it gives up, and the table is read again row by row, which says what is wrong.
 */
final class BulkEnergy implements EnergyRows {
    private static final int NOWHERE = -1;

    /** One day, with a place for each series that has been named. A day that is not wanted keeps only what is covered. */
    private static final class Day {
        private final TradingDay time;
        private final boolean wanted;
        private final int length;
        private final int intervals;
        private final BitSet covered = new BitSet();
        private @Nullable Readings[] readings = new Readings[0];
        private final BitSet seen = new BitSet();

        Day(TradingDay time, boolean wanted) {
            this.time = time;
            this.wanted = wanted;
            length = time.intervalMinutes();
            intervals = time.intervalCount();
        }
    }

    private record Start(Day day, int interval) {}

    private final Market market;
    private final SeriesKey.Kind kind;
    private final Predicate<LocalDate> wanted;
    private final ReadingMemoryLimit allowance;
    private final RowPeriods timeline;

    private final List<SeriesKey> keys = new ArrayList<>();
    private final List<Start> starts = new ArrayList<>();
    private final Map<LocalDate, Day> days = new HashMap<>();
    private long taken;

    BulkEnergy(Market market, Table table, Predicate<LocalDate> wanted, ReadingMemoryLimit allowance) {
        this.market = market;
        this.wanted = wanted;
        this.allowance = allowance;
        kind = table == Table.METER ? SeriesKey.Kind.METER : SeriesKey.Kind.SCHEDULE;
        timeline = new RowPeriods(market.settings().time(), table);
    }

    static boolean takes(Table table) {
        return table == Table.METER || table == Table.SCHEDULES;
    }

    @Override
    public boolean resource(String name) {
        return market.hasResource(name) && keys.add(kind.of(name));
    }

    @Override
    public boolean start(String text) {
        RowPeriod place = timeline.of(new Row(
                new StandingRow(
                        new Origin("", 0),
                        Map.of(Column.INTERVAL_START, text, Column.MINUTES, Integer.toString(Span.STEP_MINUTES))),
                new Faults()));
        return place != null
                && place.span().startMinute() % place.day().intervalMinutes() == 0
                && starts.add(new Start(
                        days.computeIfAbsent(place.date(), date -> new Day(place.day(), wanted.test(date))),
                        place.firstInterval()));
    }

    @Override
    public boolean row(int resource, int start, int minutes, long millionths, boolean estimated) {
        Start from = starts.get(start);
        Day day = from.day();
        int count = minutes == day.length ? 1 : minutes % day.length == 0 ? minutes / day.length : NOWHERE;
        if (count < 1
                || from.interval() + count > day.intervals
                || (!day.seen.get(resource) && !admit(day, resource))) {
            return false;
        }
        if (!day.wanted) {
            int first = resource * day.intervals + from.interval();
            int next = day.covered.nextSetBit(first);
            day.covered.set(first, first + count);
            return next < 0 || next >= first + count;
        }
        return spread(requireNonNull(day.readings[resource]), from.interval(), count, millionths, estimated);
    }

    /** What the parts of one table gathered, or nothing if two of them have rows that overlap. */
    static Optional<Map<LocalDate, DayResults>> join(List<BulkEnergy> parts) {
        Map<LocalDate, DayResults> results = new HashMap<>();
        for (LocalDate date :
                parts.stream().flatMap(part -> part.days.keySet().stream()).collect(Collectors.toSet())) {
            List<BulkEnergy> having =
                    parts.stream().filter(part -> part.days.containsKey(date)).toList();
            Map<SeriesKey, Readings> series = new HashMap<>();
            Map<SeriesKey, BitSet> covered = new HashMap<>();
            if (!having.stream().allMatch(part -> part.addTo(date, series, covered))) {
                return Optional.empty();
            }
            if (!series.isEmpty()) {
                results.put(date, new DayResults(series, List.of(), List.of()));
            }
        }
        return Optional.of(results);
    }

    private boolean addTo(LocalDate date, Map<SeriesKey, Readings> series, Map<SeriesKey, BitSet> covered) {
        Day day = requireNonNull(days.remove(date));
        for (int number = day.seen.nextSetBit(0); number >= 0; number = day.seen.nextSetBit(number + 1)) {
            if (day.wanted) {
                Readings own = requireNonNull(day.readings[number]);
                Readings others = series.putIfAbsent(keys.get(number), own);
                if (others != null) {
                    giveBack(own.slots());
                    if (!others.putAll(own)) {
                        return false;
                    }
                }
            } else {
                BitSet own = day.covered.get(number * day.intervals, (number + 1) * day.intervals);
                BitSet others = covered.computeIfAbsent(keys.get(number), unused -> new BitSet());
                if (others.intersects(own)) {
                    return false;
                }
                others.or(own);
            }
        }
        return true;
    }

    private void giveBack(long room) {
        taken -= room;
        allowance.take(-room);
    }

    /** Gives back the room that it took. */
    void giveUp() {
        giveBack(taken);
        days.clear();
        starts.clear();
    }

    /** As {@link TradingDay#spread} does for equal parts: what is left over goes a unit each to the first. */
    private static boolean spread(Readings readings, int first, int count, long millionths, boolean estimated) {
        long each = count == 1 ? millionths : millionths / count;
        long left = Math.abs(millionths - each * count);
        for (int part = 0; part < count; part++) {
            if (!readings.put(first + part, part < left ? each + Long.signum(millionths) : each)) {
                return false;
            }
            if (estimated) {
                readings.markEstimated(first + part);
            }
        }
        return true;
    }

    private boolean admit(Day day, int resource) {
        int slots = day.time.intervalCount();
        int places = resource < day.readings.length ? 0 : Math.max(keys.size(), 2 * day.readings.length);
        long room = (day.wanted ? slots : 0)
                + (places == 0 ? 0 : (places - day.readings.length) * (1L + slots / Long.SIZE));
        taken += room;
        allowance.take(room);
        if (places > 0) {
            day.readings = Arrays.copyOf(day.readings, places);
        }
        day.readings[resource] = day.wanted ? new Readings(slots) : null;
        day.seen.set(resource);
        return market.resourceOn(keys.get(resource).subject(), day.time.date()) != null;
    }
}
