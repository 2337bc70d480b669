package org.gridsettle.domain.calendar;

import java.time.OffsetDateTime;

/**
 * A Settlement Period.
 *
 * @param number from 1, in the order that the day's hours happen
 * @param endInterval the first interval after it
 */
public record Hour(int number, OffsetDateTime start, int firstInterval, int endInterval) {
    public int index() {
        return number - 1;
    }

    @Override
    public String toString() {
        return "hour " + number + " (" + start + ")";
    }
}
