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
import org.gridsettle.domain.run.Outcome;
import org.jspecify.annotations.Nullable;

/** Runs and their outcomes. */
public interface RunStore {
    /** Queues a run together with the durable job that will call {@link Closing#carryOut}, and returns its id. */
    long queue(YearMonth month, long inputVersion, String productVersion, Actor by, Instant at);

    Optional<Run> find(long id);

    /** Newest first. */
    Page<Run> list(@Nullable YearMonth month, Paging paging);

    Optional<Run> underWay(YearMonth month);

    boolean isPublished(YearMonth month);

    /** For a run whose status has one. */
    Outcome outcome(long id);

    /** Takes a run that is under way, and clears what an earlier attempt left. That attempt can then write no more. */
    Optional<Attempt> begin(long id);

    /** One try at a run. Each call is a transaction of its own, and does nothing once another attempt has begun. */
    interface Attempt {
        Run run();

        /** From 1. */
        int number();

        void addDay(LocalDate date, List<Line> lines);

        void finish(Outcome outcome, Instant at);

        /** Ends the run as refused or, with no refusal, as failed. Its lines are dropped. */
        void abandon(@Nullable Refusal refusal, Instant at);
    }
}
