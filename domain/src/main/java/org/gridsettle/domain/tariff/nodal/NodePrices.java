package org.gridsettle.domain.tariff.nodal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.IntervalPrices;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.tariff.DayInputs;
import org.gridsettle.domain.tariff.PriceSeries;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.domain.trading.SeriesKey;

/** One part of a node's prices on one day, in each market: the whole price, or its congestion. */
final class NodePrices {
    private final PriceSeries dayAhead;
    private final PriceSeries fifteenMinute;
    private final PriceSeries fiveMinute;
    private final PriceSeries hourly;
    private final PriceSeries hourlyRows;
    private final String node;
    private final Map<Integer, Figure> loadPrices = new HashMap<>();

    private NodePrices(DayInputs day, String node, Function<EnergyMarket, SeriesKey.Kind> part) {
        this.node = node;
        dayAhead = day.prices(part.apply(EnergyMarket.DAY_AHEAD).of(node));
        fifteenMinute = day.prices(part.apply(EnergyMarket.FIFTEEN_MINUTE).of(node));
        fiveMinute = day.prices(part.apply(EnergyMarket.FIVE_MINUTE).of(node));
        hourly = day.prices(part.apply(EnergyMarket.HOURLY).of(node));
        hourlyRows = day.prices(EnergyMarket.HOURLY.price().of(node));
    }

    /** Many resources share a node, so each is looked up once. */
    static Function<String, NodePrices> byNode(DayInputs day, Function<EnergyMarket, SeriesKey.Kind> part) {
        Map<String, NodePrices> nodes = new HashMap<>();
        return node -> nodes.computeIfAbsent(node, unused -> new NodePrices(day, node, part));
    }

    PriceSeries dayAhead() {
        return dayAhead;
    }

    PriceSeries fifteenMinute() {
        return fifteenMinute;
    }

    PriceSeries fiveMinute() {
        return fiveMinute;
    }

    /** For a load's energy of a whole hour, which is not zero: the node's hourly row, or else the mean of its twelve 5-minute prices. */
    Figure forLoad(Hour hour, Figure mwh) {
        int first = hour.firstInterval();
        boolean published = hourlyRows.has(first);
        if (PriceSeries.isDust(mwh.units(Decimals.ENERGY))
                && !(published
                        ? hourly.has(first)
                        : IntStream.range(first, hour.endInterval()).allMatch(fiveMinute::has))) {
            return IntervalPrices.NOT_NEEDED.at(first);
        }
        return published
                ? hourly.in(hour)
                : loadPrices.computeIfAbsent(
                        hour.number(), unused -> fiveMinute.meanIn(hour).named("load price", node, hour));
    }
}
