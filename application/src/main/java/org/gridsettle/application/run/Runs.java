package org.gridsettle.application.run;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.input.InputVersions;
import org.gridsettle.application.rerun.RerunStore;
import org.gridsettle.application.statement.LineFilter;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.TariffSchedule;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.tariff.EditionId;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.jspecify.annotations.Nullable;

/** Starts runs, and shows staff what they hold. */
public final class Runs {
    /** One lock for starting and publishing in all months, since invoice numbers run through them all without a gap. */
    public static final String LOCK = "runs";

    /**
     * What a clerk asks for.
     *
     * @param through the last day to settle, or absent for all that await the stage
     */
    public record Request(
            YearMonth month,
            Stage stage,
            @Nullable LocalDate through,
            @Nullable Long rerunRequest,
            @Nullable String reason) {}

    /** Says which rules a new run of a month uses. */
    public interface Editions {
        EditionId newest(long inputVersion, YearMonth month);
    }

    private final RunStore runs;
    private final RunDays days;
    private final InputVersions versions;
    private final RerunStore reruns;
    private final LineStore lines;
    private final AuditTrail audit;
    private final Idempotency idempotency;
    private final Clock clock;
    private final String productVersion;
    private final Editions editions;

    /** For a market that is always zonal. */
    public Runs(
            RunStore runs,
            RunDays days,
            InputVersions versions,
            RerunStore reruns,
            LineStore lines,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock,
            String productVersion) {
        this(
                runs,
                days,
                versions,
                reruns,
                lines,
                audit,
                idempotency,
                clock,
                productVersion,
                (version, month) -> Tariffs.named(TariffSchedule.DEFAULT_TARIFF)
                        .orElseThrow()
                        .newestEdition()
                        .id());
    }

    public Runs(
            RunStore runs,
            RunDays days,
            InputVersions versions,
            RerunStore reruns,
            LineStore lines,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock,
            String productVersion,
            Editions editions) {
        this.editions = editions;
        this.runs = runs;
        this.days = days;
        this.versions = versions;
        this.reruns = reruns;
        this.lines = lines;
        this.audit = audit;
        this.idempotency = idempotency;
        this.clock = clock;
        this.productVersion = productVersion;
    }

    /** Queues a run on the newest inputs, and returns its id. If that very run is already under way, it is the answer. */
    public long start(Caller caller, Request request, @Nullable String idempotencyKey) {
        caller.require(Caller.Role.CLERK);
        String reason = Text.optional("reason", request.reason());
        if ((request.stage() == Stage.RERUN) != (request.rerunRequest() != null)) {
            throw Declined.malformed("A re-run, and no other run, names the rerunRequest that the Board has approved.");
        }

        return idempotency.once(caller, idempotencyKey, textOf(request), LOCK, () -> {
            Run.Order order = orderFor(request);
            Optional<Run> underWay = runs.newest(request.month(), request.stage())
                    .filter(run -> run.status().isUnderWay());
            if (underWay.isPresent()) {
                Run other = underWay.get();
                if (asksTheSame(other.order(), order)) {
                    return other.id();
                }
                // A clerk need not wait for the scheduler, whose draft the newer one will supersede.
                Disallowed.unless(
                        other.startedBy().isSameAs(Actor.SCHEDULER),
                        Obstacle.UNDER_WAY,
                        "Run " + other.id() + " is settling " + request.month()
                                + " on other inputs or for other days. Start again when it has ended.");
            }
            return queue(order, caller.actor(), reason);
        });
    }

    /**
     * For the scheduler. It starts nothing while a run is under way or a clerk's draft, or its own of those days, awaits an approver, nor
     * a run that has been tried in vain, or rejected, on the same inputs.
     */
    public void prepare(YearMonth month, Stage stage, LocalDate through) {
        idempotency.exclusively(LOCK, () -> {
            if (days.progress(month)
                    .waiting(stage)
                    .filter(waiting -> waiting.include(through))
                    .isEmpty()) {
                return 0L;
            }
            Run.Order order = orderFor(new Request(month, stage, through, null, null));
            boolean needless = runs.newest(month, stage)
                    .filter(run -> switch (run.status()) {
                        case QUEUED, RUNNING -> true;
                        case DRAFT ->
                            run.order().days().include(through)
                                    || !run.startedBy().isSameAs(Actor.SCHEDULER);
                        case REFUSED, FAILED -> asksTheSame(run.order(), order);
                        case SUPERSEDED ->
                            run.rejection() != null && run.order().inputVersion() == order.inputVersion();
                        default -> false;
                    })
                    .isPresent();
            return needless ? 0L : queue(order, Actor.SCHEDULER, "It fell due.");
        });
    }

    /** Settles a finished run's days again from its own inputs, keeping nothing, to show that it reproduces. */
    public long repeat(Caller caller, long id, @Nullable String idempotencyKey) {
        caller.require(Caller.Role.CLERK);
        return idempotency.once(caller, idempotencyKey, "REPEAT " + id, LOCK, () -> {
            Run.Order was = finished(caller, id).order();
            return runs.repetitionUnderWay(id)
                    .map(Run::id)
                    .orElseGet(() -> queue(
                            new Run.Order(
                                    was.stage(),
                                    was.days(),
                                    was.inputVersion(),
                                    was.basis(),
                                    was.rerunRequest(),
                                    id,
                                    was.edition()),
                            caller.actor(),
                            "To check that run " + id + " reproduces."));
        });
    }

    public Page<Run> list(Caller caller, @Nullable YearMonth month, @Nullable Stage stage, Paging paging) {
        caller.requireStaff();
        return runs.list(month, stage, paging);
    }

    /** A finished run's lines, published or not. */
    public LineStore.Selection lines(
            Caller caller, long id, @Nullable PartyId party, @Nullable LocalDate tradeDate, @Nullable Charge charge) {
        return lines(caller, id, party, tradeDate, (ChargeType) charge);
    }

    public LineStore.Selection lines(
            Caller caller,
            long id,
            @Nullable PartyId party,
            @Nullable LocalDate tradeDate,
            @Nullable ChargeType charge) {
        return lines.ofRun(
                id, LineFilter.of(Parties.oneOrAll(party), finished(caller, id).month(), tradeDate, charge));
    }

    public List<ChargeTotal> totals(Caller caller, long id) {
        return runs.outcome(finished(caller, id).id()).totals();
    }

    public Run finished(Caller caller, long id) {
        Run run = find(caller, id);
        if (!run.status().hasOutcome()) {
            throw new Disallowed(
                    Obstacle.WRONG_STATUS, "Run " + id + " is " + Keyword.of(run.status()) + ", and has no lines.");
        }
        return run;
    }

    public Run find(Caller caller, long id) {
        caller.requireStaff();
        return runs.find(id).orElseThrow(() -> Declined.notFound("run " + id));
    }

    private static String textOf(Request request) {
        boolean plain = request.equals(new Request(request.month(), Stage.PRELIMINARY, null, null, null));
        return "CLOSE "
                + RequestText.of(
                        plain
                                ? request.month()
                                : RequestText.named("Request")
                                        .with("month", request.month())
                                        .with("stage", request.stage())
                                        .with("through", request.through())
                                        .with("rerunRequest", request.rerunRequest())
                                        .with("reason", request.reason()));
    }

    private Run.Order orderFor(Request request) {
        long version = versions.latest();
        Disallowed.unless(version > 0, Obstacle.INPUT_MISSING, "Nothing has been imported yet. Upload a market first.");
        Long rerun = request.rerunRequest();
        if (rerun != null) {
            reruns.find(rerun)
                    .orElseThrow(() -> Declined.notFound("re-run request " + rerun))
                    .requireApprovedFor(request.month());
        }
        return new Run.Order(
                request.stage(),
                days.progress(request.month()).next(request.stage(), request.through()),
                version,
                days.latestPublication(),
                rerun,
                null,
                editions.newest(version, request.month()));
    }

    private boolean asksTheSame(Run.Order earlier, Run.Order order) {
        return earlier.days().equals(order.days())
                && earlier.inputVersion() == order.inputVersion()
                && earlier.edition().equals(order.edition())
                && Objects.equals(earlier.rerunRequest(), order.rerunRequest())
                && !days.haveMovedUnder(earlier);
    }

    private long queue(Run.Order order, Actor by, String reason) {
        long id = runs.queue(order, productVersion, by, clock.instant());
        audit.add(
                by,
                Act.START_RUN,
                "run " + id,
                Keyword.of(order.stage()) + ", " + order.days() + ", input version " + order.inputVersion(),
                reason);
        return id;
    }
}
