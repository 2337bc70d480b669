package org.gridsettle.domain.tariff.zonal.congestion;

import static org.gridsettle.domain.charge.Charge.GRID_OPERATIONS_CHARGE;
import static org.gridsettle.domain.charge.Charge.REDISPATCH_PAYMENT;

import java.util.List;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.Determinant;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Month;
import org.gridsettle.domain.tariff.Posting;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.common.metering.Metering;
import org.gridsettle.domain.tariff.zonal.energy.Instructions;
import org.gridsettle.domain.trading.Instruction;

/**
 * The Grid Operations Charge (SABP 3.1(b)), which recovers the cost of redispatch for Intra-Zonal Congestion from the
 * zone's Measured Demand. It is worked out by the hour, and accrues by the month, so its determinants are in dollars.
 */
public final class GridOperations implements ChargeCalculator {
    private static final Determinant PAYMENTS = new Determinant("REDISPATCH_PAYMENTS", "redispatch payments");
    private static final Determinant CHARGES = new Determinant("GRID_OPERATIONS_CHARGES", "Grid Operations Charges");

    private final Metering metering;

    public GridOperations(Metering metering) {
        this.metering = metering;
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                Rule.ofMarket(
                        REDISPATCH_PAYMENT, "in each hour, −round(Σ instructed MWh × the instruction's own price)"),
                Rule.ofMarket(
                        GRID_OPERATIONS_CHARGE,
                        "in each hour, the zone's redispatch payments, shared by Measured Demand"));
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(Instructions.OF_DAY, metering.measuredDemand());
    }

    @Override
    public List<Determinant> addsUp() {
        return List.of(PAYMENTS, CHARGES);
    }

    @Override
    public List<Input> readsAtMonthEnd() {
        return List.of(PAYMENTS, CHARGES);
    }

    @Override
    public void settleDay(Day day) {
        for (Hour hour : day.hours()) {
            day.read(Instructions.OF_DAY)
                    .partsByZone(Instruction.Kind.REDISPATCH, hour)
                    .forEach((zone, parts) -> {
                        Posting payments =
                                Instructions.payAtOwnPrice(day.towardMonth(REDISPATCH_PAYMENT, hour, zone), parts);
                        Posting charges = day.towardMonth(GRID_OPERATIONS_CHARGE, hour, zone)
                                .allocate(
                                        payments.offset(),
                                        () -> day.read(metering.measuredDemand())
                                                .in(zone, hour));
                        day.add(PAYMENTS, zone, payments.amounts());
                        day.add(CHARGES, zone, charges.amounts());
                    });
        }
    }

    @Override
    public void settleMonth(Month month) {
        post(month, REDISPATCH_PAYMENT, PAYMENTS);
        post(month, GRID_OPERATIONS_CHARGE, CHARGES);
    }

    private static void post(Month month, ChargeType charge, Determinant hoursAddedUp) {
        month.byLocation(hoursAddedUp)
                .forEach((zone, amounts) -> month.monthly(charge, zone).postAmounts(amounts));
    }
}
