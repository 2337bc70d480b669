package org.gridsettle.persistence.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.application.run.RunDay;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.DayOutcome;
import org.gridsettle.domain.statement.MonthProgress;
import org.gridsettle.domain.tariff.EditionId;
import org.gridsettle.persistence.access.Sql;

/** The table {@code run_part}. */
@ApplicationScoped
class RunDayRepository implements RunDays {
    private static final String PARTS =
            " part.*, input_version, product_version, tariff, edition from run_part part join run on id = part.run ";

    private final Sql sql;
    private final SummaryRows summaries;

    RunDayRepository(Sql sql) {
        this.sql = sql;
        summaries = new SummaryRows(sql);
    }

    void addSettled(long run, LocalDate date, DayOutcome outcome) {
        summaries.add(run, date, outcome);
        add(run, date, run, run);
    }

    void add(long run, LocalDate date, long settledBy, long linesIn) {
        sql.update(
                "insert into run_part (run, trade_date, settled_by, lines_in) values (?, ?, ?, ?)",
                run,
                date,
                settledBy,
                linesIn);
    }

    void clear(long run) {
        sql.update("delete from run_part where run = ?", run);
        sql.update("delete from run_summary where run = ?", run);
    }

    @Override
    public long latestPublication() {
        return sql.list("select coalesce(max(number), 0) from publication", row -> row.getLong(1))
                .get(0);
    }

    @Override
    public MonthProgress progress(YearMonth month) {
        return sql.list("""
                select coalesce(max(to_day - first_day + 1) filter (where stage = 'PRELIMINARY'), 0),
                       coalesce(max(to_day - first_day + 1) filter (where stage = 'FINAL'), 0)
                from run join publication on run = id where first_day = ?
                """, row -> new MonthProgress(month, row.getInt(1), row.getInt(2)), month.atDay(1))
                .get(0);
    }

    @Override
    public SortedMap<LocalDate, RunDay> of(long run) {
        return parts("select" + PARTS + "where id = ?", run);
    }

    @Override
    public SortedMap<LocalDate, RunDay> published(YearMonth month, long upToPublication) {
        return parts(
                "select distinct on (trade_date)" + PARTS
                        + "join publication on publication.run = id where first_day = ? and number <= ? order by trade_date, number desc",
                month.atDay(1),
                upToPublication);
    }

    @Override
    public Optional<DayOutcome> outcome(RunDay day) {
        return summaries.find(day.settledBy(), day.date());
    }

    @Override
    public Map<PartyId, Money> nets(RunDay day) {
        Map<PartyId, Money> nets = new HashMap<>();
        sql.each(
                "select party, net from run_day where run = ? and trade_date = ?",
                row -> nets.put(new PartyId(row.getString(1)), Money.of(row.getBigDecimal(2))),
                day.linesIn(),
                day.date());
        return nets;
    }

    @Override
    public Set<PartyId> partiesThatDiffer(RunDay one, RunDay other) {
        if (one.linesIn() == other.linesIn()) {
            return Set.of();
        }
        return Set.copyOf(
                sql.list("""
                select party from run_day where run in (?, ?) and trade_date = ?
                group by party, charges, hours, locations, quantities, prices, amounts, estimated having count(*) = 1
                """, row -> new PartyId(row.getString(1)), one.linesIn(), other.linesIn(), one.date()));
    }

    private SortedMap<LocalDate, RunDay> parts(String query, Object... parameters) {
        SortedMap<LocalDate, RunDay> parts = new TreeMap<>();
        sql.list(
                        query,
                        row -> new RunDay(
                                row.getObject("trade_date", LocalDate.class),
                                row.getLong("run"),
                                row.getLong("input_version"),
                                row.getString("product_version"),
                                row.getLong("settled_by"),
                                row.getLong("lines_in"),
                                new EditionId(row.getString("tariff"), row.getInt("edition"))),
                        parameters)
                .forEach(part -> parts.put(part.date(), part));
        return parts;
    }
}
