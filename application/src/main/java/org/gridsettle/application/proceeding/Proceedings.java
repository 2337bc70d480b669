package org.gridsettle.application.proceeding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Checksum;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.access.SeparationOfDuties;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.application.run.Runs;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.proceeding.Standing;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.report.Sheet;
import org.jspecify.annotations.Nullable;

/** Opens proceedings and moves them on. Each step is one transaction, in which no run is published. */
public final class Proceedings {

    private static final int MOST_STEPS = 500;

    /** What a caller sends. A participant with several parties names one. An approver says how many steps they have read. */
    public record Given(
            @Nullable PartyId party,
            Map<String, @Nullable String> terms,
            Supplier<Map<String, List<GivenRow>>> tables,
            @Nullable String text,
            @Nullable Integer reviewed) {}

    private final ProceedingStore store;
    private final Function<Procedure, Matter> matters;
    private final Docket docket;
    private final Inputs inputs;
    private final Notices notices;
    private final AuditTrail audit;
    private final Idempotency idempotency;
    private final Clock clock;

    public Proceedings(
            ProceedingStore store,
            Function<Procedure, Matter> matters,
            Docket docket,
            Inputs inputs,
            Notices notices,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        this.store = store;
        this.matters = matters;
        this.docket = docket;
        this.inputs = inputs;
        this.notices = notices;
        this.audit = audit;
        this.idempotency = idempotency;
        this.clock = clock;
    }

    /** Returns its id. */
    public long open(Caller caller, Procedure procedure, Given given, @Nullable String key) {
        caller.require(procedure.isPartys() ? Caller.Role.PARTICIPANT : Caller.Role.CLERK);
        Matter matter = matters.apply(procedure);
        Request request =
                request(procedure, Move.OPEN, procedure.isPartys() ? caller.actingFor(given.party()) : null, given);
        String text = Text.optional("text", given.text());
        return idempotency.once(caller, key, digest(procedure, request, text), Runs.LOCK, () -> {
            Matter.Opening opening = matter.open(request);
            if (!procedure.isPartys()) {
                duties(
                                caller,
                                () -> Stream.concat(
                                        Stream.ofNullable(opening.party()),
                                        ProceedingVisibility.partiesIn(opening.sheets())))
                        .requireImpartial();
            }
            long id = store.add(procedure, opening.subject(), opening.party());
            Step step = step(Move.OPEN, procedure.first(), caller, request, text);
            record(
                    new Proceeding(id, procedure, opening.subject(), opening.party(), List.of(step)),
                    GivenFile.withWarnings(opening.sheets(), request, List.of()));
            return id;
        });
    }

    /** For a participant, which may object, or withdraw its own. */
    public void moveAsParty(Caller caller, long id, Move move, Given given, @Nullable String key) {
        move(caller, caller.actingFor(given.party()), id, move, given, key);
    }

    public void moveAsIso(Caller caller, long id, Move move, Given given, @Nullable String key) {
        caller.require(Caller.Role.CLERK, Caller.Role.APPROVER, Caller.Role.BOARD);
        move(caller, null, id, move, given, key);
    }

    private void move(Caller caller, @Nullable PartyId party, long id, Move move, Given given, @Nullable String key) {
        Procedure procedure = docket.find(caller, id).proceeding().procedure();
        Matter matter = matters.apply(procedure);
        Request request = request(procedure, move, party, given);
        String text = move.needsWords() ? Text.required("text", given.text()) : Text.optional("text", given.text());
        idempotency.once(caller, key, digest(List.of(id, move), request, text), Runs.LOCK, () -> {
            Proceeding before = store.find(id).orElseThrow();
            Standing leaves = rule(caller, party, before, move).to();
            if (party == null) {
                requireFitToMove(caller, before, move);
            }
            if (move.needsSecondPerson()) {
                requireReviewed(before, given.reviewed());
            }
            Step step = step(move, leaves, caller, request, text);
            Proceeding after = before.with(
                    Stream.concat(before.steps().stream(), Stream.of(step)).toList());
            record(
                    after,
                    switch (move) {
                        case ENACT -> matter.enact(after);
                        case REJECT, WITHDRAW, OBJECT -> List.of();
                        default -> GivenFile.withWarnings(matter.move(after, request), request, store.sheets(id));
                    });
            return id;
        });
    }

    /** A proceeding concerns its own party, those that have objected, and those that its figures name. */
    private void requireFitToMove(Caller caller, Proceeding proceeding, Move move) {
        SeparationOfDuties duties = duties(
                caller,
                () -> Stream.concat(proceeding.sides(), ProceedingVisibility.partiesIn(store.sheets(proceeding.id()))));
        if (move.needsSecondPerson()) {
            duties.requireSecondPerson(proceeding.preparers(), "took part in preparing this");
        } else {
            duties.requireImpartial();
        }
    }

    private static SeparationOfDuties duties(Caller caller, Supplier<Stream<PartyId>> concerned) {
        return SeparationOfDuties.of(caller, "this proceeding", concerned);
    }

    /** Nobody approves figures that were changed after they read them. */
    private static void requireReviewed(Proceeding proceeding, @Nullable Integer reviewed) {
        int steps = proceeding.steps().size();
        Disallowed.unless(
                reviewed == null ? !proceeding.changedWhileWaiting() : reviewed == steps,
                Obstacle.OUT_OF_DATE,
                "It has changed while it awaited approval, and now has " + steps
                        + " steps. Read it again, and give that number as reviewed.");
    }

    private Procedure.Rule rule(Caller caller, @Nullable PartyId party, Proceeding proceeding, Move move) {
        Standing standing = proceeding.standing(inputs.today());
        List<Procedure.Rule> open = proceeding.procedure().rulesFrom(standing);
        List<Procedure.Rule> rules =
                open.stream().filter(rule -> rule.move() == move).toList();
        Disallowed.unless(
                !rules.isEmpty(),
                Obstacle.WRONG_STATUS,
                "Proceeding " + proceeding.id() + " is " + Keyword.of(standing) + ", so its next step is one of "
                        + open.stream()
                                .map(rule -> Keyword.of(rule.move()))
                                .distinct()
                                .toList() + "."
                        + proceeding
                                .objectionsUntil()
                                .map(day -> " The last day for objections is " + day + ".")
                                .orElse(""));
        // The ISO's own steps are few, and must never be kept out by parties' objections.
        Disallowed.unless(
                move != Move.OBJECT || proceeding.steps().size() < MOST_STEPS,
                Obstacle.LIMIT_REACHED,
                "It has " + MOST_STEPS + " steps, which is the limit.");

        return rules.stream()
                .filter(rule -> switch (rule.who()) {
                    case OWNER -> party != null && party.equals(proceeding.party());
                    case ANY_PARTY -> party != null && !party.equals(proceeding.party());
                    case CLERK, APPROVER, BOARD ->
                        party == null
                                && caller.roles()
                                        .contains(Caller.Role.valueOf(rule.who().name()));
                })
                .findFirst()
                .orElseThrow(() -> Declined.forbidden("This step is for: "
                        + rules.stream().map(rule -> Keyword.of(rule.who())).collect(Collectors.joining(" or "))
                        + "."));
    }

    private Request request(Procedure procedure, Move move, @Nullable PartyId party, Given given) {
        Matter matter = matters.apply(procedure);
        Form form = matter.form(move);
        if (!ProceedingForms.takesTermsTable(procedure, move)) {
            return new Request(
                    party,
                    form.fill(given.terms()),
                    GivenTablesCheck.keep(given.tables().get(), matter.tables(move)));
        }
        Set<String> expected = new TreeSet<>(matter.tables(move));
        expected.add(GivenTerms.TABLE);
        Map<String, List<GivenRow>> tables =
                GivenTablesCheck.keep(given.tables().get(), expected);
        return new Request(
                party,
                form.fill(GivenTerms.merged(form, given.terms(), tables.getOrDefault(GivenTerms.TABLE, List.of()))),
                tables);
    }

    private static String digest(Object what, Request request, String text) {
        return "PROCEEDING "
                + Checksum.of(RequestText.list(what, request.text(), text).getBytes(UTF_8));
    }

    private Step step(Move move, Standing leaves, Caller caller, Request request, String text) {
        return new Step(
                move, leaves, caller.actor(), request.party(), clock.instant(), inputs.today(), request.terms(), text);
    }

    private void record(Proceeding proceeding, List<Sheet> sheets) {
        Step step = proceeding.last();
        store.addStep(proceeding.id(), proceeding.steps().size(), step, sheets);
        audit.add(
                step.by(),
                Act.HANDLE_PROCEEDING,
                proceeding.toString(),
                Keyword.of(proceeding.procedure()) + " " + proceeding.subject() + ": " + Keyword.of(step.move()),
                step.text());
        String text = proceeding.procedure().title() + ", " + proceeding.subject()
                + (proceeding.procedure().isFiling() ? ", of " + proceeding.party() : "")
                + (step.move() == Move.OBJECT
                        ? ": an objection has been raised."
                        : ": now " + Keyword.of(step.leaves()).replace('_', ' ') + ".")
                + proceeding
                        .objectionsUntil()
                        .filter(day -> step.move() == Move.PUBLISH)
                        .map(day -> " Objections are open through " + day + ".")
                        .orElse("");
        notices.send(
                proceeding + " " + proceeding.steps().size(),
                told(proceeding)
                        .distinct()
                        .filter(party -> !party.equals(step.party()))
                        .map(party -> new Notice(party, Notice.Kind.PROCEEDING, Long.toString(proceeding.id()), text))
                        .toList());
    }

    /** The other PTOs hear of a filing at once (9.1, 9.2), and everybody of what is posted or comes into force. */
    private Stream<PartyId> told(Proceeding proceeding) {
        Move move = proceeding.last().move();
        Market market = inputs.outline();
        if (ProceedingVisibility.isPublic(proceeding)
                && Set.of(Move.POST, Move.REVISE, Move.PUBLISH, Move.ENACT).contains(move)) {
            return market.parties().stream();
        }
        if (proceeding.procedure().isFiling() && proceeding.procedure().isPartys()) {
            return move == Move.OPEN
                    ? market.parties().stream().filter(party -> market.hasRole(party, Party.Role.PTO))
                    : proceeding.steps().stream().map(Step::party).filter(Objects::nonNull);
        }
        if (proceeding.procedure() == Procedure.CLAIM) {
            return move == Move.DECIDE ? Stream.of() : Stream.of(proceeding.owner());
        }
        return move != Move.ENACT ? Stream.of() : ProceedingVisibility.partiesIn(store.sheets(proceeding.id()));
    }
}
