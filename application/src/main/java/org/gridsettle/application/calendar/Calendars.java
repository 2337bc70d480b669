package org.gridsettle.application.calendar;

import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.domain.calendar.CalendarHistory;
import org.gridsettle.domain.calendar.CalendarHistory.Kind;
import org.gridsettle.domain.calendar.Timetable;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.refusal.Disallowed;
import org.jspecify.annotations.Nullable;

/** Reads a year's calendar, for people and for the use cases that it binds. */
public final class Calendars {
    /** Which edition is wanted. */
    public enum Wanted {
        /** The final one, or the offsets in a year that has none. */
        BINDING,
        POSTED,
        /** The newest, for staff. */
        DRAFT
    }

    private final CalendarStore store;
    private final Inputs inputs;
    private final Clock clock;

    public Calendars(CalendarStore store, Inputs inputs, Clock clock) {
        this.store = store;
        this.inputs = inputs;
        this.clock = clock;
    }

    /** The dates that bind the trading days of a year (SABP 2.3.6). */
    public Timetable binding(Settings settings, int year) {
        return timetable(settings, year, history(year).last(Kind.MADE_FINAL));
    }

    public CalendarHistory history(int year) {
        return store.history(year);
    }

    /** Why the year's newest edition was sent back, if it was. */
    public Optional<Rejection> rejection(Caller caller, int year) {
        caller.requireStaff();
        return history(year).last(Kind.DRAFTED).flatMap(draft -> store.rejection(year, draft.edition()));
    }

    /** The drafting of the edition that an approver could make final today. */
    public Optional<CalendarHistory.Step> awaitingApproval(Caller caller, int year) {
        return rejection(caller, year).isPresent()
                ? Optional.empty()
                : Disallowed.orEmpty(() -> history(year).toMakeFinal(inputs.today()));
    }

    public CalendarView find(Caller caller, int year, Wanted wanted) {
        caller.require(Caller.Role.values());
        if (wanted == Wanted.DRAFT) {
            caller.requireStaff();
        }
        CalendarHistory history = history(year);
        Optional<CalendarHistory.Step> step = history.last(
                switch (wanted) {
                    case BINDING -> Kind.MADE_FINAL;
                    case POSTED -> Kind.POSTED;
                    case DRAFT -> Kind.DRAFTED;
                });
        if (step.isEmpty() && wanted != Wanted.BINDING) {
            throw Declined.notFound(Keyword.of(wanted) + " calendar of " + year);
        }
        int edition = step.map(CalendarHistory.Step::edition).orElse(0);
        Settings settings = inputs.outline().settings();
        CalendarHistory known = new CalendarHistory(
                year,
                history.steps().stream()
                        .filter(each -> caller.isStaff() || each.kind() != Kind.DRAFTED)
                        .toList());
        return new CalendarView(
                statusOf(history, edition),
                edition,
                known,
                settings.name(),
                settings.time().zone(),
                clock.instant(),
                timetable(settings, year, step).year(year));
    }

    /** A party's comments are for the ISO, and no other party sees them. */
    public Page<CalendarStore.Comment> comments(Caller caller, int year, @Nullable PartyId party, Paging paging) {
        return store.comments(year, caller.scope(party), paging);
    }

    private Timetable timetable(Settings settings, int year, Optional<CalendarHistory.Step> step) {
        return new Timetable(
                settings.calendar(),
                step.map(found -> store.dates(year, found.edition())).orElse(Map.of()));
    }

    private static CalendarView.Status statusOf(CalendarHistory history, int edition) {
        return history.steps().stream()
                .filter(step -> step.edition() == edition)
                .map(step -> switch (step.kind()) {
                    case DRAFTED -> CalendarView.Status.DRAFT;
                    case POSTED -> CalendarView.Status.POSTED;
                    case MADE_FINAL -> CalendarView.Status.FINAL;
                })
                .reduce(CalendarView.Status.OFFSETS, (earlier, later) -> later);
    }
}
