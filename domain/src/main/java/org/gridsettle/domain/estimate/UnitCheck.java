package org.gridsettle.domain.estimate;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.Magnitudes;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/**
 * Looks for readings and prices that are so far from their like that they are probably in another unit. It only warns,
 * since a spike or an outage may be real. It is given the days in order. The thresholds are our assumption.
 * It also warns of a nodal schedule that covers only part of a day.
 */
public final class UnitCheck {
    public static final int DAYS_BEFORE = UsualLevels.DAYS_BEFORE;

    static final int MOST_WARNINGS = 20;

    /** A resource's earlier readings are another party's if it has changed hands, and must not show through. */
    private record Holding(String resource, PartyId party) {}

    private record DayLevel(LocalDate date, long level) {}

    private record DayPrices(TradingDay day, SeriesKey key, Readings prices) {}

    private final Market market;
    private final Map<Holding, Deque<DayLevel>> earlier = new HashMap<>();
    private final Map<List<Object>, List<Long>> priceLevels = new HashMap<>();
    private final Map<List<Object>, List<Long>> trustedLevels = new HashMap<>();
    private final List<DayPrices> prices = new ArrayList<>();
    private final Map<List<Object>, Outliers> found = new HashMap<>();
    private final NodalPriceLevels nodalPrices = new NodalPriceLevels();
    private final PartialSchedules partialSchedules = new PartialSchedules();

    public UnitCheck(Market market) {
        this.market = market;
    }

    /** The warnings for some days, each compared with the week before it too. */
    public static List<String> of(
            Market market, Function<LocalDate, DayResults> results, LocalDate first, LocalDate last) {
        UnitCheck check = new UnitCheck(market);
        first.minusDays(DAYS_BEFORE).datesUntil(last.plusDays(1)).forEach(date -> {
            DayResults day = results.apply(date);
            check.add(date, day, date.isBefore(first) ? DayResults.NONE : day);
        });
        return check.warnings();
    }

    /** Takes all of a day's results, and those of them that are in question. The others only serve for comparison. */
    public void add(LocalDate date, DayResults all, DayResults questioned) {
        TradingDay day = market.settings().time().day(date);
        if (Tariffs.newestEdition(market, YearMonth.from(date)).tables().contains(ResultTable.LMPS)) {
            partialSchedules.add(day, all, questioned);
        }
        all.series().forEach((key, readings) -> {
            Readings own = questioned.series().get(key);
            switch (key.kind()) {
                case METER -> addReadings(day, key, all, questioned);
                case PRICE, ANCILLARY_PRICE, CONGESTION_PRICE -> {
                    DayMagnitudes.median(readings)
                            .ifPresent(level -> (own == null ? trustedLevels : priceLevels)
                                    .computeIfAbsent(likeOf(key), unused -> new ArrayList<>())
                                    .add(level));
                    if (own != null) {
                        prices.add(new DayPrices(day, key, own));
                    }
                }
                case DAY_AHEAD_LMP, HOURLY_LMP, FIFTEEN_MINUTE_LMP, FIVE_MINUTE_LMP ->
                    nodalPrices.add(day, key, own == null ? readings : own, own != null);
                case FIFTEEN_MINUTE_DISPATCH, FIVE_MINUTE_DISPATCH -> {
                    if (own != null) {
                        DispatchLevels.outliers(day, key, own, all).forEach(this::keep);
                    }
                }
                default -> {}
            }
        });
    }

    /** One for each series, and no more than a reader will look at. */
    public List<String> warnings() {
        Map<List<Object>, Long> usual = new HashMap<>();
        priceLevels.forEach((like, levels) -> usual.put(like, DayMagnitudes.median(levels)));
        // Prices that are in question are the measure only if there are no others.
        trustedLevels.forEach((like, levels) -> usual.put(like, DayMagnitudes.median(levels)));
        for (DayPrices day : prices) {
            long level = usual.getOrDefault(likeOf(day.key()), 0L);
            // Reserves and congestion go from cents to hundreds of dollars, so only a whole day tells.
            boolean steady = day.key().kind() == SeriesKey.Kind.PRICE;
            Outliers.among(
                            day.day(),
                            day.key(),
                            day.prices(),
                            Outliers.Basis.OTHER_PRICES,
                            slot -> level,
                            level,
                            steady)
                    .forEach(this::keep);
        }
        prices.clear();
        nodalPrices.takeOutliers().forEach(this::keep);
        Stream<String> listed = found.values().stream()
                .sorted(Outliers.ORDER)
                .limit(MOST_WARNINGS)
                .map(Outliers::inWords);
        Stream<String> more = found.size() > MOST_WARNINGS
                ? Stream.of((found.size() - MOST_WARNINGS) + " more series may be in another unit.")
                : Stream.empty();
        return Stream.concat(Stream.concat(listed, more), partialSchedules.warnings())
                .toList();
    }

    private void addReadings(TradingDay day, SeriesKey key, DayResults all, DayResults questioned) {
        Resource resource = market.resourceOn(key.subject(), day.date());
        Readings meter = requireNonNull(all.series().get(key));
        Magnitudes sizes = meter.magnitudes();
        long level = sizes.mean();
        if (resource == null || level == 0) {
            return;
        }
        Deque<DayLevel> week =
                earlier.computeIfAbsent(new Holding(resource.id(), resource.party()), unused -> new ArrayDeque<>());
        LocalDate oldest = day.date().minusDays(DAYS_BEFORE);
        week.removeIf(other -> other.date().isBefore(oldest));
        long usual = week.isEmpty()
                ? 0
                : DayMagnitudes.median(week.stream().map(DayLevel::level).toList());
        SeriesKey ofSchedule = SeriesKey.Kind.SCHEDULE.of(key.subject());
        Readings sent = questioned.series().get(key);
        Readings judged = questioned.series().containsKey(ofSchedule) ? meter : sent;
        Readings schedule = all.series().get(ofSchedule);
        List<Outliers> outliers = judged == null || schedule == null
                ? List.of()
                : againstSchedule(day, key, judged, judged.equals(meter) ? sizes : judged.magnitudes(), schedule);
        if (outliers.isEmpty() && sent != null && !(sent.equals(meter) && Outliers.areNoneAmong(sizes, usual, usual))) {
            outliers = Outliers.among(day, key, sent, Outliers.Basis.EARLIER_READINGS, slot -> usual, usual, false);
        }
        outliers.forEach(this::keep);
        // A day in the wrong unit must not become the measure of the next.
        week.add(new DayLevel(day.date(), outliers.isEmpty() || usual == 0 ? level : usual));
    }

    private static List<Outliers> againstSchedule(
            TradingDay day, SeriesKey key, Readings meter, Magnitudes sizes, Readings schedule) {
        Magnitudes scheduled = schedule.magnitudes();
        return Outliers.areNoneAmong(sizes, scheduled.mean(), scheduled.most())
                ? List.of()
                : Outliers.among(
                        day,
                        key,
                        meter,
                        Outliers.Basis.SCHEDULE,
                        slot -> schedule.has(slot) ? Math.abs(schedule.get(slot)) : 0,
                        scheduled.mean(),
                        true);
    }

    private void keep(Outliers outliers) {
        found.merge(List.of(outliers.series(), outliers.high()), outliers, Outliers::plus);
    }

    /** Prices are compared across zones and paths, but not across services. */
    private static List<Object> likeOf(SeriesKey key) {
        return List.of(key.kind(), key.detail());
    }
}
