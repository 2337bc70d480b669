package org.gridsettle.application.rerun;

import java.time.Clock;
import java.time.YearMonth;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.access.SeparationOfDuties;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.event.EventType;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/** A party asks for a re-run at any time, or staff propose one, and the Board decides. */
public final class RerunRequests {
    private static final String LOCK = "re-run requests";

    private final RerunStore store;
    private final StatementStore statements;
    private final Notices notices;
    private final AuditTrail audit;
    private final Idempotency idempotency;
    private final Clock clock;

    public RerunRequests(
            RerunStore store,
            StatementStore statements,
            Notices notices,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        this.store = store;
        this.statements = statements;
        this.notices = notices;
        this.audit = audit;
        this.idempotency = idempotency;
        this.clock = clock;
    }

    public RerunRequest ask(
            Caller caller, @Nullable PartyId party, YearMonth month, @Nullable String reasons, @Nullable String key) {
        return add(caller, caller.actingFor(party), month, reasons, key);
    }

    public RerunRequest propose(Caller caller, YearMonth month, @Nullable String reasons, @Nullable String key) {
        caller.require(Caller.Role.CLERK, Caller.Role.APPROVER);
        return add(caller, null, month, reasons, key);
    }

    public RerunRequest decide(
            Caller caller, long id, boolean approved, @Nullable String reasons, @Nullable String key) {
        caller.require(Caller.Role.BOARD);
        String why = Text.required("reasons", reasons);
        String verdict = approved ? "approved" : "denied";
        idempotency.once(caller, key, "DECIDE " + RequestText.list(id, verdict, why), LOCK, () -> {
            RerunRequest request = find(caller, id);
            Disallowed.unless(
                    request.decision() == null, Obstacle.ALREADY_DECIDED, "Request " + id + " is already decided.");
            duties(caller, request.party(), request.month())
                    .requireSecondPerson(Stream.of(request.by()), "asked for this re-run");
            store.decide(id, new RerunRequest.Decision(approved, caller.actor(), clock.instant(), why));
            audit.add(caller.actor(), Act.DECIDE_RERUN, "re-run request " + id, verdict, why);
            notices.send(
                    id + " decided",
                    Stream.ofNullable(request.party())
                            .map(party -> new Notice(
                                    party,
                                    Notice.Kind.RERUN_REQUEST,
                                    Long.toString(id),
                                    "The Board has " + verdict + " your request to re-run " + request.month() + "."))
                            .toList());
            return id;
        });
        return find(caller, id);
    }

    public RerunRequest find(Caller caller, long id) {
        Parties scope = scope(caller, null);
        return store.find(id)
                .filter(request -> request.party() == null ? scope.all() : scope.include(request.party()))
                .orElseThrow(() -> Declined.notFound("re-run request " + id));
    }

    public Page<RerunRequest> list(
            Caller caller,
            @Nullable PartyId party,
            @Nullable YearMonth month,
            RerunRequest.@Nullable Status status,
            Paging paging) {
        return store.list(scope(caller, party), month, status, paging);
    }

    /** The staff's own proposal is for no one party, so it concerns all that have statements for the month. */
    private SeparationOfDuties duties(Caller caller, @Nullable PartyId asker, YearMonth month) {
        return SeparationOfDuties.of(
                caller,
                "this re-run",
                () -> asker != null
                        ? Stream.of(asker)
                        : caller.parties().stream().filter(party -> hasStatements(party, month)));
    }

    private boolean hasStatements(@Nullable PartyId party, YearMonth month) {
        return statements
                        .list(Parties.oneOrAll(party), month, null, null, new Paging(0, 1))
                        .total()
                > 0;
    }

    private static Parties scope(Caller caller, @Nullable PartyId party) {
        return caller.roles().contains(Caller.Role.BOARD) ? Parties.oneOrAll(party) : caller.scope(party);
    }

    private RerunRequest add(
            Caller caller, @Nullable PartyId party, YearMonth month, @Nullable String reasons, @Nullable String key) {
        String why = Text.required("reasons", reasons);
        return find(caller, idempotency.once(caller, key, "RERUN " + RequestText.list(party, month, why), LOCK, () -> {
            Disallowed.unless(
                    hasStatements(null, month),
                    Obstacle.EARLIER_STEP_NEEDED,
                    month + " has no published statement to re-run.");
            if (party == null) {
                duties(caller, null, month).requireImpartial();
            }
            long id = store.add(month, party, caller.actor(), clock.instant(), why);
            audit.add(
                    caller.actor(),
                    Act.REQUEST_RERUN,
                    "re-run request " + id,
                    month + (party == null ? "" : ", for " + party),
                    why);
            notices.tellStaff(
                    Caller.Role.BOARD,
                    EventType.RERUN_WAITING,
                    Long.toString(id),
                    Long.toString(id),
                    "Request " + id + ", to re-run " + month + ", waits for the Board's decision.");
            return id;
        }));
    }
}
