package org.gridsettle.domain.tariff.nodal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.CongestionRevenueRight;

/** When a Congestion Revenue Right holds. On-peak hours begin from 06:00 to 21:00 by the market's clocks, Monday to Saturday, but not on a holiday. */
final class PeakHours {
    private static final int FIRST_HOUR = 6;
    private static final int LAST_HOUR = 21;

    private PeakHours() {}

    static List<Hour> of(CongestionRevenueRight right, TradingDay day) {
        if (right.hours() == CongestionRevenueRight.Hours.ALL) {
            return day.hours();
        }
        boolean peakDay = day.date().getDayOfWeek() != DayOfWeek.SUNDAY && !isHoliday(day.date());
        boolean onPeak = right.hours() == CongestionRevenueRight.Hours.ON_PEAK;
        return day.hours().stream()
                .filter(hour -> onPeak
                        == (peakDay
                                && hour.start().getHour() >= FIRST_HOUR
                                && hour.start().getHour() <= LAST_HOUR))
                .toList();
    }

    /** One that falls on a Sunday moves to Monday. One on a Saturday stays. */
    private static boolean isHoliday(LocalDate date) {
        int year = date.getYear();
        return Stream.of(
                        LocalDate.of(year, 1, 1),
                        LocalDate.of(year, 5, 1).with(TemporalAdjusters.lastInMonth(DayOfWeek.MONDAY)),
                        LocalDate.of(year, 7, 4),
                        LocalDate.of(year, 9, 1).with(TemporalAdjusters.firstInMonth(DayOfWeek.MONDAY)),
                        LocalDate.of(year, 11, 1).with(TemporalAdjusters.dayOfWeekInMonth(4, DayOfWeek.THURSDAY)),
                        LocalDate.of(year, 12, 25))
                .map(holiday -> holiday.getDayOfWeek() == DayOfWeek.SUNDAY ? holiday.plusDays(1) : holiday)
                .anyMatch(date::equals);
    }
}
