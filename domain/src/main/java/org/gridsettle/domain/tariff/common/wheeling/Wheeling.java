package org.gridsettle.domain.tariff.common.wheeling;

import static java.util.Objects.requireNonNull;
import static org.gridsettle.domain.charge.Charge.WHEELING_HV_CHARGE;
import static org.gridsettle.domain.charge.Charge.WHEELING_HV_REVENUE;
import static org.gridsettle.domain.charge.Charge.WHEELING_LV_CHARGE;
import static org.gridsettle.domain.charge.Charge.WHEELING_LV_REVENUE;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.tariff.common.access.AccessCharges;
import org.gridsettle.domain.tariff.common.metering.EnergyByPlace;
import org.gridsettle.domain.tariff.common.metering.Metering;

/** Wheeling Out and Wheeling Through (SABP 3.1(f)), by scheduling point and hour. The formulas are our assumption. */
public final class Wheeling implements ChargeCalculator {
    private final Metering metering;

    public Wheeling(Metering metering) {
        this.metering = metering;
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                Rule.ofLocation(
                        WHEELING_HV_CHARGE, "round(wheeled MWh × rate), where the rate is Σ share × each owner's HVAC"),
                Rule.ofLocation(
                        WHEELING_HV_REVENUE,
                        "−the point's high voltage charges, shared among TAC Areas by ownership, and within each by HVTRR"),
                Rule.ofLocation(
                        WHEELING_LV_CHARGE,
                        "round(low voltage wheeled MWh × rate), where the rate is Σ share × each owner's low voltage rate"),
                Rule.ofLocation(
                        WHEELING_LV_REVENUE, "−the point's low voltage charges, shared by share × low voltage rate"));
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(metering.energy(), StandingInput.shares(Share.Kind.POINT), AccessCharges.RATES);
    }

    @Override
    public void settleDay(Day day) {
        EnergyByPlace all = wheeled(day, Resource::isWheeled);
        EnergyByPlace low = wheeled(day, resource -> resource.isWheeled() && resource.lowVoltage());
        for (String name : all.places()) {
            WheelingPoint point = new WheelingPoint(day, name);
            for (Hour hour : day.hours()) {
                if (day.wants(WHEELING_HV_CHARGE, hour, name) || day.wants(WHEELING_HV_REVENUE, hour, name)) {
                    point.highVoltage(hour, all.at(name, hour));
                }
                if (day.wants(WHEELING_LV_CHARGE, hour, name) || day.wants(WHEELING_LV_REVENUE, hour, name)) {
                    point.lowVoltage(hour, low.at(name, hour));
                }
            }
        }
    }

    private EnergyByPlace wheeled(Day day, Predicate<Resource> counts) {
        Function<Resource, String> point = resource -> requireNonNull(resource.point());
        return day.read(metering.energy()).byPlace("wheeled energy", counts, point, Resource::party);
    }
}
