package org.gridsettle.domain.tariff.common.adjustment;

import static org.gridsettle.domain.charge.Charge.NEUTRALITY;

import java.util.List;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.common.metering.Metering;

/** The neutrality adjustment (SABP 3.1.1(c)): what the day's hourly charges and payments leave over, or short. It runs after them all. */
public final class Neutrality implements ChargeCalculator {
    private final Metering metering;

    public Neutrality(Metering metering) {
        this.metering = metering;
    }

    @Override
    public List<Rule> rules() {
        return List.of(Rule.ofMarket(NEUTRALITY, "−all the day's hourly lines, shared by the day's Measured Demand"));
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(Input.Lines.POSTED_EARLIER, metering.measuredDemand());
    }

    @Override
    public void settleDay(Day day) {
        day.daily(NEUTRALITY)
                .allocate(
                        day.allHourlyLines().negate(),
                        () -> day.read(metering.measuredDemand()).ofDay());
    }
}
