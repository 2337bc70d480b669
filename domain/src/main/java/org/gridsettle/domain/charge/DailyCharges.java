package org.gridsettle.domain.charge;

import static org.gridsettle.domain.charge.Charge.NEUTRALITY;
import static org.gridsettle.domain.charge.Charge.PENALTY;
import static org.gridsettle.domain.charge.Charge.REGULATION_ENERGY_ADJUSTMENT;
import static org.gridsettle.domain.charge.Charge.REGULATION_ENERGY_CHARGE;

import java.util.List;
import org.gridsettle.domain.market.Adjustment;

/** The special adjustments of SABP 3.1.1, and penalties. */
final class DailyCharges {
    private DailyCharges() {}

    static void settle(Day day) {

        // (c): what the day's hourly charges and payments leave over, or short.
        day.daily(NEUTRALITY).allocate(day.lines().hourlyTotal().negate(), day.measuredDemand()::ofDay);

        // (d): payment adjustments for regulating Energy.
        Posting regulation = day.daily(REGULATION_ENERGY_ADJUSTMENT)
                .postAdjustments(adjustments(day, Adjustment.Kind.REGULATION_ENERGY));
        day.daily(REGULATION_ENERGY_CHARGE).allocate(regulation.offset(), day.measuredDemand()::ofDay);

        day.daily(PENALTY).postAdjustments(adjustments(day, Adjustment.Kind.PENALTY));
    }

    private static List<Adjustment> adjustments(Day day, Adjustment.Kind kind) {
        return day.market().adjustments(kind, day.date(), day.date());
    }
}
