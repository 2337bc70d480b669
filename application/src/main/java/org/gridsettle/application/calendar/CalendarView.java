package org.gridsettle.application.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.SortedMap;
import org.gridsettle.domain.calendar.CalendarHistory;
import org.gridsettle.domain.calendar.Occasion;

/**
 * One edition of a year's calendar.
 *
 * @param edition 0 where the offsets stand in for one
 * @param steps those that its reader may know of
 */
public record CalendarView(
        Status status,
        int edition,
        CalendarHistory steps,
        String issuer,
        ZoneId zone,
        Instant readAt,
        SortedMap<Occasion, LocalDate> dates) {
    public enum Status {
        OFFSETS,
        DRAFT,
        POSTED,
        FINAL
    }
}
