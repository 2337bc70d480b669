package org.gridsettle.domain.charge;

import static org.gridsettle.domain.charge.Charge.GRID_OPERATIONS_CHARGE;
import static org.gridsettle.domain.charge.Charge.REDISPATCH_PAYMENT;
import static org.gridsettle.domain.charge.Determinant.GRID_OPERATIONS_CHARGES;
import static org.gridsettle.domain.charge.Determinant.REDISPATCH_PAYMENTS;

import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.trading.Instruction;

/**
 * The Grid Operations Charge (SABP 3.1(b)), which recovers the cost of redispatch for Intra-Zonal Congestion from the
 * zone's Measured Demand. It is worked out by the hour, and accrues by the month.
 */
final class GridOperations {
    private GridOperations() {}

    static void summarise(Day day) {
        for (Hour hour : day.hours()) {
            day.dispatch().partsByZone(Instruction.Kind.REDISPATCH, hour).forEach((zone, parts) -> {
                Posting payments = day.lines().towardMonth(REDISPATCH_PAYMENT, hour, zone);
                Posting charges = day.lines().towardMonth(GRID_OPERATIONS_CHARGE, hour, zone);
                payments.payAtOwnPrice(parts);
                charges.allocate(payments.offset(), () -> day.measuredDemand().in(zone, hour));
                day.summary().add(REDISPATCH_PAYMENTS, zone, payments.amounts());
                day.summary().add(GRID_OPERATIONS_CHARGES, zone, charges.amounts());
            });
        }
    }

    static void settle(Month month) {
        post(month, REDISPATCH_PAYMENT, REDISPATCH_PAYMENTS);
        post(month, GRID_OPERATIONS_CHARGE, GRID_OPERATIONS_CHARGES);
    }

    private static void post(Month month, Charge charge, Determinant hoursAddedUp) {
        month.byLocation(hoursAddedUp)
                .forEach((zone, amounts) -> month.monthly(charge, zone).postAmounts(amounts));
    }
}
