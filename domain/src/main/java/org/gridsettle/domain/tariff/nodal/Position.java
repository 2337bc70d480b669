package org.gridsettle.domain.tariff.nodal;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.domain.explanation.Series;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.tariff.DayInputs;
import org.gridsettle.domain.tariff.DerivedInput;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.common.metering.Metering;

/** One resource's day, as the energy for the grid that each market added to the one before. A load's is negative. */
record Position(Resource resource, Series dayAhead, Series fifteenMinute, Series fiveMinute, Series uninstructed) {
    /** In the order of the resources' identifiers. The grid does not serve an {@code onsite_load}, so it has none. */
    static DerivedInput<List<Position>> ofEachResource(Metering metering) {
        return new DerivedInput<>(
                "positions", List.of(metering.energy(), ResultTable.SCHEDULES, ResultTable.DISPATCH), day -> {
                    List<Position> positions = new ArrayList<>();
                    Faults faults = new Faults();
                    for (Map.Entry<Resource, Series> metered :
                            day.read(metering.energy()).byResource()) {
                        if (metered.getKey().type() != ResourceType.ONSITE_LOAD) {
                            faults.attempt(() -> positions.add(of(day, metered.getKey(), metered.getValue())));
                        }
                    }
                    faults.refuseIfAny();
                    return positions;
                });
    }

    static SortedMap<PartyId, List<Position>> byParty(List<Position> positions) {
        return positions.stream()
                .collect(Collectors.groupingBy(
                        position -> position.resource().party(), TreeMap::new, Collectors.toList()));
    }

    String node() {
        return requireNonNull(resource.node());
    }

    private static Position of(DayInputs day, Resource resource, Series metered) {
        if (resource.node() == null) {
            throw new Refusal(resource.origin()
                    .fault(
                            "node",
                            "",
                            resource.id() + " needs a node, since " + YearMonth.from(day.date())
                                    + " is under the nodal tariff"));
        }
        Awards awards = Awards.of(day, resource);
        return new Position(
                resource,
                forGrid(resource, awards.dayAhead(), "day-ahead energy"),
                forGrid(resource, awards.fifteenMinute().minus(awards.dayAhead()), "15-minute instructed energy"),
                forGrid(resource, awards.fiveMinute().minus(awards.fifteenMinute()), "5-minute instructed energy"),
                forGrid(resource, metered.minus(awards.fiveMinute()), "uninstructed energy"));
    }

    private static Series forGrid(Resource resource, Series energy, String name) {
        return resource.type().supplies()
                ? energy.asTerm().named(name, resource.id())
                : energy.negate().named(name + " for the grid", resource.id());
    }
}
