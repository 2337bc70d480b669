package org.gridsettle.domain.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The market's time zone and the length of its intervals.
 *
 * @param intervalMinutes the market's own setting. A tariff may overrule it, so ask a {@link #day} for its length.
 * @param intervalChanges the length from each date on which the tariff changes
 */
public record MarketTime(ZoneId zone, int intervalMinutes, Map<LocalDate, Integer> intervalChanges) {
    public static final List<Integer> INTERVAL_LENGTHS = List.of(5, 10, 15, 30, 60);
    public static final MarketTime DEFAULT = new MarketTime(ZoneId.of("America/Los_Angeles"), 10);

    public static final int FIRST_YEAR = 1980;
    public static final int LAST_YEAR = 2199;
    public static final String MONTH_FORM = "a month such as 2004-07, in the years " + FIRST_YEAR + " to " + LAST_YEAR;

    public MarketTime {
        intervalChanges = Map.copyOf(intervalChanges);
        if (!INTERVAL_LENGTHS.contains(intervalMinutes) || !INTERVAL_LENGTHS.containsAll(intervalChanges.values())) {
            throw new IllegalArgumentException("interval of " + intervalMinutes + " minutes, or " + intervalChanges);
        }
    }

    public MarketTime(ZoneId zone, int intervalMinutes) {
        this(zone, intervalMinutes, Map.of());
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

    /** The zone and the one length of interval that hold on a day. */
    public MarketTime on(LocalDate date) {
        return intervalChanges.isEmpty()
                ? this
                : new MarketTime(zone, Dated.on(intervalChanges, date).orElse(intervalMinutes));
    }

    public TradingDay day(LocalDate date) {
        return new TradingDay(date, on(date));
    }
}
