package org.gridsettle.files.layout;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import org.jspecify.annotations.Nullable;

/**
 * A time as a row gives it, before it is known which instant that is.
 *
 * @param hour the hour ending, or 0 if the row gives a time of day
 * @param end whether {@code wall} is the row's end
 */
record TimeLabel(
        LocalDate date, int hour, LocalDateTime wall, ZoneId zone, boolean end, int minutes, HourLabel.Mark mark) {
    /** The change of the clocks that may give this reading no instant, or two. */
    @Nullable
    ZoneOffsetTransition change() {
        ZoneOffsetTransition at = zone.getRules().getTransition(wall);
        ZoneOffsetTransition before = end ? zone.getRules().getTransition(wall.minusNanos(1)) : null;
        return at != null ? at : before != null && before.isOverlap() ? before : null;
    }

    /** Whether it is the end of the hour before the repeated one, which some files write for both. */
    boolean isEarlyEnd() {
        ZoneOffsetTransition change = change();
        return end && change != null && change.isOverlap() && wall.equals(change.getDateTimeAfter());
    }

    /** Whether the clocks never showed it. An end may lie at the very moment when they went forward. */
    boolean isSkipped() {
        ZoneOffsetTransition change = change();
        return change != null && change.isGap() && !isEndBeforeSkip();
    }

    /** When the clocks go forward, one moment has two names: this is the earlier, as 02:00. */
    boolean isEndBeforeSkip() {
        ZoneOffsetTransition change = zone.getRules().getTransition(wall);
        return end && change != null && change.isGap() && wall.equals(change.getDateTimeBefore());
    }

    /** The later of those names, as 03:00. */
    boolean isEndAfterSkip() {
        ZoneOffsetTransition before = end ? zone.getRules().getTransition(wall.minusNanos(1)) : null;
        return before != null && before.isGap() && wall.equals(before.getDateTimeAfter());
    }

    Instant startAt(Instant instant) {
        return end ? instant.minus(Duration.ofMinutes(minutes)) : instant;
    }

    Instant dayStart() {
        return date.atStartOfDay(zone).toInstant();
    }

    int hoursInDay() {
        return Math.toIntExact(
                Duration.between(dayStart(), date.plusDays(1).atStartOfDay(zone).toInstant())
                        .toHours());
    }
}
