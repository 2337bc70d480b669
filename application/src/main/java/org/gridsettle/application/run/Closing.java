package org.gridsettle.application.run;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.statement.LineFilter;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.run.DayOutcome;
import org.gridsettle.domain.run.Engine;
import org.gridsettle.domain.run.Futures;
import org.gridsettle.domain.run.Outcome;
import org.gridsettle.domain.run.Plan;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/**
 * Carries out a queued run, as jobs that any replica may take: one that shares out the days, and one for each day. The
 * job that stores the last of them also ends the run. Any job may be done twice, and a day is stored only once.
 */
public final class Closing {
    /** A run that fails, or takes its replica down, this often without storing a day is not handed on for ever. */
    private static final int MOST_RETRIES = 10;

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

    /** Takes over the days that have not changed, and shares out the rest. A failure is thrown on, to be tried again. */
    public void carryOut(long id, boolean retry) {
        attempt(id, retry, attempt -> {
            Run run = attempt.run();
            Map<LocalDate, RunDay> published = days.before(run.order());
            Map<LocalDate, DayOutcome> unchanged = unchanged(run, published.values());
            attempt.keepDays(unchanged.keySet().stream()
                    .filter(date -> !Days.endsMonth(date))
                    .map(date -> requireNonNull(published.get(date)))
                    .toList());
            List<LocalDate> open = open(run);
            if (open.size() > 1) {
                attempt.shareOut(open);
            } else {
                finish(attempt, unchanged);
            }
        });
    }

    public void settleDay(long id, LocalDate date, boolean retry) {
        attempt(id, retry, attempt -> {
            Run run = attempt.run();
            boolean refused = open(run).contains(date) && !settles(attempt, date);
            if (refused || open(run).isEmpty()) {
                finish(
                        attempt,
                        unchanged(
                                run,
                                Stream.ofNullable(days.before(run.order())
                                                .get(run.month().atEndOfMonth()))
                                        .toList()));
            }
        });
    }

    private void attempt(long id, boolean retry, Consumer<RunStore.Attempt> work) {
        runs.begin(id, retry).ifPresent(attempt -> {
            try {
                if (attempt.retries() > MOST_RETRIES) {
                    attempt.abandon(null, clock.instant());
                } else {
                    work.accept(attempt);
                }
            } catch (Refusal refusal) {
                attempt.abandon(refusal, clock.instant());
            }
        });
    }

    /** A day that is refused is left to the ending, which finds the faults of all the days. */
    private boolean settles(RunStore.Attempt attempt, LocalDate date) {
        Snapshot now = inputs.at(attempt.run().order().inputVersion());
        try {
            Engine.settleDay(
                    editionOf(attempt.run()),
                    now.market(),
                    date,
                    now.results(),
                    (day, ofDay, outcome) -> attempt.addDay(day, ofDay, requireNonNull(outcome)));
            return true;
        } catch (Refusal refusal) {
            return false;
        }
    }

    /** The month's last day waits for the others, since it carries the monthly lines. */
    private List<LocalDate> open(Run run) {
        Set<LocalDate> stored = days.of(run.id()).keySet();
        return run.order().days().dates().stream()
                .filter(date -> !stored.contains(date) && !Days.endsMonth(date))
                .toList();
    }

    /** Settles whatever is left, and the month if the run ends it. */
    private void finish(RunStore.Attempt attempt, Map<LocalDate, DayOutcome> unchanged) {
        Run run = attempt.run();
        Days own = run.order().days();
        Map<LocalDate, RunDay> month = new HashMap<>(days.before(run.order()));
        Map<LocalDate, RunDay> stored = days.of(run.id());
        month.putAll(stored);
        Map<LocalDate, DayOutcome> kept = new HashMap<>(unchanged);
        // The monthly lines rest on each other day as it is published, whatever has been imported since.
        List<RunDay> lacking = month.values().stream()
                .filter(day -> stored.containsKey(day.date()) || (own.endMonth() && !own.include(day.date())))
                .filter(day -> !kept.containsKey(day.date()))
                .toList();
        Map<LocalDate, DayOutcome> read = outcomesOf(lacking);
        lacking.forEach(
                day -> kept.put(day.date(), requireNonNull(read.get(day.date()), "a stored day has its outcome")));
        Supplier<RunDay> lastDay = () -> requireNonNull(month.get(own.last()));
        // A last day that is kept gets new monthly lines. Its own are fetched while the changed days are settled.
        Future<List<Line>> lastDaysLines = own.endMonth() && kept.containsKey(own.last())
                ? Futures.start(() -> lines.ofRun(
                                lastDay.get().run(), LineFilter.of(Parties.oneOrAll(null), null, own.last(), null))
                        .all()
                        .toList())
                : CompletableFuture.completedFuture(List.of());
        Plan plan = new Plan(own, kept, () -> Futures.join(lastDaysLines));
        Snapshot now = inputs.at(run.order().inputVersion());
        // A re-run stores one day and then the month's last, and the two need not wait for each other.
        Deque<Future<?>> storing = new ArrayDeque<>();
        Outcome outcome;
        try {
            outcome = engine.settle(
                    editionOf(run), now.market(), plan, now.results(), Inquiry.none(), (date, ofDay, settled) -> {
                        if (settled == null) {
                            attempt.keepLastDay(lastDay.get(), ofDay);
                        } else {
                            awaitAll(storing);
                            storing.add(Futures.start(Executors.callable(() -> attempt.addDay(date, ofDay, settled))));
                        }
                    });
        } finally {
            awaitAll(storing);
        }
        attempt.finish(outcome, clock.instant());
    }

    private static void awaitAll(Deque<Future<?>> work) {
        while (!work.isEmpty()) {
            Futures.join(work.remove());
        }
    }

    /** The outcomes of those published days of the run that it would only arrive at again. */
    private Map<LocalDate, DayOutcome> unchanged(Run run, Collection<RunDay> published) {
        long version = run.order().inputVersion();
        LongFunction<Snapshot> snapshots = inputs.snapshots();
        Map<Long, Set<LocalDate>> changed = new HashMap<>();
        List<RunDay> unchanged = new ArrayList<>();
        for (RunDay day : published) {
            if (run.order().days().include(day.date())
                    && run.order().repeats() == null
                    && day.edition().equals(run.order().edition())
                    // Another release may have corrected the engine itself.
                    && day.productVersion().equals(run.productVersion())
                    && !changed.computeIfAbsent(
                                    day.inputVersion(),
                                    since -> inputs.results().daysChanged(run.month(), since, version))
                            .contains(day.date())
                    && editionOf(run)
                            .settlesAlike(
                                    snapshots.apply(day.inputVersion()).market(),
                                    snapshots.apply(version).market(),
                                    day.date())) {
                unchanged.add(day);
            }
        }
        Map<LocalDate, DayOutcome> outcomes = outcomesOf(unchanged);
        unchanged.stream()
                .filter(day -> day.inputVersion() != version)
                .forEach(day -> outcomes.computeIfPresent(
                        day.date(), (date, outcome) -> outcome.usedMonthWeights() ? null : outcome));
        return outcomes;
    }

    /** In two halves side by side, since reading them is much of what a small re-run does. */
    private Map<LocalDate, DayOutcome> outcomesOf(List<RunDay> stored) {
        Future<Map<LocalDate, DayOutcome>> firstHalf = Futures.start(() -> read(stored.subList(0, stored.size() / 2)));
        Map<LocalDate, DayOutcome> outcomes = read(stored.subList(stored.size() / 2, stored.size()));
        outcomes.putAll(Futures.join(firstHalf));
        return outcomes;
    }

    private Map<LocalDate, DayOutcome> read(List<RunDay> stored) {
        Map<LocalDate, DayOutcome> outcomes = new HashMap<>();
        stored.forEach(day -> days.outcome(day).ifPresent(outcome -> outcomes.put(day.date(), outcome)));
        return outcomes;
    }

    private static Edition editionOf(Run run) {
        return Tariffs.edition(run.order().edition());
    }
}
