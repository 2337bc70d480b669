package org.gridsettle.application.run;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.run.DayOutcome;
import org.gridsettle.domain.run.Outcome;
import org.gridsettle.domain.statement.Stage;
import org.jspecify.annotations.Nullable;

/** Runs and their outcomes. */
public interface RunStore {
    /** Queues a run together with the durable job that will call {@link Closing#carryOut}, and returns its id. */
    long queue(Run.Order order, String productVersion, Actor by, Instant at);

    Optional<Run> find(long id);

    /** For a caller that has one of its statements, and so knows that it is published. */
    default Run published(long id) {
        return find(id).orElseThrow();
    }

    /** Newest first. */
    Page<Run> list(@Nullable YearMonth month, @Nullable Stage stage, Paging paging);

    /** A month's newest run of a stage, leaving out repetitions. */
    Optional<Run> newest(YearMonth month, Stage stage);

    Optional<Run> repetitionUnderWay(long of);

    /** For a run whose status has one. It is of the whole month if the run ends the month. */
    Outcome outcome(long id);

    /** From then on the draft is superseded. */
    default void reject(long id, Rejection rejection) {
        throw new UnsupportedOperationException("this store keeps no rejections");
    }

    /** Takes up a run that is under way. A retry follows a failure or a crash, and is counted until a day is stored. */
    Optional<Attempt> begin(long id, boolean retry);

    /** One job's hold on a run. Each call is a transaction of its own, which does nothing if the run has ended or the day is stored. */
    interface Attempt {
        Run run();

        int retries();

        /** Adds the durable jobs that will call {@link Closing#settleDay}. */
        void shareOut(List<LocalDate> dates);

        void addDay(LocalDate date, List<Line> lines, DayOutcome outcome);

        /** Takes over days as they were settled before. */
        void keepDays(List<RunDay> earlier);

        /** Takes over the month's last day, with its lines and the new monthly ones. */
        void keepLastDay(RunDay earlier, List<Line> lines);

        void finish(Outcome outcome, Instant at);

        /** Ends the run as refused or, with no refusal, as failed. Its lines are dropped. */
        void abandon(@Nullable Refusal refusal, Instant at);
    }
}
