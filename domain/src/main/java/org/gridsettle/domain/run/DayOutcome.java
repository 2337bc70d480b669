package org.gridsettle.domain.run;

import java.util.List;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Estimates;
import org.gridsettle.domain.tariff.SettledDay;

/**
 * What is kept of a settled day beside its lines, so that its month can be worked out again without it.
 *
 * @param totals of its hourly and daily lines
 */
public record DayOutcome(DaySummary summary, List<ChargeTotal> totals, Estimates estimates, boolean usedMonthWeights) {
    public DayOutcome {
        totals = List.copyOf(totals);
    }

    static DayOutcome of(SettledDay day) {
        ChargeTotals totals = new ChargeTotals();
        day.lines().forEach(totals::add);
        return new DayOutcome(day.summary(), totals.parts(), day.estimates(), day.usedOtherDays());
    }
}
