package org.gridsettle.domain.charge;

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
                Posting payments =
                        Dispatch.payAtOwnPrice(day.lines().towardMonth(Charge.REDISPATCH_PAYMENT, hour, zone), parts);
                Posting charges = day.lines()
                        .towardMonth(Charge.GRID_OPERATIONS_CHARGE, hour, zone)
                        .allocate(payments.offset(), () -> day.measuredDemand().in(zone, hour));
                day.summary().add(Determinant.REDISPATCH_PAYMENTS, zone, payments.amounts());
                day.summary().add(Determinant.GRID_OPERATIONS_CHARGES, zone, charges.amounts());
            });
        }
    }

    static void settle(Month month) {
        month.byLocation(Determinant.REDISPATCH_PAYMENTS)
                .forEach((zone, amounts) ->
                        month.lines().of(Charge.REDISPATCH_PAYMENT, zone).postAmounts(amounts));
        month.byLocation(Determinant.GRID_OPERATIONS_CHARGES)
                .forEach((zone, amounts) ->
                        month.lines().of(Charge.GRID_OPERATIONS_CHARGE, zone).postAmounts(amounts));
    }
}
