package org.gridsettle.rest.calendar;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.LocalDate;
import java.util.List;
import org.gridsettle.application.calendar.CalendarView;
import org.gridsettle.domain.calendar.CalendarHistory;
import org.gridsettle.domain.calendar.Milestone;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Keywords;
import org.jspecify.annotations.Nullable;

/**
 * One edition of a year's Payments Calendar. The answer to a step leaves out the dates.
 *
 * @param edition 0 where the offsets stand in for one
 */
@RegisterForReflection
public record CalendarJson(
        int year,
        @Keywords(CalendarView.Status.class) String status,

        int edition,
        @Nullable LocalDate commentsUntil,
        LocalDate finalBy,
        List<CalendarStepJson> steps,
        @Nullable List<CalendarDateJson> dates) {
    public record CalendarStepJson(
            @Keywords(CalendarHistory.Kind.class) String step, int edition, LocalDate on, String by, String reason) {}

    /** The period is a trading day, or a month for invoices, Payment Dates and claims. */
    public record CalendarDateJson(
            String period, @Keywords(Milestone.class) String milestone, LocalDate date) {}

    static CalendarJson of(CalendarView view, boolean withDates) {
        CalendarHistory history = view.steps();
        return new CalendarJson(
                history.year(),
                Keyword.of(view.status()),
                view.edition(),
                history.commentsUntil().orElse(null),
                history.finalBy(),
                history.steps().stream()
                        .map(step -> new CalendarStepJson(
                                Keyword.of(step.kind()), step.edition(), step.on(), step.by(), step.reason()))
                        .toList(),
                withDates
                        ? view.dates().entrySet().stream()
                                .map(entry -> new CalendarDateJson(
                                        entry.getKey().period(),
                                        Keyword.of(entry.getKey().milestone()),
                                        entry.getValue()))
                                .toList()
                        : null);
    }
}
