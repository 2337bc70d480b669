package org.gridsettle.application.overview;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.statement.Statements;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/** A resource's day, as its party's newest statement has it. So a participant sees only what is published, and only its own. */
public record EnergyProfiles(Statements statements, RunStore runs, Inputs inputs) {
    /** A value is absent where there was none. */
    public record Interval(
            ZonedDateTime start,
            @Nullable BigDecimal metered,
            boolean estimated,
            @Nullable BigDecimal scheduled,
            @Nullable BigDecimal price) {}

    /** One more series of the day, with a value for each interval. */
    public record Curve(SeriesKey.Kind kind, List<@Nullable BigDecimal> values) {}

    /**
     * Its resource is absent if the party had none that day.
     *
     * @param location the zone or node whose prices these are. An interval's own price at a node is the 5-minute one.
     * @param curves under a tariff that prices by node, each market's dispatch and price, where the day has any
     */
    public record Profile(
            List<String> resources,
            @Nullable Resource resource,
            List<Interval> intervals,
            String location,
            List<Curve> curves) {
        public Profile(List<String> resources, @Nullable Resource resource, List<Interval> intervals) {
            this(resources, resource, intervals, resource == null ? "" : resource.zone(), List.of());
        }
    }

    public Profile of(Caller caller, PartyId party, LocalDate date, @Nullable String wanted) {
        Run.Order order = runs.find(
                        statements.heading(caller, party, date, null).run())
                .orElseThrow()
                .order();
        Snapshot then = inputs.at(order.inputVersion());
        List<Resource> own = then.market().resourcesOn(date).stream()
                .filter(resource -> resource.party().equals(party))
                .toList();
        Resource resource = own.stream()
                .filter(each -> wanted == null || each.id().equals(wanted))
                .min(Comparator.comparing(each -> each.type() != ResourceType.LOAD))
                .orElse(null);
        if (resource == null) {
            if (wanted != null) {
                throw Declined.notFound("resource " + wanted + " of " + party + " on " + date);
            }
            return new Profile(List.of(), null, List.of());
        }
        MarketTime time = then.market().settings().time();
        TradingDay day = time.day(date);
        String node = Tariffs.edition(order.edition()).tables().contains(ResultTable.LMPS) ? resource.node() : null;
        SeriesKey ofPrice = node == null
                ? SeriesKey.Kind.PRICE.of(resource.zone())
                : EnergyMarket.FIVE_MINUTE.price().of(node);
        DayResults results =
                inputs.results().at(then.version(), day, Set.copyOf(List.of(resource.id(), ofPrice.subject())));
        Readings meter = results.readings(SeriesKey.Kind.METER.of(resource.id()), day);
        Readings schedule = results.readings(SeriesKey.Kind.SCHEDULE.of(resource.id()), day);
        List<@Nullable BigDecimal> prices = curveOf(ofPrice, results, day).values();

        return new Profile(
                own.stream().map(Resource::id).toList(),
                resource,
                IntStream.range(0, day.intervalCount())
                        .mapToObj(at -> new Interval(
                                day.startOf(at).atZoneSameInstant(time.zone()),
                                valueOf(meter, at, Decimals.ENERGY),
                                !meter.has(at) || meter.isEstimated(at),
                                valueOf(schedule, at, Decimals.ENERGY),
                                prices.get(at)))
                        .toList(),
                ofPrice.subject(),
                node == null ? List.of() : curvesAt(resource, node, results, day));
    }

    private static List<Curve> curvesAt(Resource resource, String node, DayResults results, TradingDay day) {
        return Stream.concat(
                        Arrays.stream(EnergyMarket.values())
                                .flatMap(market -> market.dispatch().stream())
                                .map(kind -> kind.of(resource.id())),
                        Arrays.stream(EnergyMarket.values())
                                .map(market -> market.price().of(node)))
                .filter(results.series()::containsKey)
                .map(key -> curveOf(key, results, day))
                .toList();
    }

    /** A price for a longer period stands in each of its intervals. */
    private static Curve curveOf(SeriesKey key, DayResults results, TradingDay day) {
        Readings readings = results.readings(key, day);
        int intervalsPerSlot = day.intervalCount() / readings.slots();
        return new Curve(
                key.kind(),
                IntStream.range(0, day.intervalCount())
                        .<@Nullable BigDecimal>mapToObj(at -> valueOf(
                                readings, at / intervalsPerSlot, key.kind().decimals()))
                        .toList());
    }

    private static @Nullable BigDecimal valueOf(Readings readings, int slot, int decimals) {
        return readings.has(slot) ? BigDecimal.valueOf(readings.get(slot), decimals) : null;
    }
}
