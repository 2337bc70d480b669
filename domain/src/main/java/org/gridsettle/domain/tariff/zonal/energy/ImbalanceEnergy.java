package org.gridsettle.domain.tariff.zonal.energy;

import static org.gridsettle.domain.charge.Charge.INSTRUCTED_ENERGY;
import static org.gridsettle.domain.charge.Charge.OUT_OF_MARKET_ENERGY;
import static org.gridsettle.domain.charge.Charge.UNINSTRUCTED_ENERGY;
import static org.gridsettle.domain.trading.SeriesKey.Kind.DEC_PRICE;
import static org.gridsettle.domain.trading.SeriesKey.Kind.PRICE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.IntervalPrices;
import org.gridsettle.domain.explanation.Series;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.Determinant;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Posting;
import org.gridsettle.domain.tariff.PriceSeries;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.common.metering.EnergyByPlace;
import org.gridsettle.domain.tariff.common.metering.Metering;
import org.gridsettle.domain.tariff.zonal.gmc.GridManagementCharge;
import org.gridsettle.domain.trading.Instruction.Kind;

/**
 * Imbalance Energy, by zone and hour. The formulas are our assumption, but for must-offer energy being settled as
 * instructed energy (5.11.6.1.5).
 */
public final class ImbalanceEnergy implements ChargeCalculator {
    public static final Determinant NET_NEGATIVE_DEVIATION =
            new Determinant("NET_NEGATIVE_DEVIATION", "net negative deviation");

    private static final Set<Kind> AT_MARKET_PRICE =
            Set.of(Kind.SUPPLEMENTAL, Kind.ANCILLARY, Kind.MUST_OFFER, Kind.VOLTAGE);

    private final Metering metering;

    public ImbalanceEnergy(Metering metering) {
        this.metering = metering;
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                Rule.ofParty(
                        INSTRUCTED_ENERGY,
                        "round(Σ −instructed MWh × price), over the hour's intervals; a decrement takes the dec price"),
                Rule.ofParty(
                        OUT_OF_MARKET_ENERGY, "in each hour, −round(Σ instructed MWh × the instruction's own price)"),
                Rule.ofParty(
                        UNINSTRUCTED_ENERGY,
                        "round(Σ −net deviation × price), over the hour's intervals; a long deviation takes the dec price"));
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(metering.energy(), ResultTable.SCHEDULES, Instructions.OF_DAY, ResultTable.PRICES);
    }

    @Override
    public List<Determinant> addsUp() {
        return List.of(NET_NEGATIVE_DEVIATION, GridManagementCharge.ANCILLARY_AND_REAL_TIME_ENERGY);
    }

    @Override
    public void settleDay(Day day) {
        instructed(day);
        outOfMarket(day);
        uninstructed(day);
    }

    private static void instructed(Day day) {
        List<Instructions.Net> nets = day.read(Instructions.OF_DAY).nets(AT_MARKET_PRICE);
        Map<String, List<Instructions.Net>> byZone = nets.stream()
                .collect(Collectors.groupingBy(net -> net.resource().zone(), TreeMap::new, Collectors.toList()));
        byZone.forEach((zone, inZone) -> day.hours().forEach(hour -> instructed(day, zone, hour, inZone)));
        nets.forEach(net -> countForGmc(day, net.resource().party(), net.mwh()));
    }

    private static void instructed(Day day, String zone, Hour hour, List<Instructions.Net> nets) {
        PriceSeries price = day.prices(PRICE.of(zone));
        PriceSeries decPrice = day.prices(DEC_PRICE.of(zone));
        IntervalPrices.Choice pricing = (interval, mwh) -> mwh > 0 ? price : decPrice;
        Tally<PartyId> quantities = Tally.byParty();
        Tally<PartyId> amounts = Tally.byParty();
        for (Instructions.Net net : nets) {
            quantities.add(net.resource().party(), net.mwh().over(hour).negate());
            amounts.add(net.resource().party(), net.mwh().owedOver(hour, pricing));
        }
        day.hourly(INSTRUCTED_ENERGY, hour, zone).postAll(quantities, amounts);
    }

    private static void outOfMarket(Day day) {
        for (Hour hour : day.hours()) {
            Map<String, List<Instructions.Part>> byZone =
                    day.read(Instructions.OF_DAY).partsByZone(Kind.OUT_OF_MARKET, hour);
            byZone.forEach(
                    (zone, parts) -> Instructions.payAtOwnPrice(day.hourly(OUT_OF_MARKET_ENERGY, hour, zone), parts));
        }
        for (Instructions.Net net : day.read(Instructions.OF_DAY).nets(Set.of(Kind.OUT_OF_MARKET))) {
            countForGmc(day, net.resource().party(), net.mwh());
        }
    }

    private void uninstructed(Day day) {
        EnergyByPlace deviations = Deviations.net(day, day.read(metering.energy()));
        Map<PartyId, List<Series>> inAllZones = new HashMap<>();
        for (String zone : deviations.places()) {
            Map<PartyId, Series> inZone = deviations.at(zone);
            IntervalPrices.Choice pricing = pricesOfDeviations(day, zone);
            for (Hour hour : day.hours()) {
                Posting posting = day.hourly(UNINSTRUCTED_ENERGY, hour, zone);
                inZone.forEach(
                        (party, mwh) -> posting.post(party, mwh.over(hour).negate(), mwh.owedOver(hour, pricing)));
            }
            inZone.forEach((party, deviation) -> {
                countForGmc(day, party, deviation);
                inAllZones.computeIfAbsent(party, unused -> new ArrayList<>()).add(deviation);
            });
        }
        inAllZones.forEach((party, zonal) -> {
            Series shortfall = Series.sum(day.time(), zonal).negate().atLeastZero();
            Figure ofDay = shortfall.named("net negative deviation").overDay();
            day.add(NET_NEGATIVE_DEVIATION, party, ofDay);
        });
    }

    private static IntervalPrices.Choice pricesOfDeviations(Day day, String zone) {
        PriceSeries price = day.prices(PRICE.of(zone));
        PriceSeries decPrice = day.prices(DEC_PRICE.of(zone));
        return (interval, mwh) -> {
            if (PriceSeries.isDust(mwh) && !price.has(interval)) {
                return IntervalPrices.NOT_NEEDED;
            }
            return mwh < 0 ? price : decPrice;
        };
    }

    /** Purchases and sales alike bear the charge of 8.3.3, and so do the losses within a deviation. */
    private static void countForGmc(Day day, PartyId party, Series energy) {
        Figure traded = energy.abs().named("energy bought or sold").overDay();
        day.add(GridManagementCharge.ANCILLARY_AND_REAL_TIME_ENERGY, party, traded);
    }
}
