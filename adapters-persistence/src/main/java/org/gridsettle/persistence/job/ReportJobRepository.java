package org.gridsettle.persistence.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridsettle.application.job.ReportJob;
import org.gridsettle.application.job.ReportJobStore;
import org.gridsettle.domain.report.Report;
import org.gridsettle.domain.report.Sheet;
import org.gridsettle.persistence.access.SheetRows;
import org.gridsettle.persistence.access.Sql;

/** The tables {@code report_job} and {@code report_job_sheet}. */
@ApplicationScoped
@Transactional
public class ReportJobRepository implements ReportJobStore {
    private static final String ORDER = "kind, first_day, proceeding, steps, input_version, product_version";

    private final Sql sql;
    private final DurableJobs jobs;

    ReportJobRepository(Sql sql, DurableJobs jobs) {
        this.sql = sql;
        this.jobs = jobs;
    }

    /** Queues again each job that is under way and that Quartz no longer has. */
    public void resume() {
        ReportJobRunner.queue(
                jobs,
                sql.list(
                        "select id from report_job where ended_at is null for no key update skip locked",
                        row -> row.getLong(1)));
    }

    @Override
    public long add(ReportJob.Order order, Instant now) {
        long id = sql.list(
                        "insert into report_job (" + ORDER + ", ordered_at) values (?, ?, ?, ?, ?, ?, ?) returning id",
                        row -> row.getLong(1),
                        order.kind().name(),
                        order.month().atDay(1),
                        order.proceeding(),
                        order.steps(),
                        order.inputVersion(),
                        order.productVersion(),
                        utc(now))
                .get(0);
        ReportJobRunner.queue(jobs, List.of(id));
        return id;
    }

    @Override
    public Optional<ReportJob> find(long id) {
        return sql.list("select * from report_job where id = ?", ReportJobRepository::job, id).stream()
                .findAny();
    }

    @Override
    public Optional<ReportJob> findSound(ReportJob.Order order) {
        return sql
                .list(
                        "select * from report_job where input_version = ? and first_day = ? and status <> 'FAILED' order by id desc",
                        ReportJobRepository::job,
                        order.inputVersion(),
                        order.month().atDay(1))
                .stream()
                .filter(job -> job.order().equals(order))
                .findFirst();
    }

    @Override
    public long countUnderWay() {
        return sql.list("select count(*) from report_job where ended_at is null", row -> row.getLong(1))
                .get(0);
    }

    @Override
    public int begin(long id) {
        return sql
                .list(
                        "update report_job set status = 'RUNNING', attempts = attempts + 1 where id = ? and ended_at is null returning attempts",
                        row -> row.getInt(1),
                        id)
                .stream()
                .findAny()
                .orElse(0);
    }

    @Override
    public void advance(long id, int daysDone) {
        sql.update(
                "update report_job set days_done = ? where id = ? and days_done < ? and ended_at is null",
                daysDone,
                id,
                daysDone);
    }

    @Override
    public void finish(long id, Report report, Instant now) {
        List<Long> ended = sql.list(
                """
                update report_job set status = 'DONE', ended_at = ?, issuer = ?, title = ?, particular_names = ?,
                                      particular_values = ?, notes = ?
                where id = ? and ended_at is null returning id
                """,
                row -> row.getLong(1),
                utc(now),
                report.issuer(),
                report.title(),
                Sql.column(report.particulars(), Map.Entry::getKey, String[]::new),
                Sql.column(report.particulars(), Map.Entry::getValue, String[]::new),
                report.notes().toArray(String[]::new),
                id);
        if (!ended.isEmpty()) {
            List<Sheet> sheets = report.sheets();
            sql.batch("insert into report_job_sheet values (?, ?, ?, ?, ?, ?)", sheets, sheet -> new Object[] {
                id,
                sheets.indexOf(sheet),
                sheet.name(),
                sheet.title(),
                sheet.columns().toArray(String[]::new),
                SheetRows.cells(sheet)
            });
        }
    }

    @Override
    public void fail(long id, List<String> faults, Instant now) {
        sql.update(
                "update report_job set status = 'FAILED', ended_at = ?, faults = ? where id = ? and ended_at is null",
                utc(now),
                faults.toArray(String[]::new),
                id);
    }

    /** The lock keeps the job from being removed between the two reads. */
    @Override
    public Optional<Report> reportOf(long id) {
        return sql
                .list("select * from report_job where id = ? and status = 'DONE' for key share", this::report, id)
                .stream()
                .findAny();
    }

    @Override
    public void removeEndedBefore(Instant limit) {
        sql.update("delete from report_job where ended_at < ?", utc(limit));
    }

    private Report report(ResultSet row) throws SQLException {
        String[] names = Sql.array(row, "particular_names", String[].class);
        String[] values = Sql.array(row, "particular_values", String[].class);
        return new Report(
                row.getString("issuer"),
                row.getString("title"),
                IntStream.range(0, names.length)
                        .mapToObj(i -> Map.entry(names[i], values[i]))
                        .toList(),
                sql.list(
                        "select * from report_job_sheet where job = ? order by position",
                        SheetRows::sheet,
                        row.getLong("id")),
                List.of(Sql.array(row, "notes", String[].class)));
    }

    private static ReportJob job(ResultSet row) throws SQLException {
        OffsetDateTime ended = row.getObject("ended_at", OffsetDateTime.class);
        return new ReportJob(
                row.getLong("id"),
                new ReportJob.Order(
                        ReportJob.Kind.valueOf(row.getString("kind")),
                        YearMonth.from(row.getObject("first_day", LocalDate.class)),
                        row.getObject("proceeding", Long.class),
                        row.getInt("steps"),
                        row.getLong("input_version"),
                        row.getString("product_version")),
                ReportJob.Status.valueOf(row.getString("status")),
                row.getInt("days_done"),
                row.getObject("ordered_at", OffsetDateTime.class).toInstant(),
                ended == null ? null : ended.toInstant(),
                List.of(Sql.array(row, "faults", String[].class)));
    }

    private static OffsetDateTime utc(Instant instant) {
        return instant.atOffset(ZoneOffset.UTC);
    }
}
