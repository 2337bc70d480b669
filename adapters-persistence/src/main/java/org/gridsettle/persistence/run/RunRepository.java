package org.gridsettle.persistence.run;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunDay;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.run.DayOutcome;
import org.gridsettle.domain.run.Outcome;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.persistence.access.ActorColumns;
import org.gridsettle.persistence.access.Criteria;
import org.gridsettle.persistence.access.RejectionRows;
import org.gridsettle.persistence.access.Sql;
import org.gridsettle.persistence.statement.LineRepository;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class RunRepository implements RunStore, PanacheRepositoryBase<RunEntity, Long> {
    private final LineRepository lines;
    private final RunDayRepository days;
    private final CloseJob.Queue jobs;
    private final Sql sql;
    private final RejectionRows rejections;

    RunRepository(LineRepository lines, RunDayRepository days, CloseJob.Queue jobs, Sql sql) {
        this.sql = sql;
        rejections = new RejectionRows(sql, "run_rejection", "run");
        this.days = days;
        this.lines = lines;
        this.jobs = jobs;
    }

    @Override
    public long queue(Run.Order order, String productVersion, Actor by, Instant at) {
        RunEntity run = new RunEntity();
        run.firstDay = order.days().month().atDay(1);
        run.stage = order.stage();
        run.fromDay = order.days().first();
        run.toDay = order.days().last();
        run.basis = order.basis();
        run.rerunRequest = order.rerunRequest();
        run.repeats = order.repeats();
        run.inputVersion = order.inputVersion();
        run.productVersion = productVersion;
        run.tariff = order.edition().tariff();
        run.edition = order.edition().number();
        run.startedBy = ActorColumns.of(by);
        run.startedAt = at;
        run.status = Run.Status.QUEUED;
        persistAndFlush(run);
        jobs.add(List.of(Long.toString(run.id)));
        return run.id;
    }

    @Override
    public Optional<Run> find(long id) {
        return findByIdOptional(id).map(this::runOf);
    }

    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public Run published(long id) {
        return new PublishedRuns(sql).find(id);
    }

    @Override
    public Page<Run> list(@Nullable YearMonth month, @Nullable Stage stage, Paging paging) {
        return new Criteria()
                .during("firstDay", month)
                .where("stage =", stage)
                .page(this, Sort.descending("id"), paging, this::runOf);
    }

    @Override
    public Optional<Run> newest(YearMonth month, Stage stage) {
        return find("firstDay = ?1 and stage = ?2 and repeats is null", Sort.descending("id"), month.atDay(1), stage)
                .firstResultOptional()
                .map(this::runOf);
    }

    @Override
    public Optional<Run> repetitionUnderWay(long of) {
        return find("repeats = ?1 and endedAt is null", of)
                .firstResultOptional()
                .map(this::runOf);
    }

    @Override
    public Outcome outcome(long id) {
        return findById(id).outcome();
    }

    @Override
    public void reject(long id, Rejection rejection) {
        rejections.add(rejection, id);
    }

    @Override
    public Optional<Attempt> begin(long id, boolean retry) {
        sql.update(
                "update run set status = 'RUNNING', attempt = attempt + ? where id = ? and ended_at is null and (status = 'QUEUED' or ?)",
                retry ? 1 : 0,
                id,
                retry);
        return findByIdOptional(id)
                .filter(run -> run.status.isUnderWay())
                .map(run -> new Hold(runOf(run), run.attempt));
    }

    private Run runOf(RunEntity run) {
        if (run.status != Run.Status.DRAFT) {
            return run.run(run.status, null, null);
        }
        if (run.repeats != null) {
            return run.run(Run.Status.REPEATED, null, null);
        }
        PublicationEntity published = getEntityManager().find(PublicationEntity.class, run.id);
        if (published != null) {
            return run.run(
                    Run.Status.PUBLISHED,
                    new Run.Publication(published.publishedBy.actor(), published.publishedAt),
                    null);
        }
        Rejection rejection = rejections.find(run.id).orElse(null);
        boolean superseded = count(
                        "firstDay = ?1 and stage = ?2 and id > ?3 and status = ?4 and repeats is null",
                        run.firstDay,
                        run.stage,
                        run.id,
                        Run.Status.DRAFT)
                > 0;
        if (superseded || rejection != null) {
            return run.run(Run.Status.SUPERSEDED, null, rejection);
        }
        return run.run(days.haveMovedUnder(run.order()) ? Run.Status.STALE : Run.Status.DRAFT, null, null);
    }

    /** In one statement, since there are thousands. */
    private void addTotals(long run, List<ChargeTotal> totals) {
        sql.update(
                """
  insert into run_total (party, charge, location, quantity, price, amount, estimated, position, run)
  select party, charge, location, quantity, price, amount, estimated, position - 1, ?
  from unnest(?::text[], ?::text[], ?::text[], ?::numeric[], ?::numeric[], ?::numeric[], ?::boolean[]) with ordinality
       as total (party, charge, location, quantity, price, amount, estimated, position)
  """,
                run,
                Sql.column(totals, total -> total.party().value(), String[]::new),
                Sql.column(totals, total -> total.chargeType().name(), String[]::new),
                Sql.column(totals, ChargeTotal::location, String[]::new),
                Sql.column(totals, ChargeTotal::quantity, BigDecimal[]::new),
                Sql.column(totals, ChargeTotal::price, BigDecimal[]::new),
                Sql.column(totals, total -> total.amount().dollars(), BigDecimal[]::new),
                Sql.column(totals, ChargeTotal::estimated, Boolean[]::new));
    }

    private void clear(long run) {
        lines.clear(run);
        days.clear(run);
    }

    /** A replica that was taken for dead may still be working, so each write first checks that it is still wanted. */
    private final class Hold implements Attempt {
        private final Run run;
        private final int retries;

        Hold(Run run, int retries) {
            this.run = run;
            this.retries = retries;
        }

        @Override
        public Run run() {
            return run;
        }

        @Override
        public int retries() {
            return retries;
        }

        @Override
        public void shareOut(List<LocalDate> dates) {
            write(entity ->
                    jobs.add(dates.stream().map(date -> run.id() + " " + date).toList()));
        }

        @Override
        public void addDay(LocalDate date, List<Line> day, DayOutcome outcome) {
            writeDay(date, () -> {
                lines.add(run.id(), date, day);
                days.addSettled(run.id(), date, outcome);
            });
        }

        @Override
        public void keepDays(List<RunDay> earlier) {
            write(entity -> {
                Set<LocalDate> stored = days.of(run.id()).keySet();
                earlier.stream().filter(day -> !stored.contains(day.date())).forEach(day -> {
                    days.add(run.id(), day.date(), day.settledBy(), day.linesIn());
                    entity.daysSettled++;
                });
            });
        }

        @Override
        public void keepLastDay(RunDay earlier, List<Line> day) {
            writeDay(earlier.date(), () -> {
                lines.add(run.id(), earlier.date(), day);
                days.add(run.id(), earlier.date(), earlier.settledBy(), run.id());
            });
        }

        @Override
        public void finish(Outcome outcome, Instant at) {
            write(entity -> {
                addTotals(run.id(), outcome.totals());
                entity.addRates(outcome);
                sql.update(
                        "update run set charges_not_between_parties = ? where id = ?",
                        outcome.totals().stream()
                                .map(ChargeTotal::chargeType)
                                .filter(charge -> !charge.isBetweenParties())
                                .map(ChargeType::name)
                                .distinct()
                                .toArray(String[]::new),
                        run.id());
                // The run is marked as done last, and the database takes nothing more for it after that.
                flush();
                entity.endAsDraft(outcome.estimates(), at);
            });
        }

        @Override
        public void abandon(@Nullable Refusal refusal, Instant at) {
            write(entity -> {
                clear(run.id());
                if (refusal != null) {
                    entity.addFaults(refusal);
                    flush();
                }
                entity.end(refusal == null ? Run.Status.FAILED : Run.Status.REFUSED, at);
            });
        }

        /** Different days are written side by side. Whatever concerns the whole run waits for them, and they for it. */
        private void writeDay(LocalDate date, Runnable change) {
            QuarkusTransaction.requiringNew().run(() -> {
                sql.each(
                        "select pg_advisory_xact_lock_shared(hashtextextended(?, 0)), pg_advisory_xact_lock(hashtextextended(?, 0))",
                        row -> {},
                        run.toString(),
                        run + " " + date);
                if (!sql.list(
                                "select true from run where id = ? and ended_at is null and not exists (select from run_part where run = id and trade_date = ?)",
                                row -> true,
                                run.id(),
                                date)
                        .isEmpty()) {
                    change.run();
                    sql.update("update run set days_settled = days_settled + 1, attempt = 0 where id = ?", run.id());
                }
            });
        }

        private void write(Consumer<RunEntity> change) {
            QuarkusTransaction.requiringNew().run(() -> {
                sql.each("select pg_advisory_xact_lock(hashtextextended(?, 0))", row -> {}, run.toString());
                findByIdOptional(run.id(), LockModeType.PESSIMISTIC_WRITE)
                        .filter(entity -> entity.status.isUnderWay())
                        .ifPresent(change);
            });
        }
    }
}
