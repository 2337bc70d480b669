package org.gridsettle.domain.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/** The market's time zone and the length of its intervals. */
public record MarketTime(ZoneId zone, int intervalMinutes) {
    public static final List<Integer> INTERVAL_LENGTHS = List.of(5, 10, 15, 30, 60);
    public static final MarketTime DEFAULT = new MarketTime(ZoneId.of("America/Los_Angeles"), 10);

    public static final int FIRST_YEAR = 1980;
    public static final int LAST_YEAR = 2199;
    public static final String MONTH_FORM = "a month such as 2004-07, in the years " + FIRST_YEAR + " to " + LAST_YEAR;

    public MarketTime {
        if (!INTERVAL_LENGTHS.contains(intervalMinutes)) {
            throw new IllegalArgumentException("interval of " + intervalMinutes + " minutes");
        }
    }

    public static Optional<YearMonth> parseMonth(String text) {
        return Optional.of(text)
                .filter(month -> month.matches("[0-9]{4}-(0[1-9]|1[0-2])"))
                .map(YearMonth::parse)
                .filter(month -> month.getYear() >= FIRST_YEAR && month.getYear() <= LAST_YEAR);
    }

    public static List<LocalDate> datesOf(YearMonth month) {
        return Days.of(month).dates();
    }

    public LocalDate dateOf(Instant instant) {
        return LocalDate.ofInstant(instant, zone);
    }

    public TradingDay day(LocalDate date) {
        return new TradingDay(date, this);
    }
}
