package org.gridsettle.domain.calendar;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;

/** Values of which each holds from its date until the next. */
public final class Dated {
    private Dated() {}

    /** Absent before the first. */
    public static <T> Optional<T> on(Map<LocalDate, T> changes, LocalDate date) {
        return changes.entrySet().stream()
                .filter(change -> !change.getKey().isAfter(date))
                .max(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue);
    }
}
