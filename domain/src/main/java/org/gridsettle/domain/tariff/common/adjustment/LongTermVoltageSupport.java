package org.gridsettle.domain.tariff.common.adjustment;

import static java.util.Objects.requireNonNull;
import static org.gridsettle.domain.charge.Charge.LONG_TERM_VOLTAGE_CHARGE;
import static org.gridsettle.domain.charge.Charge.LONG_TERM_VOLTAGE_PAYMENT;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Month;
import org.gridsettle.domain.tariff.Posting;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.tariff.common.metering.Metering;

/** Long-term voltage support (SABP 3.1(h)), by zone. That it is shared by Measured Demand is our assumption. */
public final class LongTermVoltageSupport implements ChargeCalculator {
    @Override
    public List<Rule> rules() {
        return List.of(
                Rule.ofMarket(LONG_TERM_VOLTAGE_PAYMENT, "Σ the month's long_term_voltage adjustments in the zone"),
                Rule.ofMarket(
                        LONG_TERM_VOLTAGE_CHARGE,
                        "the zone's long-term payments, shared by the month's Measured Demand"));
    }

    @Override
    public List<Input> readsAtMonthEnd() {
        return List.of(StandingInput.adjustments(Adjustment.Kind.LONG_TERM_VOLTAGE), Metering.MEASURED_DEMAND);
    }

    @Override
    public void settleMonth(Month month) {
        Map<String, List<Adjustment>> byZone = month.adjustments(Adjustment.Kind.LONG_TERM_VOLTAGE).stream()
                .collect(Collectors.groupingBy(
                        adjustment -> requireNonNull(adjustment.zone()), TreeMap::new, Collectors.toList()));
        byZone.forEach((zone, adjustments) -> {
            Posting payments = month.monthly(LONG_TERM_VOLTAGE_PAYMENT, zone).postAdjustments(adjustments);
            month.monthly(LONG_TERM_VOLTAGE_CHARGE, zone)
                    .allocate(payments.offset(), () -> month.weightsIn(zone, Metering.MEASURED_DEMAND));
        });
    }
}
