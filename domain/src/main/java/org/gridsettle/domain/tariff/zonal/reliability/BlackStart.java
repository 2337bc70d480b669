package org.gridsettle.domain.tariff.zonal.reliability;

import static org.gridsettle.domain.charge.Charge.BLACK_START_CHARGE;
import static org.gridsettle.domain.charge.Charge.BLACK_START_PAYMENT;

import java.util.List;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Posting;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.common.metering.Metering;
import org.gridsettle.domain.tariff.zonal.energy.Instructions;
import org.gridsettle.domain.trading.Instruction;

/** Black Start Energy (SABP 3.1(i), (j)), by hour. The formulas are our assumption. */
public final class BlackStart implements ChargeCalculator {
    private final Metering metering;

    public BlackStart(Metering metering) {
        this.metering = metering;
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                Rule.ofMarket(BLACK_START_PAYMENT, "−round(Σ instructed MWh × the instruction's own price)"),
                Rule.ofMarket(BLACK_START_CHARGE, "the hour's Black Start payments, shared by Demand"));
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(Instructions.OF_DAY, metering.demand());
    }

    @Override
    public void settleDay(Day day) {
        for (Hour hour : day.hours()) {
            Posting payments = Instructions.payAtOwnPrice(
                    day.hourly(BLACK_START_PAYMENT, hour),
                    day.read(Instructions.OF_DAY).parts(Instruction.Kind.BLACK_START, hour));
            day.hourly(BLACK_START_CHARGE, hour)
                    .allocate(
                            payments.offset(), () -> day.read(metering.demand()).in(hour));
        }
    }
}
