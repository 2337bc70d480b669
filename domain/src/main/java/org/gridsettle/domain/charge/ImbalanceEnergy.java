package org.gridsettle.domain.charge;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Series;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.trading.Instruction.Kind;

/**
 * Imbalance Energy, by zone and hour. The formulas are our assumption, but for must-offer energy being settled as
 * instructed energy (5.11.6.1.5).
 */
final class ImbalanceEnergy {
    private static final Set<Kind> AT_MARKET_PRICE =
            Set.of(Kind.SUPPLEMENTAL, Kind.ANCILLARY, Kind.MUST_OFFER, Kind.VOLTAGE);

    /** Spreading rows over intervals leaves deviations below this many MWh, which need no price. */
    private static final BigDecimal DUST = new BigDecimal("0.001");

    private ImbalanceEnergy() {}

    static void settle(Day day) {
        instructed(day);
        outOfMarket(day);
        uninstructed(day);
    }

    private static void instructed(Day day) {
        List<Dispatch.Net> nets = day.dispatch().nets(AT_MARKET_PRICE);
        Map<String, List<Dispatch.Net>> byZone = nets.stream()
                .collect(Collectors.groupingBy(net -> net.resource().zone(), TreeMap::new, Collectors.toList()));
        byZone.forEach((zone, inZone) -> {
            for (Hour hour : day.hours()) {
                Tally<PartyId> quantities = Tally.byParty();
                Tally<PartyId> amounts = Tally.byParty();
                for (Dispatch.Net net : inZone) {
                    quantities.add(net.resource().party(), net.mwh().over(hour).negate());
                    amounts.add(
                            net.resource().party(),
                            sumOver(
                                    hour,
                                    net.mwh(),
                                    (interval, mwh) -> mwh.negate()
                                            .times(
                                                    mwh.signum() > 0
                                                            ? day.prices().price(zone, interval)
                                                            : day.prices().decPrice(zone, interval))));
                }
                day.lines().hourly(Charge.INSTRUCTED_ENERGY, hour, zone).postAll(quantities, amounts);
            }
        });
        nets.forEach(net -> countForGmc(day, net.resource().party(), net.mwh()));
    }

    private static void outOfMarket(Day day) {
        for (Hour hour : day.hours()) {
            day.dispatch()
                    .partsByZone(Kind.OUT_OF_MARKET, hour)
                    .forEach((zone, parts) ->
                            Dispatch.payAtOwnPrice(day.lines().hourly(Charge.OUT_OF_MARKET_ENERGY, hour, zone), parts));
        }
        day.dispatch()
                .nets(Set.of(Kind.OUT_OF_MARKET))
                .forEach(net -> countForGmc(day, net.resource().party(), net.mwh()));
    }

    private static void uninstructed(Day day) {
        EnergyByPlace deviations = day.quantities().netDeviations();
        Map<PartyId, List<Series>> inAllZones = new HashMap<>();
        for (String zone : deviations.places()) {
            for (Hour hour : day.hours()) {
                Posting posting = day.lines().hourly(Charge.UNINSTRUCTED_ENERGY, hour, zone);
                deviations
                        .at(zone)
                        .forEach((party, deviation) -> posting.post(
                                party,
                                deviation.over(hour).negate(),
                                sumOver(
                                        hour,
                                        deviation,
                                        (interval, mwh) -> costOfDeviation(day.prices(), zone, interval, mwh))));
            }
            deviations.at(zone).forEach((party, deviation) -> {
                countForGmc(day, party, deviation);
                inAllZones.computeIfAbsent(party, unused -> new ArrayList<>()).add(deviation);
            });
        }
        inAllZones.forEach((party, zonal) -> day.summary()
                .add(
                        Determinant.NET_NEGATIVE_DEVIATION,
                        party,
                        Series.sum(day.time(), zonal)
                                .negate()
                                .atLeastZero()
                                .named("net negative deviation")
                                .overDay()));
    }

    private static Figure costOfDeviation(Prices prices, String zone, int interval, Figure mwh) {
        if (mwh.decimal().abs().compareTo(DUST) < 0 && !prices.hasEnergyPrice(zone, interval)) {
            return mwh.times(Figure.given(BigDecimal.ZERO, "no price, and under 0.001 MWh"));
        }
        return mwh.negate().times(mwh.signum() < 0 ? prices.price(zone, interval) : prices.decPrice(zone, interval));
    }

    /** Adds up the cost of each interval that has energy. The others need no price. */
    private static Figure sumOver(Hour hour, Series energy, BiFunction<Integer, Figure, Figure> cost) {
        Figure sum = Figure.ZERO;
        for (int interval = hour.firstInterval(); interval < hour.endInterval(); interval++) {
            if (!energy.isZeroAt(interval)) {
                sum = sum.plus(cost.apply(interval, energy.at(interval)));
            }
        }
        return sum;
    }

    /** Purchases and sales alike bear the charge of 8.3.3, and so do the losses within a deviation. */
    private static void countForGmc(Day day, PartyId party, Series energy) {
        day.summary()
                .add(
                        Determinant.ANCILLARY_AND_REAL_TIME_ENERGY,
                        party,
                        energy.abs().named("energy bought or sold").overDay());
    }
}
