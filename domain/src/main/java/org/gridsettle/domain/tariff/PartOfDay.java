package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.SeriesKey;

/** The results that an explanation reads, fetched as they are first needed. Most lines need few: schedules, for one, only where a reading is missing. */
final class PartOfDay {
    /** Readings and schedules are many, so the party's own and each type of the others' are fetched apart. */
    private record Batch(ResultTable table, String resources) {}

    private static final String ALL = "";

    private final MarketPart part;
    private final Market market;
    private final LocalDate date;
    private final Calculation.Source source;
    private final Map<Batch, DayResults> fetched = new HashMap<>();

    PartOfDay(MarketPart part, Market whole, LocalDate date, Calculation.Source source) {
        this.part = part;
        this.date = date;
        this.source = source;
        market = part.of(whole, date);
    }

    Market market() {
        return market;
    }

    DayResults results(ResultTable table) {
        return fetched.computeIfAbsent(new Batch(table, ALL), unused -> fetch(table, subjectsOf(table)));
    }

    /** Results that include one series. */
    DayResults resultsWith(SeriesKey key) {
        ResultTable table = ResultTable.of(key.kind());
        Resource resource = market.resourceOn(key.subject(), date);
        if (resource == null || (table != ResultTable.METER && table != ResultTable.SCHEDULES)) {
            return results(table);
        }
        String batch = batchOf(resource);
        return fetched.computeIfAbsent(
                new Batch(table, batch),
                unused -> fetch(
                        table,
                        market.resourcesOn(date).stream()
                                .filter(other -> batchOf(other).equals(batch))
                                .map(Resource::id)
                                .collect(Collectors.toSet())));
    }

    /** The other parties' totals are the same whoever asks, so the source may have kept them. */
    Function<Hour, Tally<PartyId>> energyIn(
            String zone, String name, List<Hour> hours, DayInputs.EnergyOfParties energy) {
        if (!part.wholeLocations().contains(zone)) {
            return energy.of(party -> true);
        }
        HourlyTotals all = source.totals(name + " in " + zone, () -> new HourlyTotals(hours, energy.of(party -> true)));
        Function<Hour, Tally<PartyId>> own = energy.of(part.party()::equals);
        return hour -> all.in(hour, own.apply(hour));
    }

    private String batchOf(Resource resource) {
        return resource.party().equals(part.party()) ? "own" : resource.type().name();
    }

    private Set<String> subjectsOf(ResultTable table) {
        return switch (table) {
            case METER, SCHEDULES, INSTRUCTIONS, ANCILLARY, MUST_OFFER, DISPATCH -> market.resourceIds();
            case PRICES, ANCILLARY_PRICES, FLOWS, CONGESTION_PRICES, LMPS ->
                Stream.of(part.locations(), market.zones(), market.nodes())
                        .flatMap(Set::stream)
                        .collect(Collectors.toSet());
        };
    }

    /** A zone or a path may have the name of a resource that is not wanted. */
    private DayResults fetch(ResultTable table, Set<String> subjects) {
        return source.fetch(table, subjects).withResources(id -> market.resourceOn(id, date) != null);
    }
}
