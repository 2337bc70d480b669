package org.gridsettle.application.rounding;

import java.time.Clock;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.access.SeparationOfDuties;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.run.RunDay;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.Runs;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.invoice.RoundingAccount;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.run.DayOutcome;
import org.jspecify.annotations.Nullable;

/** A clerk proposes to clear the rounding account over some months, and a second person approves. */
public final class Rounding {
    private static final int MOST_MONTHS = 60;

    /** What invoices have taken beyond the exact amounts and not given back, and the part of it that awaits an invoice. */
    public record Account(Money uncleared, SortedMap<PartyId, Money> unbilledShares) {
        public Money balance() {
            return uncleared.minus(Money.sum(unbilledShares.values(), Function.identity()));
        }
    }

    private final RoundingStore store;
    private final RunDays days;
    private final AuditTrail audit;
    private final Idempotency idempotency;
    private final Clock clock;

    public Rounding(RoundingStore store, RunDays days, AuditTrail audit, Idempotency idempotency, Clock clock) {
        this.store = store;
        this.days = days;
        this.audit = audit;
        this.idempotency = idempotency;
        this.clock = clock;
    }

    public Account account(Caller caller) {
        caller.requireStaff();
        return new Account(
                Money.sum(
                        store.uncleared(YearMonth.of(MarketTime.FIRST_YEAR, 1), YearMonth.of(MarketTime.LAST_YEAR, 12))
                                .values(),
                        Function.identity()),
                new TreeMap<>(store.unbilledShares()));
    }

    public Page<Clearing> list(Caller caller, Paging paging) {
        caller.requireStaff();
        return store.list(paging);
    }

    public Clearing propose(
            Caller caller, YearMonth from, YearMonth to, @Nullable String reason, @Nullable String key) {
        caller.require(Caller.Role.CLERK);
        String why = Text.optional("reason", reason);
        if (to.isBefore(from) || from.until(to, ChronoUnit.MONTHS) >= MOST_MONTHS) {
            throw Declined.malformed("The interval runs forward, and is 1 to " + MOST_MONTHS + " months long.");
        }
        return find(idempotency.once(
                caller, key, "CLEAR ROUNDING " + RequestText.list(from, to, why), Runs.LOCK, () -> {
                    SortedMap<Long, Money> uncleared = store.uncleared(from, to);
                    Disallowed.unless(
                            !uncleared.isEmpty(),
                            Obstacle.NOTHING_TO_DO,
                            "The invoices for " + from + " to " + to + " have no rounding left to clear.");
                    SortedMap<PartyId, Money> shares = RoundingAccount.clear(
                            Money.sum(uncleared.values(), Function.identity()), measuredDemand(from, to));
                    Clearing.Proposal proposal = new Clearing.Proposal(
                            from, to, List.copyOf(uncleared.keySet()), shares, caller.actor(), clock.instant(), why);
                    duties(caller, proposal).requireImpartial();
                    long id = store.add(proposal);
                    audit.add(
                            caller.actor(),
                            Act.PROPOSE_CLEARING,
                            "rounding clearing " + id,
                            from + " to " + to + ", " + proposal.total(),
                            why);
                    return id;
                }));
    }

    public Clearing approve(Caller caller, long id, @Nullable String key) {
        caller.require(Caller.Role.APPROVER);
        return find(idempotency.once(caller, key, "APPROVE CLEARING " + id, Runs.LOCK, () -> {
            Clearing clearing = find(id);
            Clearing.Proposal proposal = clearing.proposal();
            duties(caller, proposal).requireSecondPerson(Stream.of(proposal.by()), "proposed this clearing");
            Disallowed.unless(
                    clearing.rejection() == null,
                    Obstacle.ALREADY_DECIDED,
                    "Clearing " + id + " has been rejected. Propose another.");
            Disallowed.unless(
                    isStillUncleared(proposal),
                    Obstacle.ALREADY_RECORDED,
                    "Some of that rounding has already been cleared.");
            store.approve(clearing, caller.actor(), clock.instant());
            audit.add(
                    caller.actor(),
                    Act.APPROVE_CLEARING,
                    "rounding clearing " + id,
                    proposal.total().toString(),
                    "");
            return id;
        }));
    }

    public Clearing reject(Caller caller, long id, @Nullable String reason, @Nullable String key) {
        caller.require(Caller.Role.APPROVER);
        String why = Text.required("reason", reason);
        return find(idempotency.once(caller, key, "REJECT CLEARING " + RequestText.list(id, why), Runs.LOCK, () -> {
            Clearing clearing = find(id);
            duties(caller, clearing.proposal()).requireImpartial();
            Disallowed.unless(
                    clearing.isUndecided(), Obstacle.ALREADY_DECIDED, "Clearing " + id + " has already been decided.");
            store.reject(id, new Rejection(caller.actor(), clock.instant(), why));
            audit.add(
                    caller.actor(),
                    Act.REJECT_CLEARING,
                    "rounding clearing " + id,
                    clearing.proposal().total().toString(),
                    why);
            return id;
        }));
    }

    public Clearing get(Caller caller, long id) {
        caller.requireStaff();
        return find(id);
    }

    /** Those that could be approved now. One whose rounding another has since cleared waits for nobody. */
    public List<Clearing> waiting(Caller caller) {
        return Page.all(paging -> list(caller, paging))
                .filter(clearing -> clearing.isUndecided() && isStillUncleared(clearing.proposal()))
                .toList();
    }

    private boolean isStillUncleared(Clearing.Proposal proposal) {
        return store.uncleared(proposal.from(), proposal.to()).keySet().containsAll(proposal.invoices());
    }

    private static SeparationOfDuties duties(Caller caller, Clearing.Proposal proposal) {
        return SeparationOfDuties.of(caller, "this clearing", () -> proposal.shares().keySet().stream());
    }

    private Clearing find(long id) {
        return store.find(id).orElseThrow(() -> Declined.notFound("rounding clearing " + id));
    }

    /** As published. */
    private Tally<PartyId> measuredDemand(YearMonth from, YearMonth to) {
        Tally<PartyId> demand = Tally.byParty();
        for (YearMonth month = from; !month.isAfter(to); month = month.plusMonths(1)) {
            for (RunDay day : days.published(month).values()) {
                DayOutcome outcome = days.outcome(day)
                        .orElseThrow(
                                () -> new Disallowed(
                                        Obstacle.INPUT_MISSING,
                                        day.date()
                                                + " was stored without its Measured Demand. Leave its month out, or publish that month's next run first."));
                demand.addAll(outcome.summary().measuredDemand());
            }
        }
        return demand;
    }
}
