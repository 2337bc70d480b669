package org.gridsettle.persistence.run;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunDay;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.run.DayOutcome;
import org.gridsettle.domain.run.Outcome;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.persistence.access.ActorColumns;
import org.gridsettle.persistence.access.Criteria;
import org.gridsettle.persistence.statement.LineRepository;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class RunRepository implements RunStore, PanacheRepositoryBase<RunEntity, Long> {
    private final LineRepository lines;
    private final RunDayRepository days;
    private final CloseJob.Queue jobs;

    RunRepository(LineRepository lines, RunDayRepository days, CloseJob.Queue jobs) {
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
        run.startedBy = ActorColumns.of(by);
        run.startedAt = at;
        run.status = Run.Status.QUEUED;
        persistAndFlush(run);
        jobs.add(run.id);
        return run.id;
    }

    @Override
    public Optional<Run> find(long id) {
        return findByIdOptional(id).map(this::runOf);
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
    public Optional<Attempt> begin(long id) {
        return findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .filter(run -> run.status.isUnderWay())
                .map(run -> {
                    clear(id);
                    run.attempt++;
                    run.daysSettled = 0;
                    run.status = Run.Status.RUNNING;
                    return new FencedAttempt(runOf(run), run.attempt);
                });
    }

    private Run runOf(RunEntity run) {
        if (run.status != Run.Status.DRAFT) {
            return run.run(run.status, null);
        }
        if (run.repeats != null) {
            return run.run(Run.Status.REPEATED, null);
        }
        PublicationEntity published = getEntityManager().find(PublicationEntity.class, run.id);
        if (published != null) {
            return run.run(
                    Run.Status.PUBLISHED, new Run.Publication(published.publishedBy.actor(), published.publishedAt));
        }
        boolean superseded = count(
                        "firstDay = ?1 and stage = ?2 and id > ?3 and status = ?4 and repeats is null",
                        run.firstDay,
                        run.stage,
                        run.id,
                        Run.Status.DRAFT)
                > 0;
        if (superseded) {
            return run.run(Run.Status.SUPERSEDED, null);
        }
        return run.run(days.haveMovedUnder(run.order()) ? Run.Status.STALE : Run.Status.DRAFT, null);
    }

    private void clear(long run) {
        lines.clear(run);
        days.clear(run);
    }

    /** A replica that was taken for dead may still be working, so each write first checks that it is still its turn. */
    private final class FencedAttempt implements Attempt {
        private final Run run;
        private final int number;

        FencedAttempt(Run run, int number) {
            this.run = run;
            this.number = number;
        }

        @Override
        public Run run() {
            return run;
        }

        @Override
        public int number() {
            return number;
        }

        @Override
        public void addDay(LocalDate date, List<Line> day, DayOutcome outcome) {
            write(entity -> {
                lines.add(run.id(), date, day);
                days.addSettled(run.id(), date, outcome);
                entity.daysSettled++;
            });
        }

        @Override
        public void keepDay(RunDay earlier, @Nullable List<Line> day) {
            write(entity -> {
                if (day != null) {
                    lines.add(run.id(), earlier.date(), day);
                }
                days.add(run.id(), earlier.date(), earlier.settledBy(), day == null ? earlier.linesIn() : run.id());
                entity.daysSettled++;
            });
        }

        @Override
        public void finish(Outcome outcome, Instant at) {
            write(entity -> {
                entity.addTotalsAndRates(outcome);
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

        private void write(Consumer<RunEntity> change) {
            QuarkusTransaction.requiringNew()
                    .run(() -> findByIdOptional(run.id(), LockModeType.PESSIMISTIC_WRITE)
                            .filter(entity -> entity.attempt == number && entity.status.isUnderWay())
                            .ifPresent(change));
        }
    }
}
