package org.gridsettle.domain.calendar;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Map;

/**
 * The offsets from which a year's Payments Calendar is drafted, and which hold in a year that has none (SABP 2.3).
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
        return businessDays.after(from, offset(deadline));
    }

    public int offset(Deadline deadline) {
        return offsets.getOrDefault(deadline, deadline.defaultBusinessDays());
    }
}
