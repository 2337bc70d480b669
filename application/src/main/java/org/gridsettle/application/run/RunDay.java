package org.gridsettle.application.run;

import java.time.LocalDate;
import org.gridsettle.domain.tariff.EditionId;

/**
 * One day of a run. A day that has not changed is not settled or stored again, and points to the runs that did so.
 *
 * @param inputVersion the run's own, on which the day would settle to just these lines
 * @param linesIn differs from {@code settledBy} on a month's last day, whose monthly lines are always worked out anew
 */
public record RunDay(
        LocalDate date,
        long run,
        long inputVersion,
        String productVersion,
        long settledBy,
        long linesIn,
        EditionId edition) {
    /** Under the first edition of the zonal tariff. */
    public RunDay(LocalDate date, long run, long inputVersion, String productVersion, long settledBy, long linesIn) {
        this(date, run, inputVersion, productVersion, settledBy, linesIn, EditionId.ORIGINAL);
    }
}
