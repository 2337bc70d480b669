package org.gridsettle.domain.calendar;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Map;

/**
 * When statements, invoices and payments fall due (SABP 2.3).
 *
 * @param offsets the Business Days of each deadline that differs from its default
 */
public record PaymentsCalendar(BusinessDays businessDays, Map<Deadline, Integer> offsets) {
    /** Market time on the Payment Date (SABP 6.6.1, 6.7). */
    public static final LocalTime PAYMENT_TIME = LocalTime.of(10, 0);

    public PaymentsCalendar {
        offsets = Map.copyOf(offsets);
    }

    public LocalDate due(Deadline deadline, LocalDate from) {
        return businessDays.after(from, offsets.getOrDefault(deadline, deadline.defaultBusinessDays()));
    }

    /** A preliminary document's date. One published late bears that day, so that nobody loses time to respond. */
    public LocalDate preliminaryIssueDate(LocalDate tradeDate, LocalDate publishedOn) {
        LocalDate due = due(Deadline.PRELIMINARY, tradeDate);
        return publishedOn.isAfter(due) ? publishedOn : due;
    }
}
