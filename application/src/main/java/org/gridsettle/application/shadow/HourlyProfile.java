package org.gridsettle.application.shadow;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gridsettle.application.trading.WholeMarket;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.ScaledLongs;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/** One resource's energy beside its node's prices, hour by hour, for a chart. Nothing is billed from it. */
public record HourlyProfile(String resource, List<Point> hours) {
    /** Where a reading is missing, the last market's word stands in, as it does in the charges. */
    private static final List<SeriesKey.Kind> ENERGY = List.of(
            SeriesKey.Kind.METER,
            SeriesKey.Kind.FIVE_MINUTE_DISPATCH,
            SeriesKey.Kind.FIFTEEN_MINUTE_DISPATCH,
            SeriesKey.Kind.SCHEDULE);

    /**
     * One hour.
     *
     * @param mwh for the grid, so negative where the resource took energy
     * @param prices the mean of each market's prices, for the markets that have any
     */
    public record Point(OffsetDateTime start, BigDecimal mwh, Map<EnergyMarket, BigDecimal> prices) {}

    static HourlyProfile of(WholeMarket whole, String id, Days days) {
        List<Point> hours = new ArrayList<>();
        for (LocalDate date : days.dates()) {
            Resource resource = whole.market().resourceOn(id, date);
            TradingDay day = whole.market().settings().time().day(date);
            if (resource != null) {
                day.hours()
                        .forEach(hour -> hours.add(new Point(
                                hour.start(),
                                energyIn(hour, resource, whole.on(date)),
                                pricesIn(hour, resource, day, whole.on(date)))));
            }
        }
        return new HourlyProfile(id, hours);
    }

    private static BigDecimal energyIn(Hour hour, Resource resource, DayResults results) {
        List<Readings> sources = ENERGY.stream()
                .map(kind -> results.series().get(kind.of(resource.id())))
                .filter(Objects::nonNull)
                .toList();
        long millionths = 0;
        for (int interval = hour.firstInterval(); interval < hour.endInterval(); interval++) {
            for (Readings source : sources) {
                if (source.has(interval)) {
                    millionths += source.get(interval);
                    break;
                }
            }
        }
        return BigDecimal.valueOf(resource.type().supplies() ? millionths : -millionths, Decimals.ENERGY);
    }

    private static Map<EnergyMarket, BigDecimal> pricesIn(
            Hour hour, Resource resource, TradingDay day, DayResults results) {
        Map<EnergyMarket, BigDecimal> means = new EnumMap<>(EnergyMarket.class);
        for (EnergyMarket market : EnergyMarket.values()) {
            Readings prices = results.readings(market.price().of(Objects.requireNonNullElse(resource.node(), "")), day);
            int perHour = 60 / market.minutes();
            long[] given = IntStream.range(hour.index() * perHour, (hour.index() + 1) * perHour)
                    .filter(prices::has)
                    .mapToLong(prices::get)
                    .toArray();
            if (given.length > 0) {
                means.put(
                        market,
                        BigDecimal.valueOf(
                                ScaledLongs.quotient(Arrays.stream(given).sum(), given.length), Decimals.PRICE));
            }
        }
        return means;
    }
}
