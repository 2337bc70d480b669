package org.gridsettle.domain.calendar;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** Consecutive trading days of one month, both ends included. */
public record Days(LocalDate first, LocalDate last) {
    public Days {
        if (last.isBefore(first) || !YearMonth.from(first).equals(YearMonth.from(last))) {
            throw new IllegalArgumentException("not days of one month: " + first + " to " + last);
        }
    }

    public static Days of(YearMonth month) {
        return new Days(month.atDay(1), month.atEndOfMonth());
    }

    public static Days of(LocalDate date) {
        return new Days(date, date);
    }

    public static boolean endsMonth(LocalDate date) {
        return date.getDayOfMonth() == date.lengthOfMonth();
    }

    /** Whether they take in the day that carries the monthly lines. */
    public boolean endMonth() {
        return endsMonth(last);
    }

    /** The days that their lines rest on, which for monthly lines are all of the month's. */
    public Days reach() {
        return endMonth() ? of(month()) : this;
    }

    public YearMonth month() {
        return YearMonth.from(first);
    }

    public List<LocalDate> dates() {
        return first.datesUntil(last.plusDays(1)).toList();
    }

    public boolean include(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    @Override
    public String toString() {
        return first.equals(last) ? first.toString() : first + " to " + last;
    }
}
