package org.gridsettle.application.calendar;

import java.util.HashMap;
import java.util.Map;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.domain.calendar.Issue;
import org.gridsettle.domain.calendar.Milestone;
import org.gridsettle.domain.calendar.Occasion;
import org.gridsettle.domain.calendar.Timetable;
import org.gridsettle.domain.statement.Stage;

/**
 * Shows a calendar to its readers. Once a statement or an invoice is published, it is the one source of its dates, so the
 * binding calendar shows those in place of the ones that were planned.
 */
public record IssuedCalendars(Calendars calendars, StatementStore statements, InvoiceStore invoices, Inputs inputs) {
    /** A draft or a posted edition is a plan, and is shown as it was drafted. */
    public CalendarView find(Caller caller, int year, Calendars.Wanted wanted) {
        CalendarView planned = calendars.find(caller, year, wanted);
        if (wanted != Calendars.Wanted.BINDING) {
            return planned;
        }
        Map<Occasion, Issue> borne = new HashMap<>();
        addStage(borne, year, Stage.PRELIMINARY, Milestone.DISPUTE_DEADLINE, Milestone.PRELIMINARY_PAYMENT);
        addStage(borne, year, Stage.FINAL, Milestone.FINAL_DISPUTE_DEADLINE, Milestone.FINAL_PAYMENT);
        Timetable issued = calendars.binding(inputs.outline().settings(), year).asIssued(borne);
        return new CalendarView(
                planned.status(),
                planned.edition(),
                planned.steps(),
                planned.issuer(),
                planned.zone(),
                planned.readAt(),
                issued.year(year));
    }

    private void addStage(Map<Occasion, Issue> borne, int year, Stage stage, Milestone disputes, Milestone payment) {
        statements.datesBorne(stage, year).forEach((day, issue) -> borne.put(disputes.of(day), issue));
        invoices.datesBorne(stage, year).forEach((month, issue) -> borne.put(payment.of(month.atEndOfMonth()), issue));
    }
}
