package org.gridsettle.domain.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import org.gridsettle.domain.calendar.Deadline;
import org.gridsettle.domain.calendar.Issue;
import org.gridsettle.domain.calendar.Milestone;
import org.gridsettle.domain.calendar.Timetable;

/** How far a statement or an invoice is in the settlement cycle. */
public enum Stage {
    PRELIMINARY("Preliminary"),
    FINAL("Final"),
    /** Ordered by the Board (SABP 4.5). A month may have any number. */
    RERUN("Re-run");

    private final String title;

    Stage(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public Issue statementDates(Timetable calendar, LocalDate tradeDate, LocalDate publishedOn) {
        return switch (this) {
            case PRELIMINARY -> calendar.issue(Milestone.DISPUTE_DEADLINE, tradeDate, publishedOn);
            case FINAL -> calendar.issue(Milestone.FINAL_DISPUTE_DEADLINE, tradeDate, publishedOn);
            case RERUN -> calendar.unplanned(Deadline.FINAL_DISPUTE, publishedOn);
        };
    }

    public Issue invoiceDates(Timetable calendar, YearMonth month, LocalDate publishedOn) {
        return switch (this) {
            case PRELIMINARY -> calendar.issue(Milestone.PRELIMINARY_PAYMENT, month.atEndOfMonth(), publishedOn);
            case FINAL -> calendar.issue(Milestone.FINAL_PAYMENT, month.atEndOfMonth(), publishedOn);
            case RERUN -> calendar.unplanned(Deadline.PAYMENT, publishedOn);
        };
    }
}
