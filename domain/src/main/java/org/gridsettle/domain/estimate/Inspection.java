package org.gridsettle.domain.estimate;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.estimate.Finding.Kind;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/** Lists what is missing, estimated or unusual in one day's results. */
public final class Inspection {
    private final TradingDay day;
    private final DayResults results;
    private final DayObstacles obstacles;
    private final Set<ResultTable> tables;
    private final List<Finding> findings = new ArrayList<>();

    private Inspection(TradingDay day, DayResults results, DayObstacles obstacles, Set<ResultTable> tables) {
        this.tables = tables;
        this.day = day;
        this.results = results;
        this.obstacles = obstacles;
    }

    /** The estimates are the clerks' for that day, oldest first. */
    public static List<Finding> of(
            Market market,
            LocalDate date,
            Function<LocalDate, DayResults> results,
            UsualLevels usual,
            List<Estimate> estimates) {
        Inspection inspection = new Inspection(
                market.settings().time().day(date),
                results.apply(date),
                DayObstacles.on(market, date, results),
                Tariffs.newestEdition(market, YearMonth.from(date)).tables());
        List<Resource> resources = market.resourcesOn(date);
        resources.forEach(resource -> inspection.readings(resource, usual));
        Stream.concat(
                        resources.stream()
                                .filter(resource -> inspection.tables.contains(ResultTable.PRICES))
                                .map(resource -> SeriesKey.Kind.PRICE.of(resource.zone())),
                        inspection.obstacles.gaps().keySet().stream())
                .filter(key -> key.kind() != SeriesKey.Kind.METER)
                .distinct()
                .sorted(SeriesKey.ORDER)
                .forEach(inspection::prices);
        inspection.results.series().keySet().stream()
                .filter(key -> key.kind() != SeriesKey.Kind.DEC_PRICE)
                .sorted(SeriesKey.ORDER)
                .forEach(key -> inspection.estimates(key, estimates));
        inspection.obstacles.others().forEach(fault -> inspection.findings.add(Finding.of(date, fault)));
        return inspection.findings;
    }

    private void readings(Resource resource, UsualLevels levels) {
        SeriesKey key = SeriesKey.Kind.METER.of(resource.id());
        Readings meter = results.readings(key, day);
        note(Kind.MISSING_READING, true, key, obstacles.gapsIn(key), "The load has no schedule to estimate it from.");
        note(
                Kind.MISSING_READING,
                false,
                key,
                harmlessGaps(key),
                tables.contains(ResultTable.DISPATCH)
                        ? "A run will estimate it from the dispatch, or else the schedule."
                        : "A run will estimate it from the schedule and instructions.");
        levels.of(resource).ifPresent(usual -> {
            BitSet far = UsualLevels.farFrom(usual, resource, meter);
            if (!far.isEmpty()) {
                note(
                        Kind.UNUSUAL_READING,
                        false,
                        key,
                        far,
                        "The first is " + mwh(meter.get(far.nextSetBit(0))) + " MWh, and the usual level is "
                                + mwh(usual) + " MWh an interval.");
            }
        });
    }

    private void prices(SeriesKey key) {
        note(Kind.MISSING_PRICE, true, key, obstacles.gapsIn(key), "A quantity needs it.");
        if (key.kind() == SeriesKey.Kind.PRICE) {
            note(Kind.MISSING_PRICE, false, key, harmlessGaps(key), "No quantity needs it as the data stands.");
        }
    }

    private void estimates(SeriesKey key, List<Estimate> made) {
        Readings readings = results.readings(key, day);
        Map<String, BitSet> byMethod = new TreeMap<>();
        readings.estimated().stream().forEach(slot -> {
            String method = made.stream()
                    .filter(estimate -> estimate.series().equals(key) && estimate.standsIn(readings, slot))
                    .reduce((earlier, later) -> later)
                    .map(estimate -> "Filled by " + estimate.description() + ".")
                    .orElse("Sent as estimated.");
            byMethod.computeIfAbsent(method, unused -> new BitSet()).set(slot);
        });
        byMethod.forEach((method, slots) -> note(Kind.ESTIMATE, false, key, slots, method));
    }

    private BitSet harmlessGaps(SeriesKey key) {
        BitSet gaps = results.readings(key, day).gaps();
        gaps.andNot(obstacles.gapsIn(key));
        return gaps;
    }

    private void note(Kind kind, boolean stopsRun, SeriesKey key, BitSet slots, String detail) {
        if (!slots.isEmpty()) {
            findings.add(new Finding(
                    day.date(),
                    kind,
                    stopsRun,
                    key,
                    key.kind().startOf(day, slots.nextSetBit(0)),
                    slots.cardinality(),
                    detail));
        }
    }

    private static String mwh(long millionths) {
        return BigDecimal.valueOf(millionths, Decimals.ENERGY)
                .stripTrailingZeros()
                .toPlainString();
    }
}
