package org.gridsettle.domain.charge;

import java.util.List;
import org.gridsettle.domain.market.Adjustment;

/** The special adjustments of SABP 3.1.1, and penalties. */
final class DailyCharges {
    private DailyCharges() {}

    static void settle(Day day) {
        Lines lines = day.lines();

        // (c): what the day's hourly charges and payments leave over, or short.
        lines.of(Charge.NEUTRALITY).allocate(lines.hourlyTotal().negate(), day.measuredDemand()::ofDay);

        // (d): payment adjustments for regulating Energy.
        Posting regulation = lines.of(Charge.REGULATION_ENERGY_ADJUSTMENT)
                .postAdjustments(adjustments(day, Adjustment.Kind.REGULATION_ENERGY));
        lines.of(Charge.REGULATION_ENERGY_CHARGE).allocate(regulation.offset(), day.measuredDemand()::ofDay);

        lines.of(Charge.PENALTY).postAdjustments(adjustments(day, Adjustment.Kind.PENALTY));
    }

    private static List<Adjustment> adjustments(Day day, Adjustment.Kind kind) {
        return day.market().adjustments(kind, day.date(), day.date());
    }
}
