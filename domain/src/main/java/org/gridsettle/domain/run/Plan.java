package org.gridsettle.domain.run;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.Line;

/**
 * Which days a run is for, and which days' earlier settlement it keeps. If it ends the month, it must keep all the
 * days before its own.
 *
 * @param lastDaysLines the lines that stood on the month's last day, asked for only if that day is kept
 */
public record Plan(Days days, Map<LocalDate, DayOutcome> kept, Supplier<List<Line>> lastDaysLines) {
    public Plan {
        kept = Map.copyOf(kept);
    }

    public static Plan afresh(YearMonth month) {
        return new Plan(Days.of(month), Map.of(), List::of);
    }

    List<LocalDate> toSettle() {
        return days.dates().stream().filter(date -> !kept.containsKey(date)).toList();
    }
}
