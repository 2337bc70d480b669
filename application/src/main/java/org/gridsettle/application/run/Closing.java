package org.gridsettle.application.run;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.statement.LineFilter;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.DayTerms;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.run.DayOutcome;
import org.gridsettle.domain.run.Engine;
import org.gridsettle.domain.run.Outcome;
import org.gridsettle.domain.run.Plan;

/** Carries out a queued run. It may be called again for the same run after a crash, on any replica. */
public final class Closing {
    /** A run that keeps taking its replica down must not be handed on for ever. */
    private static final int MOST_ATTEMPTS = 5;

    private final RunStore runs;
    private final RunDays days;
    private final LineStore lines;
    private final Inputs inputs;
    private final Engine engine;
    private final Clock clock;

    public Closing(RunStore runs, RunDays days, LineStore lines, Inputs inputs, Engine engine, Clock clock) {
        this.runs = runs;
        this.days = days;
        this.lines = lines;
        this.inputs = inputs;
        this.engine = engine;
        this.clock = clock;
    }

    /** Ends the run one way or another. A failure is thrown on, after it has been recorded if it can be. */
    public void carryOut(long id) {
        runs.begin(id).ifPresent(attempt -> {
            try {
                attempt.finish(settle(attempt), clock.instant());
            } catch (Refusal refusal) {
                attempt.abandon(refusal, clock.instant());
            } catch (RuntimeException | OutOfMemoryError failure) {
                attempt.abandon(null, clock.instant());
                throw failure;
            }
        });
    }

    private Outcome settle(RunStore.Attempt attempt) {
        if (attempt.number() > MOST_ATTEMPTS) {
            throw new IllegalStateException("given up after " + MOST_ATTEMPTS + " attempts");
        }
        Run run = attempt.run();
        Days own = run.order().days();
        LongFunction<Snapshot> snapshots = inputs.snapshots();
        Map<LocalDate, RunDay> published = days.before(run.order());
        Map<LocalDate, DayOutcome> kept = new HashMap<>();
        for (RunDay day : published.values()) {
            if (own.include(day.date())) {
                unchanged(run, day, snapshots).ifPresent(outcome -> kept.put(day.date(), outcome));
                if (kept.containsKey(day.date()) && !Days.endsMonth(day.date())) {
                    attempt.keepDay(day, null);
                }
            } else if (own.endMonth()) {
                // The monthly lines rest on each other day as it is published, whatever has been imported since.
                kept.put(day.date(), days.outcome(day).orElseThrow());
            }
        }
        Supplier<RunDay> lastDay = () -> requireNonNull(published.get(own.last()));
        Plan plan = new Plan(
                own,
                kept,
                () -> lines.ofRun(lastDay.get().run(), LineFilter.of(Parties.oneOrAll(null), null, own.last(), null))
                        .all()
                        .toList());
        Snapshot now = snapshots.apply(run.order().inputVersion());
        return engine.settle(now.market(), plan, now.results(), Inquiry.none(), (date, ofDay, outcome) -> {
            if (outcome == null) {
                attempt.keepDay(lastDay.get(), ofDay);
            } else {
                attempt.addDay(date, ofDay, outcome);
            }
        });
    }

    /** A published day's outcome, if the run would only arrive at it again. */
    private Optional<DayOutcome> unchanged(Run run, RunDay day, LongFunction<Snapshot> snapshots) {
        long version = run.order().inputVersion();
        // Another release may have corrected a formula.
        if (run.order().repeats() != null || !day.productVersion().equals(run.productVersion())) {
            return Optional.empty();
        }
        if (day.inputVersion() == version) {
            return days.outcome(day);
        }
        boolean same = !inputs.results()
                        .daysChanged(run.month(), day.inputVersion(), version)
                        .contains(day.date())
                && DayTerms.areSame(
                        snapshots.apply(day.inputVersion()).market(),
                        snapshots.apply(version).market(),
                        day.date());
        return same ? days.outcome(day).filter(outcome -> !outcome.usedMonthWeights()) : Optional.empty();
    }
}
