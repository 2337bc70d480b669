package org.gridsettle.application.calendar;

import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.access.SeparationOfDuties;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.domain.calendar.CalendarHistory;
import org.gridsettle.domain.calendar.CalendarHistory.Kind;
import org.gridsettle.domain.calendar.CalendarHistory.Step;
import org.gridsettle.domain.calendar.Occasion;
import org.gridsettle.domain.calendar.Timetable;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/** A clerk drafts and posts a year's calendar, parties comment, and a second person makes it final. */
public final class CalendarKeeping {
    private static final String LOCK = "calendars";

    private final CalendarStore store;
    private final Calendars calendars;
    private final Inputs inputs;
    private final Notices notices;
    private final AuditTrail audit;
    private final Idempotency idempotency;
    private final Clock clock;

    public CalendarKeeping(
            CalendarStore store,
            Calendars calendars,
            Inputs inputs,
            Notices notices,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        this.store = store;
        this.calendars = calendars;
        this.inputs = inputs;
        this.notices = notices;
        this.audit = audit;
        this.idempotency = idempotency;
        this.clock = clock;
    }

    /** Drafts an edition from the offsets, with some dates moved. What counts from a moved date moves with it. */
    public void draft(
            Caller caller, int year, Map<Occasion, LocalDate> moves, @Nullable String reason, @Nullable String key) {
        caller.require(Caller.Role.CLERK);
        String why = Text.optional("reason", reason);
        SortedMap<Occasion, LocalDate> ordered = new TreeMap<>(Occasion.ORDER);
        ordered.putAll(moves);
        idempotency.once(caller, key, "DRAFT CALENDAR " + year + textOf(ordered) + why, LOCK, () -> {
            CalendarHistory history = store.history(year);
            return draft(
                    caller.actor(),
                    history,
                    ordered,
                    history.isFinal() ? Text.required("reason for the revision", why) : why);
        });
    }

    private static String textOf(SortedMap<Occasion, LocalDate> moves) {
        Map<String, LocalDate> named = new LinkedHashMap<>();
        moves.forEach(
                (occasion, date) -> named.put(Keyword.of(occasion.milestone()) + " of " + occasion.period(), date));
        return RequestText.of(named);
    }

    /** For the scheduler. It does nothing if the year already has a draft. */
    public void draftFirst(int year) {
        idempotency.exclusively(LOCK, () -> {
            CalendarHistory history = store.history(year);
            return history.steps().isEmpty()
                    ? draft(Actor.SCHEDULER, history, Map.of(), "It fell due on " + history.draftOn() + ".")
                    : 0L;
        });
    }

    public void post(Caller caller, int year, @Nullable String key) {
        caller.require(Caller.Role.CLERK);
        idempotency.once(caller, key, "POST CALENDAR " + year, LOCK, () -> {
            Step draft = notRejected(year, store.history(year).toPost());
            take(caller.actor(), year, Kind.POSTED, draft.edition(), draft.reason());
            tellAll(
                    Notice.Kind.CALENDAR_POSTED,
                    year,
                    draft.edition(),
                    "The draft Payments Calendar for " + year + " is posted. You may comment through "
                            + store.history(year).commentsUntil().orElseThrow() + ".");
            return (long) draft.edition();
        });
    }

    public CalendarStore.Comment comment(
            Caller caller, int year, @Nullable PartyId named, @Nullable String text, @Nullable String key) {
        PartyId party = caller.actingFor(named);
        String comment = Text.required("comment", text);
        return store.comment(idempotency.once(
                caller, key, "COMMENT " + RequestText.list(year, party, comment), LOCK, () -> {
                    CalendarHistory history = store.history(year);
                    history.requireOpenToComments(inputs.today());
                    audit.add(caller.actor(), Act.COMMENT_ON_CALENDAR, "calendar " + year, "for " + party, comment);
                    return store.addComment(
                            year,
                            history.last(Kind.POSTED).orElseThrow().edition(),
                            party,
                            caller.actor(),
                            clock.instant(),
                            comment);
                }));
    }

    /** One that is made final after 31 October binds all the same. Until then the clerks' agenda shows it as late. */
    public void makeFinal(Caller caller, int year, @Nullable String key) {
        caller.require(Caller.Role.APPROVER);
        idempotency.once(caller, key, "FINALISE CALENDAR " + year, LOCK, () -> {
            CalendarHistory history = store.history(year);
            Step draft = notRejected(year, history.toMakeFinal(inputs.today()));
            SeparationOfDuties.of(caller, "this calendar", Stream::empty)
                    .requireSecondPerson(Stream.of(new Actor(draft.byId(), draft.by())), "drafted this edition");
            history.last(Kind.MADE_FINAL)
                    .ifPresent(binding ->
                            requireSamePast(store.dates(year, binding.edition()), store.dates(year, draft.edition())));
            take(caller.actor(), year, Kind.MADE_FINAL, draft.edition(), draft.reason());
            tellAll(
                    Notice.Kind.CALENDAR,
                    year,
                    draft.edition(),
                    history.isFinal()
                            ? "The final Payments Calendar for " + year + " has been revised. " + draft.reason()
                            : "The Payments Calendar for " + year + " is final, and binding.");
            return (long) draft.edition();
        });
    }

    /** Sends back the edition that could be made final now. A clerk then drafts another. */
    public void reject(Caller caller, int year, @Nullable String reason, @Nullable String key) {
        caller.require(Caller.Role.APPROVER);
        String why = Text.required("reason", reason);
        idempotency.once(caller, key, "REJECT CALENDAR " + RequestText.list(year, why), LOCK, () -> {
            int edition = notRejected(year, store.history(year).toMakeFinal(inputs.today()))
                    .edition();
            store.reject(year, edition, new Rejection(caller.actor(), clock.instant(), why));
            audit.add(caller.actor(), Act.REJECT_CALENDAR, "calendar " + year, "edition " + edition, why);
            return (long) edition;
        });
    }

    private Step notRejected(int year, Step draft) {
        Disallowed.unless(
                store.rejection(year, draft.edition()).isEmpty(),
                Obstacle.ALREADY_DECIDED,
                "Edition " + draft.edition() + " of the calendar of " + year + " has been rejected. Draft another.");
        return draft;
    }

    private long draft(Actor by, CalendarHistory history, Map<Occasion, LocalDate> moves, String reason) {
        Settings settings = inputs.outline().settings();
        int year = history.year();
        Map<Occasion, LocalDate> fixed = new HashMap<>(moves);
        Faults faults = new Faults();
        moves.forEach((occasion, date) -> {
            if (occasion.tradeDate().getYear() != year
                    || !settings.calendar().businessDays().includes(date)) {
                faults.add(Fault.of("the " + occasion + " cannot move to " + date
                        + ": expected a trading day or month of " + year + ", and a Business Day"));
            }
        });
        if (history.isFinal()) {
            keepThePast(
                    calendars.binding(settings, year).fixed(),
                    new Timetable(settings.calendar(), moves),
                    fixed,
                    faults);
        }
        faults.refuseIfAny();
        Timetable timetable = new Timetable(settings.calendar(), fixed);
        timetable.requireInOrder(year);
        store.addEdition(year, history.nextEdition(), timetable.year(year));
        take(by, year, Kind.DRAFTED, history.nextEdition(), reason);
        return history.nextEdition();
    }

    /** A revision moves no date out of the past, nor into it. */
    private void keepThePast(
            Map<Occasion, LocalDate> binding, Timetable revised, Map<Occasion, LocalDate> fixed, Faults faults) {
        LocalDate today = inputs.today();
        binding.forEach((occasion, date) -> {
            if (date.isBefore(today) || revised.date(occasion).isBefore(today)) {
                LocalDate moved = fixed.put(occasion, date);
                if (moved != null && !moved.equals(date)) {
                    faults.add(Fault.of("the " + occasion + " cannot move from " + date + " to " + moved
                            + ": a revision does not change the past"));
                }
            }
        });
    }

    /** Days may have passed since the revision was drafted. */
    private void requireSamePast(Map<Occasion, LocalDate> binding, Map<Occasion, LocalDate> revised) {
        LocalDate today = inputs.today();
        binding.forEach((occasion, date) -> {
            LocalDate moved = revised.getOrDefault(occasion, date);
            Disallowed.unless(
                    moved.equals(date) || !(date.isBefore(today) || moved.isBefore(today)),
                    Obstacle.OUT_OF_DATE,
                    "This revision moves the " + occasion + " from " + date + " to " + moved
                            + ", and one of those has passed. Draft it again.");
        });
    }

    private void take(Actor by, int year, Kind kind, int edition, String reason) {
        store.addStep(year, new Step(kind, edition, inputs.today(), by.id(), by.name(), reason));
        Act act =
                switch (kind) {
                    case DRAFTED -> Act.DRAFT_CALENDAR;
                    case POSTED -> Act.POST_CALENDAR;
                    case MADE_FINAL -> Act.FINALISE_CALENDAR;
                };
        audit.add(by, act, "calendar " + year, "edition " + edition, reason);
    }

    private void tellAll(Notice.Kind kind, int year, int edition, String text) {
        notices.send(
                year + " " + edition,
                inputs.outline().parties().stream()
                        .map(party -> new Notice(party, kind, Integer.toString(year), text))
                        .toList());
    }
}
