package org.gridsettle.domain.calendar;

/** The part of a trading day that a row covers, in elapsed minutes from the day's start. */
public record Span(int startMinute, int minutes) {
    /** Rows start and end on multiples of this. */
    public static final int STEP_MINUTES = 5;

    public int endMinute() {
        return startMinute + minutes;
    }

    public boolean overlaps(Span other) {
        return startMinute < other.endMinute() && other.startMinute < endMinute();
    }
}
