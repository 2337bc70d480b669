package org.gridsettle.domain.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * How far a month's statements have been published. At each stage its days go out in order.
 *
 * @param preliminaryDays how many of its days have preliminary statements
 */
public record MonthProgress(YearMonth month, int preliminaryDays, int finalDays) {
    /** The last day's preliminary statements bring the month's first invoices. */
    public boolean isInvoiced() {
        return preliminaryDays == month.lengthOfMonth();
    }

    public boolean isFinal(LocalDate date) {
        return date.getDayOfMonth() <= finalDays;
    }

    /** The days that could be published at a stage now. */
    public Optional<Days> waiting(Stage stage) {
        return switch (stage) {
            case PRELIMINARY -> between(preliminaryDays, month.lengthOfMonth());
            case FINAL -> between(finalDays, preliminaryDays);
            case RERUN -> between(0, isInvoiced() ? month.lengthOfMonth() : 0);
        };
    }

    /** The days of the next run at a stage: those that are waiting, up to a day if one is given. */
    public Days next(Stage stage, @Nullable LocalDate through) {
        Days waiting = waiting(stage).orElseThrow(() -> new Disallowed(obstacleTo(stage), whyNoneWaits(stage)));
        if (through == null) {
            return waiting;
        }
        Disallowed.unless(
                stage != Stage.RERUN || through.equals(waiting.last()),
                "A re-run is of the whole month. It works out by itself which days have changed.");
        Disallowed.unless(
                waiting.include(through),
                "The days that await " + Keyword.of(stage) + " statements are " + waiting + ", and " + through
                        + " is not among them.");
        return new Days(waiting.first(), through);
    }

    private Obstacle obstacleTo(Stage stage) {
        boolean published = stage == Stage.PRELIMINARY || (stage == Stage.FINAL && finalDays == month.lengthOfMonth());
        return published ? Obstacle.ALREADY_PUBLISHED : Obstacle.EARLIER_STEP_NEEDED;
    }

    private String whyNoneWaits(Stage stage) {
        return switch (stage) {
            case PRELIMINARY ->
                month
                        + " is already published as preliminary. A correction goes into its final statements, or into a re-run.";
            case FINAL ->
                finalDays == month.lengthOfMonth()
                        ? month + " is already published as final. A correction needs a re-run."
                        : "A final statement follows a preliminary one, and no day of " + month + " awaits one.";
            case RERUN -> month + " has not been invoiced yet, so it cannot be re-run.";
        };
    }

    private Optional<Days> between(int done, int ready) {
        return done < ready ? Optional.of(new Days(month.atDay(done + 1), month.atDay(ready))) : Optional.empty();
    }
}
