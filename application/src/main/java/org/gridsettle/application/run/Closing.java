package org.gridsettle.application.run;

import java.time.Clock;
import org.gridsettle.application.input.ResultsStore;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.input.StandingStore;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.run.Engine;
import org.gridsettle.domain.run.Outcome;

/** Carries out a queued run. It may be called again for the same run after a crash, on any replica. */
public final class Closing {
    /** A run that keeps taking its replica down must not be handed on for ever. */
    private static final int MOST_ATTEMPTS = 5;

    private final RunStore runs;
    private final StandingStore standing;
    private final ResultsStore results;
    private final Engine engine;
    private final Clock clock;

    public Closing(RunStore runs, StandingStore standing, ResultsStore results, Engine engine, Clock clock) {
        this.runs = runs;
        this.standing = standing;
        this.results = results;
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
        long version = attempt.run().inputVersion();
        Market market = StandingEntry.market(standing.entriesAt(version));
        return engine.settle(
                market,
                attempt.run().month(),
                date -> results.at(version, market.settings().time().day(date)),
                Inquiry.none(),
                attempt::addDay);
    }
}
