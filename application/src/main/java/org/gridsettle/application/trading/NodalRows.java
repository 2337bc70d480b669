package org.gridsettle.application.trading;

import java.util.HashMap;
import java.util.Map;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Measure;
import org.gridsettle.application.table.Row;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/** What a row of {@code lmps.csv} or {@code dispatch.csv} means. */
final class NodalRows {
    private NodalRows() {}

    /** Any node is taken, since prices are public and often cover more nodes than a market has. */
    static ResultRows.Entry price(Row row, @Nullable RowPeriod place) {
        String node = row.identifier(Column.NODE);
        EnergyMarket market = row.keyword(Column.MARKET, EnergyMarket.class);
        requireWholePeriods(row, place, market);
        Map<SeriesKey, Long> parts = new HashMap<>();
        if (!isCongestionAlone(row)) {
            parts.put(market.price().of(node), row.units(Column.PRICE, Measure.PRICE));
        }
        if (row.has(Column.CONGESTION)) {
            parts.put(market.congestion().of(node), row.units(Column.CONGESTION, Measure.PRICE));
        }
        return new PriceEntry(parts);
    }

    /** A download gives a price and its congestion part in two rows, and perhaps in two files. */
    static boolean isCongestionAlone(Row row) {
        return row.isOfDownload() && !row.has(Column.PRICE) && row.has(Column.CONGESTION);
    }

    static ResultRows.Entry dispatch(Row row, @Nullable RowPeriod place, @Nullable Resource resource) {
        row.require(
                resource == null || !resource.isControlAreaGrossLoad(), Column.RESOURCE, "a load takes no dispatch");
        EnergyMarket market = row.isSecondOf(Column.MARKET, "fifteen_minute", "five_minute")
                ? EnergyMarket.FIVE_MINUTE
                : EnergyMarket.FIFTEEN_MINUTE;
        row.require(row.has(Column.MARKET), Column.MARKET, "expected fifteen_minute or five_minute");
        requireWholePeriods(row, place, market);
        long mwh = row.units(Column.MWH, Measure.ENERGY);
        return (day, at) -> {
            Readings readings = day.readings(market.dispatch().orElseThrow().of(row.raw(Column.RESOURCE)));
            int interval = at.firstInterval();
            for (long part : at.day().spread(at.span(), mwh)) {
                readings.add(interval++, part);
            }
        };
    }

    private static void requireWholePeriods(Row row, @Nullable RowPeriod place, EnergyMarket market) {
        if (place != null && row.isSound(Column.MARKET)) {
            String periods = "the " + Keyword.of(market) + " market's " + market.minutes() + "-minute periods";
            row.require(
                    place.span().startMinute() % market.minutes() == 0,
                    Column.INTERVAL_START,
                    "expected the start of one of " + periods);
            row.require(
                    place.span().minutes() % market.minutes() == 0,
                    Column.MINUTES,
                    "expected a whole number of " + periods);
        }
    }
}
