package org.gridsettle.application.run;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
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

    /** Newest first. */
    Page<Run> list(@Nullable YearMonth month, @Nullable Stage stage, Paging paging);

    /** A month's newest run of a stage, leaving out repetitions. */
    Optional<Run> newest(YearMonth month, Stage stage);

    Optional<Run> repetitionUnderWay(long of);

    /** For a run whose status has one. It is of the whole month if the run ends the month. */
    Outcome outcome(long id);

    /** Takes a run that is under way, and clears what an earlier attempt left. That attempt can then write no more. */
    Optional<Attempt> begin(long id);

    /** One try at a run. Each call is a transaction of its own, and does nothing once another attempt has begun. */
    interface Attempt {
        Run run();

        /** From 1. */
        int number();

        void addDay(LocalDate date, List<Line> lines, DayOutcome outcome);

        /** Takes over a day as it was settled before, with new lines if it is the month's last. */
        void keepDay(RunDay earlier, @Nullable List<Line> lines);

        void finish(Outcome outcome, Instant at);

        /** Ends the run as refused or, with no refusal, as failed. Its lines are dropped. */
        void abandon(@Nullable Refusal refusal, Instant at);
    }
}
