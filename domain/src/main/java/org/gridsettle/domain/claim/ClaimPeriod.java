package org.gridsettle.domain.claim;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Function;
import org.gridsettle.domain.calendar.Milestone;
import org.gridsettle.domain.calendar.Occasion;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;

/** The month that one Minimum Load Cost invoice covers, and by when it is due (5.11.6.1). */
public record ClaimPeriod(YearMonth month) {
    /** No Minimum Load Costs are recovered for days before this. */
    public static final LocalDate FIRST_DAY = LocalDate.of(2001, 5, 29);

    private static final YearMonth LAST_EARLY_MONTH = YearMonth.of(2002, 6);
    private static final LocalDate EARLY_DEADLINE = LocalDate.of(2002, 8, 5);

    /** Whether a Trading Day may be claimed: it is one of the month's, and has passed. */
    public boolean covers(LocalDate day, LocalDate today) {
        return YearMonth.from(day).equals(month) && !day.isBefore(FIRST_DAY) && day.isBefore(today);
    }

    /**
     * Refuses a claim after the 15th Business Day that follows the month. The months through June 2002 were all due on 5
     * August 2002.
     *
     * @param calendar gives a milestone's date in the Payments Calendar
     */
    public void requireInTime(LocalDate today, Function<Occasion, LocalDate> calendar) {
        LocalDate deadline = month.isAfter(LAST_EARLY_MONTH)
                ? calendar.apply(Milestone.CLAIM_DEADLINE.of(month.atEndOfMonth()))
                : EARLY_DEADLINE;
        Disallowed.unless(
                !today.isAfter(deadline),
                Obstacle.DEADLINE_PASSED,
                "Claims for " + month + " were due by " + deadline + " (5.11.6.1).");
    }
}
