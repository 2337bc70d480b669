package org.gridsettle.domain.tariff.nodal;

import java.util.List;
import java.util.function.Function;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeDefinition;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Family;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.DerivedInput;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.common.metering.Metering;
import org.gridsettle.domain.trading.EnergyMarket;

/**
 * What the ISO is left with in each hour, since buyers and sellers meet different prices. It is split into congestion and
 * the rest, and returned by Measured Demand, so every hour balances by itself. It runs after energy and rights.
 */
final class Offsets implements ChargeCalculator {
    static final ChargeType RT_ENERGY_OFFSET = ChargeDefinition.assumed(
            "RT_ENERGY_OFFSET", 6477, "Real-time energy offset", Family.OFFSETS, Charge.Period.HOUR);
    static final ChargeType RT_CONGESTION_OFFSET = ChargeDefinition.assumed(
            "RT_CONGESTION_OFFSET", 6774, "Real-time congestion offset", Family.OFFSETS, Charge.Period.HOUR);
    static final ChargeType CRR_BALANCING = ChargeDefinition.assumed(
            "CRR_BALANCING", 6790, "CRR balancing account", Family.OFFSETS, Charge.Period.HOUR);
    static final ChargeType DAY_AHEAD_LOSS_SURPLUS = ChargeDefinition.assumed(
            "DAY_AHEAD_LOSS_SURPLUS", 6947, "Day-ahead loss surplus", Family.OFFSETS, Charge.Period.HOUR);

    private final DerivedInput<List<Position>> positions;
    private final Metering metering;

    Offsets(DerivedInput<List<Position>> positions, Metering metering) {
        this.positions = positions;
        this.metering = metering;
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                Rule.ofMarket(
                        DAY_AHEAD_LOSS_SURPLUS,
                        "−(all day-ahead energy − its congestion), shared by the hour's Measured Demand"),
                Rule.ofMarket(
                        CRR_BALANCING,
                        "−(day-ahead congestion + all rights' settlements), shared by the hour's Measured Demand"),
                Rule.ofMarket(
                        RT_CONGESTION_OFFSET,
                        "−the congestion in all real-time energy, shared by the hour's Measured Demand"),
                Rule.ofMarket(
                        RT_ENERGY_OFFSET,
                        "−(all real-time energy − its congestion), shared by the hour's Measured Demand"));
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(positions, ResultTable.LMPS, Input.Lines.POSTED_EARLIER, metering.measuredDemand());
    }

    @Override
    public void settleDay(Day day) {
        Function<String, NodePrices> congestion = NodePrices.byNode(day, EnergyMarket::congestion);
        List<Tally<PartyId>> dayAheadLines = day.postedByHour(List.of(NodalEnergy.DAY_AHEAD_ENERGY));
        List<Tally<PartyId>> realTimeLines = day.postedByHour(
                EnergyStep.REAL_TIME.stream().map(EnergyStep::charge).toList());
        List<Tally<PartyId>> rightsLines = day.postedByHour(List.of(CongestionRights.CRR_SETTLEMENT));
        List<Tally<PartyId>> dayAheadParts = congestionIn(day, List.of(EnergyStep.DAY_AHEAD), congestion);
        List<Tally<PartyId>> realTimeParts = congestionIn(day, EnergyStep.REAL_TIME, congestion);
        for (Hour hour : day.hours()) {
            Figure dayAheadEnergy = dayAheadLines.get(hour.index()).total("all day-ahead energy", hour);
            Figure realTimeEnergy = realTimeLines.get(hour.index()).total("all real-time energy", hour);
            Figure rights = rightsLines.get(hour.index()).total("all rights' settlements", hour);
            Figure dayAheadCongestion = dayAheadParts
                    .get(hour.index())
                    .total("day-ahead congestion", hour)
                    .round(Decimals.MONEY);
            Figure realTimeCongestion = realTimeParts
                    .get(hour.index())
                    .total("real-time congestion", hour)
                    .round(Decimals.MONEY);

            giveBack(day, DAY_AHEAD_LOSS_SURPLUS, hour, dayAheadEnergy.minus(dayAheadCongestion));
            giveBack(day, CRR_BALANCING, hour, dayAheadCongestion.plus(rights));
            giveBack(day, RT_CONGESTION_OFFSET, hour, realTimeCongestion);
            giveBack(day, RT_ENERGY_OFFSET, hour, realTimeEnergy.minus(realTimeCongestion));
        }
    }

    private void giveBack(Day day, ChargeType charge, Hour hour, Figure surplus) {
        day.hourly(charge, hour)
                .allocate(
                        surplus.negate(),
                        () -> day.read(metering.measuredDemand()).in(hour));
    }

    /** Some steps of energy, priced at their congestion alone and not rounded, for each hour and party. */
    private List<Tally<PartyId>> congestionIn(
            Day day, List<EnergyStep> steps, Function<String, NodePrices> congestion) {
        List<Tally<PartyId>> hours =
                day.hours().stream().map(hour -> Tally.byParty()).toList();
        Position.byParty(day.read(positions)).forEach((party, own) -> {
            List<NodePrices> prices =
                    own.stream().map(Position::node).map(congestion).toList();
            day.hours()
                    .forEach(hour -> hours.get(hour.index())
                            .add(party, owed(own, prices, steps, hour).bare()));
        });
        return hours;
    }

    private static Figure owed(List<Position> own, List<NodePrices> prices, List<EnergyStep> steps, Hour hour) {
        Figure owed = Figure.ZERO;
        for (int at = 0; at < own.size(); at++) {
            for (EnergyStep step : steps) {
                owed = owed.plus(step.owed(own.get(at), hour, prices.get(at)));
            }
        }
        return owed;
    }
}
