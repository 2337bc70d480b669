package org.gridsettle.domain.calendar;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.Locale;

/**
 * A milestone of one trading day or month, which a Payments Calendar gives a date.
 *
 * @param tradeDate for a monthly milestone, the month's last day
 */
public record Occasion(Milestone milestone, LocalDate tradeDate) {
    public static final Comparator<Occasion> ORDER =
            Comparator.comparing(Occasion::tradeDate).thenComparing(Occasion::milestone);

    /** The trading day or the month. */
    public String period() {
        return milestone.isMonthly() ? YearMonth.from(tradeDate).toString() : tradeDate.toString();
    }

    @Override
    public String toString() {
        return milestone.name().toLowerCase(Locale.ROOT) + " of " + period();
    }
}
