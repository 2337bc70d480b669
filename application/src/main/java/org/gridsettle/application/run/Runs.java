package org.gridsettle.application.run;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.input.InputVersions;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.statement.LineFilter;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.run.Outcome;
import org.jspecify.annotations.Nullable;

/** Starts the close of a month, and shows staff how it stands. */
public final class Runs {
    /**
     * A run, with what an approver needs in order to judge it.
     *
     * @param latestInputVersion above the run's own if something has been imported since
     */
    public record Report(
            Run run, long latestInputVersion, @Nullable Outcome outcome, List<StandingEntry> awaitingApproval) {}

    private final RunStore runs;
    private final InputVersions versions;
    private final Publishing publishing;
    private final LineStore lines;
    private final Idempotency idempotency;
    private final Clock clock;
    private final String productVersion;

    public Runs(
            RunStore runs,
            InputVersions versions,
            Publishing publishing,
            LineStore lines,
            Idempotency idempotency,
            Clock clock,
            String productVersion) {
        this.runs = runs;
        this.versions = versions;
        this.publishing = publishing;
        this.lines = lines;
        this.idempotency = idempotency;
        this.clock = clock;
        this.productVersion = productVersion;
    }

    /** Queues a close on the newest inputs. If that very close is already under way, it is the answer. */
    public Report start(Caller caller, YearMonth month, @Nullable String idempotencyKey) {
        caller.require(Caller.Role.CLERK);
        return report(
                caller,
                idempotency.once(
                        caller, idempotencyKey, "CLOSE " + month, Publishing.LOCK, () -> queue(caller.actor(), month)));
    }

    public Report report(Caller caller, long id) {
        Run run = find(caller, id);
        return new Report(
                run,
                versions.latest(),
                run.status().hasOutcome() ? runs.outcome(id) : null,
                run.status() == Run.Status.DRAFT ? publishing.awaitingApproval(run) : List.of());
    }

    public Page<Run> list(Caller caller, @Nullable YearMonth month, Paging paging) {
        caller.requireStaff();
        return runs.list(month, paging);
    }

    /** A finished run's lines, published or not. */
    public LineStore.Selection lines(
            Caller caller, long id, @Nullable PartyId party, @Nullable LocalDate tradeDate, @Nullable Charge charge) {
        return lines.ofRun(
                id, LineFilter.of(Parties.oneOrAll(party), finished(caller, id).month(), tradeDate, charge));
    }

    public List<ChargeTotal> totals(Caller caller, long id) {
        return runs.outcome(finished(caller, id).id()).totals();
    }

    private Run finished(Caller caller, long id) {
        Run run = find(caller, id);
        if (!run.status().hasOutcome()) {
            throw Declined.conflict("Run " + id + " is " + Keyword.of(run.status()) + ", and has no lines.");
        }
        return run;
    }

    private Run find(Caller caller, long id) {
        caller.requireStaff();
        return runs.find(id).orElseThrow(() -> Declined.notFound("run " + id));
    }

    private long queue(Actor clerk, YearMonth month) {
        long version = versions.latest();
        if (version == 0) {
            throw Declined.conflict("Nothing has been imported yet. Upload a market first.");
        }
        if (runs.isPublished(month)) {
            throw Declined.conflict(month + " is already published.");
        }
        Optional<Run> underWay = runs.underWay(month);
        if (underWay.isEmpty()) {
            return runs.queue(month, version, productVersion, clerk, clock.instant());
        }
        if (underWay.get().inputVersion() != version) {
            throw Declined.conflict("Run " + underWay.get().id() + " is closing " + month
                    + " on older inputs. Start again when it has ended.");
        }
        return underWay.get().id();
    }
}
