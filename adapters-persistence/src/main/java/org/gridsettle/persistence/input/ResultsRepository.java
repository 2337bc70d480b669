package org.gridsettle.persistence.input;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gridsettle.application.input.ResultsStore;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.SeriesKey;
import org.gridsettle.persistence.access.Sql;

/** A version's rows never change, so a day can be read as of one with no transaction around it. */
@ApplicationScoped
class ResultsRepository implements ResultsStore {
    private static final int MANY_SUBJECTS = 100;

    private final Sql sql;
    private final SeriesRows series;
    private final DispatchRows dispatch;

    ResultsRepository(Sql sql) {
        this.sql = sql;
        series = new SeriesRows(sql);
        dispatch = new DispatchRows(sql);
    }

    @Override
    public DayResults at(long version, TradingDay day) {
        return new DayResults(
                series.at(version, day),
                dispatch.instructionsAt(version, day.date()),
                dispatch.mustOffersAt(version, day.date()));
    }

    @Override
    public DayResults at(long version, TradingDay day, Set<String> subjects) {
        return new DayResults(
                series.at(version, day, subjects, List.of(SeriesKey.Kind.values())),
                dispatch.instructionsAt(version, day.date(), subjects),
                List.of());
    }

    @Override
    public DayResults at(long version, TradingDay day, Set<String> subjects, ResultTable table) {
        List<SeriesKey.Kind> kinds = Arrays.stream(SeriesKey.Kind.values())
                .filter(kind -> ResultTable.of(kind) == table)
                .toList();
        // Few resources have awards, so reading them all is quicker than looking for each of a zone's.
        if (table == ResultTable.ANCILLARY && subjects.size() > MANY_SUBJECTS) {
            return new DayResults(series.sifted(version, day, subjects, kinds), List.of(), List.of());
        }
        return new DayResults(
                kinds.isEmpty() ? Map.of() : series.at(version, day, subjects, kinds),
                table == ResultTable.INSTRUCTIONS ? dispatch.instructionsAt(version, day.date(), subjects) : List.of(),
                List.of());
    }

    @Override
    @Transactional(Transactional.TxType.MANDATORY)
    public long add(long version, LocalDate date, DayResults before, DayResults after) {
        int changes = series.add(version, date, before.series(), after.series())
                + dispatch.addInstructions(version, date, before.instructions(), after.instructions())
                + dispatch.addMustOffers(version, date, before.mustOffers(), after.mustOffers());
        if (changes > 0) {
            sql.update("insert into input_day (trade_date, version) values (?, ?)", date, version);
        }
        return changes;
    }

    @Override
    public boolean isEmpty() {
        return sql.list("select true from input_day limit 1", row -> true).isEmpty();
    }

    @Override
    public Map<String, SortedSet<LocalDate>> daysOf(Set<String> resources) {
        Map<String, SortedSet<LocalDate>> days = new TreeMap<>();
        if (resources.isEmpty()) {
            return days;
        }
        String[] kinds = Arrays.stream(SeriesKey.Kind.values())
                .filter(kind -> kind.subject() == SeriesKey.Subject.RESOURCE)
                .map(Enum::name)
                .toArray(String[]::new);
        sql.each(
                """
                select distinct subject, trade_date
                from (select distinct on (subject, trade_date, kind, detail) subject, trade_date, size
                      from (select subject, trade_date, kind, detail, version, cardinality(units) + coalesce(length(packed), 0) as size
                            from input_series where kind = any (?)
                            union all
                            select subject, trade_date, 'instructions', '', version, cardinality(intervals)
                            from input_instructions
                            union all
                            select subject, trade_date, 'must offer', '', version, cardinality(intervals)
                            from input_must_offer) as results
                      where subject = any (?)
                      order by subject, trade_date, kind, detail, version desc) as newest
                where size > 0
                """,
                row -> days.computeIfAbsent(row.getString(1), unused -> new TreeSet<>())
                        .add(row.getObject(2, LocalDate.class)),
                kinds,
                resources.toArray(String[]::new));
        return days;
    }

    @Override
    public Set<Long> versionsTouching(YearMonth month, long upToVersion) {
        return Set.copyOf(sql.list(
                "select version from input_day where trade_date between ? and ? and version <= ?",
                row -> row.getLong(1),
                month.atDay(1),
                month.atEndOfMonth(),
                upToVersion));
    }

    @Override
    public SortedSet<Long> versionsOfReadings(Set<String> resources, LocalDate date) {
        return new TreeSet<>(sql.list(
                "select version from input_series where trade_date = ? and kind = ? and subject = any (?)",
                row -> row.getLong(1),
                date,
                SeriesKey.Kind.METER.name(),
                resources.toArray(String[]::new)));
    }

    @Override
    public Set<LocalDate> daysChanged(YearMonth month, long afterVersion, long upToVersion) {
        return Set.copyOf(sql.list(
                "select trade_date from input_day where trade_date between ? and ? and version > ? and version <= ?",
                row -> row.getObject(1, LocalDate.class),
                month.atDay(1),
                month.atEndOfMonth(),
                afterVersion,
                upToVersion));
    }

    @Override
    public List<YearMonth> months() {
        return sql.list("""
                select first_day from (select distinct date_trunc('month', trade_date)::date as first_day
                                       from input_day join input_version on number = version where party is null) as loaded
                where exists (select from input_series newest
                              where trade_date >= first_day and trade_date < (first_day + interval '1 month')::date and (packed is not null or cardinality(units) > 0)
                                and version = (select max(version) from input_series other
                                               where (other.trade_date, other.kind, other.subject, other.detail) = (newest.trade_date, newest.kind, newest.subject, newest.detail)))
                union select first_day from run join publication on run = id order by 1
                """, row -> YearMonth.from(row.getObject(1, LocalDate.class)));
    }

    @Override
    public List<YearMonth> publishedMonths() {
        return sql.list(
                "select distinct first_day from run join publication on run = id order by 1",
                row -> YearMonth.from(row.getObject(1, LocalDate.class)));
    }
}
