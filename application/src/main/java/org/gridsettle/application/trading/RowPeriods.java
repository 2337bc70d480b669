package org.gridsettle.application.trading;

import static org.gridsettle.application.table.Column.INTERVAL_START;
import static org.gridsettle.application.table.Column.MINUTES;

import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.table.Row;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.Span;
import org.gridsettle.domain.calendar.TradingDay;
import org.jspecify.annotations.Nullable;

/** Places one table's rows in market time. Millions of rows share a few thousand starts, so each is parsed once. */
final class RowPeriods {

    private static final int MOST_DAYS = 4000;
    private static final int MOST_STARTS_REMEMBERED = 200_000;

    private record Start(TradingDay day, int minute) {}

    private final MarketTime time;
    private final boolean hourly;
    private final Map<LocalDate, TradingDay> days = new HashMap<>();
    private final Map<String, Start> starts = new HashMap<>();

    RowPeriods(MarketTime time, Table table) {
        this.time = time;
        this.hourly = !table.required().contains(MINUTES);
    }

    /** The row's place, or null after noting why it has none. */
    @Nullable
    RowPeriod of(Row row) {
        Start start = start(row);
        int minutes = hourly ? 60 : row.count(MINUTES);
        row.require(minutes > 0 && minutes % Span.STEP_MINUTES == 0, MINUTES, "expected a positive multiple of 5");
        if (start == null || !row.isSound(MINUTES)) {
            return null;
        }
        TradingDay day = start.day();
        if (start.minute() + minutes > day.minutes()) {
            row.reject(
                    MINUTES,
                    "the row crosses the end of trading day " + day.date() + ", which is " + day.minutes()
                            + " minutes long and ends at " + day.timeAt(day.minutes()));
            return null;
        }
        return new RowPeriod(day, new Span(start.minute(), minutes));
    }

    private @Nullable Start start(Row row) {
        String text = row.raw(INTERVAL_START);
        Start start = starts.get(text);
        if (start == null) {
            start = parse(row, text);
            if (starts.size() == MOST_STARTS_REMEMBERED) {
                starts.clear();
            }
            if (start != null) {
                starts.put(text, start);
            }
        }
        return start;
    }

    private @Nullable Start parse(Row row, String text) {
        OffsetDateTime start;
        try {
            start = OffsetDateTime.parse(text);
        } catch (DateTimeParseException bad) {
            row.reject(
                    INTERVAL_START,
                    "expected a time with its offset, such as 2004-07-31T13:00-07:00 or 2004-07-31T20:00Z");
            return null;
        }
        if (start.getYear() < MarketTime.FIRST_YEAR || start.getYear() > MarketTime.LAST_YEAR) {
            row.reject(INTERVAL_START, "expected a year from " + MarketTime.FIRST_YEAR + " to " + MarketTime.LAST_YEAR);
            return null;
        }
        TradingDay day = days.computeIfAbsent(time.dateOf(start.toInstant()), time::day);
        if (days.size() > MOST_DAYS) {
            throw Declined.tooLarge(
                    "A table has rows for more than " + MOST_DAYS + " trading days, which is the limit.");
        }
        Duration elapsed = Duration.between(day.start(), start.toInstant());
        if (elapsed.toNanos()
                        % Duration.ofMinutes(hourly ? 60 : Span.STEP_MINUTES).toNanos()
                != 0) {
            row.reject(
                    INTERVAL_START,
                    hourly ? "expected the start of an hour" : "expected a start on a multiple of 5 minutes");
            return null;
        }
        return new Start(day, Math.toIntExact(elapsed.toMinutes()));
    }
}
