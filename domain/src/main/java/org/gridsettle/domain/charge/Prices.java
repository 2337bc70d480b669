package org.gridsettle.domain.charge;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.trading.AncillaryService;
import org.gridsettle.domain.trading.Auction;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.gridsettle.domain.trading.SeriesKey.Kind;

/**
 * A day's prices. Ask only for one that a non-zero quantity needs. A missing one is noted, and work goes on with a stand-in only so that every gap can be named.
 */
final class Prices {
    private final TradingDay day;
    private final DayResults results;
    private final Faults gaps = new Faults();
    private final Map<SeriesKey, BitSet> missing = new HashMap<>();

    Prices(TradingDay day, DayResults results) {
        this.day = day;
        this.results = results;
    }

    void refuseIfAnyMissing() {
        gaps.refuseIfAny();
    }

    /** The intervals or hours of each series that were asked for in vain. */
    Map<SeriesKey, BitSet> missing() {
        return missing;
    }

    boolean hasEnergyPrice(String zone, int interval) {
        Readings prices = results.series().get(Kind.PRICE.of(zone));
        return prices != null && prices.has(interval);
    }

    Figure price(String zone, int interval) {
        return find(Kind.PRICE.of(zone), interval, day.startOf(interval), "prices.csv");
    }

    Figure decPrice(String zone, int interval) {
        return find(Kind.DEC_PRICE.of(zone), interval, day.startOf(interval), "prices.csv");
    }

    Figure ancillary(String zone, AncillaryService service, Auction auction, Hour hour) {
        return find(
                Kind.ANCILLARY_PRICE.of(zone, service, auction), hour.index(), hour.start(), "ancillary_prices.csv");
    }

    Figure congestion(String path, Hour hour) {
        return find(Kind.CONGESTION_PRICE.of(path), hour.index(), hour.start(), "congestion_prices.csv");
    }

    private Figure find(SeriesKey key, int slot, OffsetDateTime start, String file) {
        Readings prices = results.series().get(key);
        if (prices != null && prices.has(slot)) {
            return Figure.given(
                    BigDecimal.valueOf(prices.get(slot), Decimals.PRICE),
                    key,
                    start,
                    prices.isEstimated(slot) ? "estimated" : "");
        }
        missing.computeIfAbsent(key, unused -> new BitSet()).set(slot);
        String what = key.detail().isEmpty() ? "price" : key.detail() + " price";
        gaps.add(Fault.absent(
                file,
                Keyword.of(key.kind().subject()),
                key.subject(),
                "there is no " + what + " for " + start + ", and a quantity needs it"));
        return Figure.ZERO;
    }
}
