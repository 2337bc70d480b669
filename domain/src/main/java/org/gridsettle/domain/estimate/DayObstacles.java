package org.gridsettle.domain.estimate;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.tariff.Calculation;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.tariff.UnsetRates;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.tariff.common.metering.MeteredEnergy;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/**
 * What would stop a trading day from being settled. It is found by settling the day, so it cannot differ from what a
 * run would meet.
 *
 * @param gaps the readings of loads that cannot be estimated, and the prices that a quantity needs
 * @param others the faults that no estimate can mend
 */
public record DayObstacles(Map<SeriesKey, BitSet> gaps, List<Fault> others) {
    public static DayObstacles on(Market market, LocalDate date, Function<LocalDate, DayResults> results) {
        DayResults stored = results.apply(date);
        Map<SeriesKey, BitSet> gaps = loadGaps(market, date, stored);
        DayResults bridged = bridged(market, date, stored, gaps);
        // Other days' gaps are their own obstacles.
        YearMonth month = YearMonth.from(date);
        Edition edition = Tariffs.newestEdition(market, month);
        Function<LocalDate, DayResults> allBridged = other -> {
            if (other.equals(date)) {
                return bridged;
            }
            DayResults ofOther = results.apply(other);
            return bridged(market, other, ofOther, loadGaps(market, other, ofOther));
        };
        Calculation.Trial trial = new Calculation(edition, market, month, allBridged).trial(date, bridged);
        trial.prices()
                .forEach((key, slots) ->
                        gaps.computeIfAbsent(rowOf(key), unused -> new BitSet()).or(slots));
        return new DayObstacles(
                gaps,
                Stream.concat(
                                trial.otherFaults().stream(),
                                UnsetRates.neededOn(edition, market, date, allBridged).stream())
                        .toList());
    }

    public BitSet gapsIn(SeriesKey key) {
        return gaps.getOrDefault(key, new BitSet());
    }

    /** One row gives both of a zone's prices. */
    private static SeriesKey rowOf(SeriesKey price) {
        return price.kind() == SeriesKey.Kind.DEC_PRICE ? SeriesKey.Kind.PRICE.of(price.subject()) : price;
    }

    private static Map<SeriesKey, BitSet> loadGaps(Market market, LocalDate date, DayResults results) {
        TradingDay day = market.settings().time().day(date);
        Map<SeriesKey, BitSet> gaps = new HashMap<>();
        for (Resource resource : market.resourcesOn(date)) {
            SeriesKey meter = SeriesKey.Kind.METER.of(resource.id());
            gaps.put(
                    meter,
                    MeteredEnergy.beyondEstimate(
                            resource,
                            results.readings(meter, day),
                            results.readings(SeriesKey.Kind.SCHEDULE.of(resource.id()), day)));
        }
        gaps.values().removeIf(BitSet::isEmpty);
        return gaps;
    }

    /** Stands 1 MWh in for each such reading, so that the day goes on to ask for the prices that a real one will need. */
    private static DayResults bridged(Market market, LocalDate date, DayResults results, Map<SeriesKey, BitSet> gaps) {
        TradingDay day = market.settings().time().day(date);
        Map<SeriesKey, Readings> standIns = new HashMap<>();
        gaps.forEach((key, slots) -> {
            Readings standIn = new Readings(day.intervalCount());
            slots.stream().forEach(slot -> standIn.add(slot, Decimals.units(BigDecimal.ONE, Decimals.ENERGY)));
            standIns.put(key, standIn);
        });
        return results.correctedBy(new DayResults(standIns, List.of(), List.of()));
    }
}
