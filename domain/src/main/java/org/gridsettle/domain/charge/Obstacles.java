package org.gridsettle.domain.charge;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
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
public record Obstacles(Map<SeriesKey, BitSet> gaps, List<Fault> others) {
    public static Obstacles on(Market market, LocalDate date, Function<LocalDate, DayResults> results) {
        TradingDay time = market.settings().time().day(date);
        DayResults stored = results.apply(date);
        Map<SeriesKey, BitSet> gaps = loadGaps(market, time, stored);
        // Other days' gaps are their own obstacles.
        MonthWeights month =
                new MonthWeights(market, YearMonth.from(date), other -> bridged(market, other, results.apply(other)));
        Faults faults = new Faults();
        try {
            faults.attempt(() -> {
                Day day = Day.of(market, date, bridged(market, date, stored), month, Inquiry.none());
                DaySettlement.postCharges(day, faults);
                // One row gives both prices.
                day.prices()
                        .missing()
                        .forEach((key, slots) -> gaps.computeIfAbsent(
                                        key.kind() == SeriesKey.Kind.DEC_PRICE
                                                ? SeriesKey.Kind.PRICE.of(key.subject())
                                                : key,
                                        unused -> new BitSet())
                                .or(slots));
            });
        } catch (ArithmeticException overflow) {
            faults.add(Fault.of("the quantities or amounts of " + date + " add up to a number too large to hold"));
        }
        return new Obstacles(gaps, faults.listed());
    }

    public BitSet gapsIn(SeriesKey key) {
        return gaps.getOrDefault(key, new BitSet());
    }

    private static Map<SeriesKey, BitSet> loadGaps(Market market, TradingDay day, DayResults results) {
        Map<SeriesKey, BitSet> gaps = new HashMap<>();
        for (Resource resource : market.resourcesOn(day.date())) {
            SeriesKey meter = SeriesKey.Kind.METER.of(resource.id());
            gaps.put(
                    meter,
                    Quantities.beyondEstimate(
                            resource,
                            results.readings(meter, day),
                            results.readings(SeriesKey.Kind.SCHEDULE.of(resource.id()), day)));
        }
        gaps.values().removeIf(BitSet::isEmpty);
        return gaps;
    }

    /** Stands 1 MWh in for each such reading, so that the day goes on to ask for the prices that a real one will need. */
    private static DayResults bridged(Market market, LocalDate date, DayResults results) {
        TradingDay day = market.settings().time().day(date);
        Map<SeriesKey, Readings> standIns = new HashMap<>();
        loadGaps(market, day, results).forEach((key, slots) -> {
            Readings standIn = new Readings(day.intervalCount());
            slots.stream().forEach(slot -> standIn.add(slot, Decimals.units(BigDecimal.ONE, Decimals.ENERGY)));
            standIns.put(key, standIn);
        });
        return results.correctedBy(new DayResults(standIns, List.of(), List.of()));
    }
}
