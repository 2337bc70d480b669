package org.gridsettle.domain.tariff.common.metering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.explanation.Series;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.DayInputs;
import org.gridsettle.domain.tariff.DerivedInput;
import org.gridsettle.domain.tariff.Determinant;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.StandingInput;

/**
 * A tariff's metered energy, and the Demand that follows from it. The families that tariffs share are given one, and so
 * need not know how readings are estimated. As a calculator it posts nothing, and adds up each day's Demand.
 */
public final class Metering implements ChargeCalculator {
    public static final Determinant DEMAND = new Determinant("DEMAND", "Demand");
    public static final Determinant MEASURED_DEMAND = new Determinant(DaySummary.MEASURED_DEMAND, "Measured Demand");

    private final DerivedInput<MeteredEnergy> energy;
    private final DerivedInput<DemandWeights> demand;
    private final DerivedInput<DemandWeights> measuredDemand;

    /**
     * Meters every resource.
     *
     * @param estimate what stands in for a resource's missing readings
     * @param estimateReads what that reads, beside the schedules
     */
    public Metering(BiFunction<DayInputs, Resource, Series> estimate, Input... estimateReads) {
        List<Input> reads = new ArrayList<>(List.of(StandingInput.RESOURCES, ResultTable.METER, ResultTable.SCHEDULES));
        reads.addAll(List.of(estimateReads));
        energy = new DerivedInput<>(
                "metered energy", reads, day -> new MeteredEnergy(day, resource -> estimate.apply(day, resource)));
        demand = DemandWeights.of("Demand", Resource::isDemand, energy);
        measuredDemand = DemandWeights.of("Measured Demand", Resource::isMeasuredDemand, energy);
    }

    public DerivedInput<MeteredEnergy> energy() {
        return energy;
    }

    public DerivedInput<DemandWeights> demand() {
        return demand;
    }

    public DerivedInput<DemandWeights> measuredDemand() {
        return measuredDemand;
    }

    @Override
    public List<Rule> rules() {
        return List.of();
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(energy, demand, measuredDemand);
    }

    @Override
    public List<Determinant> addsUp() {
        return List.of(DEMAND, MEASURED_DEMAND);
    }

    @Override
    public void settleDay(Day day) {
        day.report(day.read(energy).estimates());
        day.read(demand).energy().addUp(day, DEMAND);
        day.read(measuredDemand).energy().addUp(day, MEASURED_DEMAND);
    }
}
