package org.gridsettle.files.layout;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What a sheet's rows show of one day on which the clocks change. */
final class DayEvidence {
    static final int REPEATED = 25;

    /** The hours that have a row, and those that have one with a value other than zero. */
    final BitSet hours = new BitSet();

    final BitSet valuedHours = new BitSet();
    boolean repeats;
    boolean repeatsEarly;
    boolean marked;

    /** Whether hour 25 always comes straight after hour 2. */
    boolean wedged = true;

    private final Set<List<Object>> seen = new HashSet<>();
    private final Map<Object, Integer> lastHours = new HashMap<>();
    private boolean endBeforeSkip;
    private boolean valuedBeforeSkip;
    private boolean valuedAfterSkip;

    void add(ClockChangeDays.TimedRow sighting) {
        TimeLabel label = sighting.label();
        hours.set(label.hour());
        if (!sighting.blank()) {
            valuedHours.set(label.hour());
            valuedBeforeSkip |= label.isEndBeforeSkip();
            valuedAfterSkip |= label.isEndAfterSkip();
        }
        endBeforeSkip |= label.isEndBeforeSkip();
        wedged &= Objects.equals(lastHours.put(sighting.key(), label.hour()), 2) || label.hour() != REPEATED;
        if (label.change() != null) {
            boolean again = !seen.add(List.of(sighting.key(), label.wall()));
            repeats |= again;
            marked |= label.mark() == HourLabel.Mark.SECOND;
            repeatsEarly |= label.isEarlyEnd() && (again || label.mark() == HourLabel.Mark.SECOND);
        }
    }

    /** Whether it is the unused one of the two names for the moment when the clocks went forward. */
    boolean isSpareEnd(TimeLabel label) {
        return label.isEndAfterSkip()
                ? endBeforeSkip && !valuedAfterSkip
                : label.isEndBeforeSkip() && valuedAfterSkip && !valuedBeforeSkip;
    }

    int size() {
        return seen.size() + lastHours.size();
    }
}
