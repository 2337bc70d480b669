package org.gridsettle.domain.tariff.common.adjustment;

import static org.gridsettle.domain.charge.Charge.PENALTY;
import static org.gridsettle.domain.charge.Charge.REGULATION_ENERGY_ADJUSTMENT;
import static org.gridsettle.domain.charge.Charge.REGULATION_ENERGY_CHARGE;

import java.util.List;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Posting;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.tariff.common.metering.Metering;

/** Payment adjustments for regulating Energy (SABP 3.1.1(d)), and penalties. */
public final class DailyAdjustments implements ChargeCalculator {
    private static final StandingInput<List<Adjustment>> REGULATION =
            StandingInput.adjustments(Adjustment.Kind.REGULATION_ENERGY);
    private static final StandingInput<List<Adjustment>> PENALTIES = StandingInput.adjustments(Adjustment.Kind.PENALTY);

    private final Metering metering;

    public DailyAdjustments(Metering metering) {
        this.metering = metering;
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                Rule.ofMarket(REGULATION_ENERGY_ADJUSTMENT, "Σ the day's regulation_energy adjustments"),
                Rule.ofMarket(
                        REGULATION_ENERGY_CHARGE,
                        "−all regulation energy adjustments, shared by the day's Measured Demand"),
                Rule.ofMarket(PENALTY, "Σ the day's penalty adjustments"));
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(REGULATION, PENALTIES, metering.measuredDemand());
    }

    @Override
    public void settleDay(Day day) {
        Posting regulation = day.daily(REGULATION_ENERGY_ADJUSTMENT).postAdjustments(day.read(REGULATION));
        day.daily(REGULATION_ENERGY_CHARGE)
                .allocate(
                        regulation.offset(),
                        () -> day.read(metering.measuredDemand()).ofDay());
        day.daily(PENALTY).postAdjustments(day.read(PENALTIES));
    }
}
