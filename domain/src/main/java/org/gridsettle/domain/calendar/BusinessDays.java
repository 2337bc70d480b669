package org.gridsettle.domain.calendar;

import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static java.time.DayOfWeek.THURSDAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Set;

/** The days on which banks are open in California: weekdays, less Federal Reserve holidays and any that are added. */
public record BusinessDays(Set<LocalDate> addedHolidays) {
    private static final int FIRST_JUNETEENTH = 2022;

    public BusinessDays {
        addedHolidays = Set.copyOf(addedHolidays);
    }

    public boolean includes(LocalDate date) {
        DayOfWeek weekday = date.getDayOfWeek();
        boolean movedFromSunday = weekday == MONDAY && isHoliday(date.minusDays(1));
        return weekday != SATURDAY
                && weekday != SUNDAY
                && !isHoliday(date)
                && !movedFromSunday
                && !addedHolidays.contains(date);
    }

    /** The {@code count}th Business Day after {@code date}, which need not be one itself. */
    public LocalDate after(LocalDate date, int count) {
        LocalDate reached = date;
        for (int counted = 0; counted < count; counted += includes(reached) ? 1 : 0) {
            reached = reached.plusDays(1);
        }
        return reached;
    }

    public LocalDate onOrAfter(LocalDate date) {
        return includes(date) ? date : after(date, 1);
    }

    private static boolean isHoliday(LocalDate date) {
        int day = date.getDayOfMonth();
        return switch (date.getMonth()) {
            case JANUARY -> day == 1 || isNth(date, 3, MONDAY);
            case FEBRUARY -> isNth(date, 3, MONDAY);
            case MAY -> isNth(date, -1, MONDAY);
            case JUNE -> day == 19 && date.getYear() >= FIRST_JUNETEENTH;
            case JULY -> day == 4;
            case SEPTEMBER -> isNth(date, 1, MONDAY);
            case OCTOBER -> isNth(date, 2, MONDAY);
            case NOVEMBER -> day == 11 || isNth(date, 4, THURSDAY);
            case DECEMBER -> day == 25;
            case MARCH, APRIL, AUGUST -> false;
        };
    }

    private static boolean isNth(LocalDate date, int ordinal, DayOfWeek weekday) {
        return date.equals(date.with(TemporalAdjusters.dayOfWeekInMonth(ordinal, weekday)));
    }
}
