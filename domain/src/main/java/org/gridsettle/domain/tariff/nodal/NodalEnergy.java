package org.gridsettle.domain.tariff.nodal;

import java.util.List;
import java.util.function.Function;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeDefinition;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Family;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.DerivedInput;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.trading.EnergyMarket;

/** Energy at each resource's own node, by resource and hour. */
final class NodalEnergy implements ChargeCalculator {
    static final ChargeType DAY_AHEAD_ENERGY =
            ChargeDefinition.assumed("DAY_AHEAD_ENERGY", 6011, "Day-ahead energy", Family.ENERGY, Charge.Period.HOUR);
    static final ChargeType FMM_INSTRUCTED_ENERGY = ChargeDefinition.assumed(
            "FMM_INSTRUCTED_ENERGY", 6460, "15-minute instructed energy", Family.ENERGY, Charge.Period.HOUR);
    static final ChargeType RTD_INSTRUCTED_ENERGY = ChargeDefinition.assumed(
            "RTD_INSTRUCTED_ENERGY", 6470, "5-minute instructed energy", Family.ENERGY, Charge.Period.HOUR);
    static final ChargeType RT_UNINSTRUCTED_ENERGY = ChargeDefinition.assumed(
            "RT_UNINSTRUCTED_ENERGY", 6475, "Real-time uninstructed energy", Family.ENERGY, Charge.Period.HOUR);

    private final DerivedInput<List<Position>> positions;

    NodalEnergy(DerivedInput<List<Position>> positions) {
        this.positions = positions;
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                Rule.ofParty(
                        DAY_AHEAD_ENERGY,
                        "round(Σ −scheduled MWh for the grid × day-ahead price), over the hour's intervals"),
                Rule.ofParty(
                        FMM_INSTRUCTED_ENERGY,
                        "round(Σ −(15-minute dispatch − schedule) × 15-minute price), over the hour's intervals"),
                Rule.ofParty(
                        RTD_INSTRUCTED_ENERGY,
                        "round(Σ −(5-minute dispatch − 15-minute dispatch) × 5-minute price), over the hour's intervals"),
                Rule.ofParty(
                        RT_UNINSTRUCTED_ENERGY,
                        "round(Σ −(metered − 5-minute dispatch) × 5-minute price), over the hour's intervals; a load pays (the hour's metered − scheduled MWh) × its load price"));
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(positions, ResultTable.LMPS);
    }

    @Override
    public void settleDay(Day day) {
        Function<String, NodePrices> prices = NodePrices.byNode(day, EnergyMarket::price);
        // In the order in which the lines will stand, which also keeps one party's data together in the processor's
        // cache.
        for (List<Position> own : Position.byParty(day.read(positions)).values()) {
            List<NodePrices> atNodes =
                    own.stream().map(Position::node).map(prices).toList();
            for (EnergyStep step : EnergyStep.values()) {
                for (Hour hour : day.hours()) {
                    for (int at = 0; at < own.size(); at++) {
                        settle(day, step, hour, own.get(at), atNodes.get(at));
                    }
                }
            }
        }
    }

    private static void settle(Day day, EnergyStep step, Hour hour, Position position, NodePrices prices) {
        Resource resource = position.resource();
        if (day.wants(step.charge(), hour, resource.id())) {
            Figure owed = step.owed(position, hour, prices);
            if (!owed.isZero()) {
                day.hourly(step.charge(), hour, resource.id())
                        .post(
                                resource.party(),
                                step.energyOf(position).over(hour).negate(),
                                owed);
            }
        }
    }
}
