package org.gridsettle.domain.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridsettle.domain.number.Allocation;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;

/** Midnight to midnight in market time, however the clocks change between. Its intervals count from 0. */
public final class TradingDay {
    private final LocalDate date;
    private final int intervalMinutes;
    private final ZonedDateTime start;
    private final List<OffsetDateTime> intervalStarts;
    private final List<Hour> hours;

    TradingDay(LocalDate date, MarketTime time) {
        this.date = date;
        intervalMinutes = time.intervalMinutes();
        start = date.atStartOfDay(time.zone());
        long seconds = ChronoUnit.SECONDS.between(start, date.plusDays(1).atStartOfDay(time.zone()));
        if (seconds % 3600 != 0 || seconds < 22 * 3600 || seconds > 26 * 3600) {
            throw new Refusal(Fault.absent(
                    "market.csv",
                    "value",
                    time.zone().getId(),
                    date + " is not a whole number of hours, from 22 to 26, in this time zone"));
        }
        int perHour = 60 / intervalMinutes;
        int hourCount = Math.toIntExact(seconds / 3600);
        intervalStarts = IntStream.range(0, hourCount * perHour)
                .mapToObj(i -> timeAt(i * intervalMinutes))
                .toList();
        hours = IntStream.range(0, hourCount)
                .mapToObj(h -> new Hour(h + 1, intervalStarts.get(h * perHour), h * perHour, (h + 1) * perHour))
                .toList();
    }

    public LocalDate date() {
        return date;
    }

    public Instant start() {
        return start.toInstant();
    }

    public int minutes() {
        return hours.size() * 60;
    }

    public List<Hour> hours() {
        return hours;
    }

    public int intervalMinutes() {
        return intervalMinutes;
    }

    public int intervalCount() {
        return intervalStarts.size();
    }

    public OffsetDateTime startOf(int interval) {
        return intervalStarts.get(interval);
    }

    public OffsetDateTime timeAt(int elapsedMinutes) {
        return start.plusMinutes(elapsedMinutes).toOffsetDateTime();
    }

    public int firstInterval(Span span) {
        return span.startMinute() / intervalMinutes;
    }

    /** The minutes that a span has in each interval that it overlaps, from its {@link #firstInterval}. */
    public long[] overlaps(Span span) {
        int first = firstInterval(span);
        long[] minutes = new long[(span.endMinute() - 1) / intervalMinutes - first + 1];
        for (int i = 0; i < minutes.length; i++) {
            long from = (long) (first + i) * intervalMinutes;
            minutes[i] = Math.min(span.endMinute(), from + intervalMinutes) - Math.max(span.startMinute(), from);
        }
        return minutes;
    }

    /** Shares a row's energy among its intervals, in proportion to {@link #overlaps}. */
    public long[] spread(Span span, long millionths) {
        long[] parts = overlaps(span);
        if (parts.length == 1) {
            parts[0] = millionths;
        } else {
            Arrays.setAll(parts, new Allocation(millionths, parts)::part);
        }
        return parts;
    }
}
