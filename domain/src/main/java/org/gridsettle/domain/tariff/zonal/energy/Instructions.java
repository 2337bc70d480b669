package org.gridsettle.domain.tariff.zonal.energy;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Series;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.tariff.DayInputs;
import org.gridsettle.domain.tariff.DerivedInput;
import org.gridsettle.domain.tariff.Posting;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.trading.Instruction;

/** A day's instructions, by resource. */
public final class Instructions {
    public static final DerivedInput<Instructions> OF_DAY = new DerivedInput<>(
            "instructions", List.of(StandingInput.RESOURCES, ResultTable.INSTRUCTIONS), Instructions::new);

    /** One row's part in one interval, to be settled at the row's own price. */
    public record Part(Resource resource, int interval, Figure mwh, Figure ownPrice) {}

    /** A resource's instructions of one kind, netted in each interval. */
    record Net(Resource resource, Instruction.Kind kind, Series mwh) {}

    private final Map<String, List<Net>> nets = new TreeMap<>(CodePoints.ORDER);
    private final Map<Instruction.Kind, Map<Hour, List<Part>>> priced = new EnumMap<>(Instruction.Kind.class);

    private Instructions(DayInputs inputs) {
        TradingDay day = inputs.time();
        Map<List<Object>, List<Instruction>> groups = inputs.instructions().stream()
                .collect(Collectors.groupingBy(
                        instruction -> List.of(instruction.resource(), instruction.kind()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Instruction> group : groups.values()) {
            Resource resource = inputs.resource(group.get(0).resource());
            Instruction.Kind kind = group.get(0).kind();
            long[] net = new long[day.intervalCount()];
            for (Instruction instruction : group) {
                net[instruction.interval()] = Math.addExact(net[instruction.interval()], instruction.millionths());
                if (kind.needsPrice()) {
                    addPriced(day, resource, instruction);
                }
            }
            Series mwh = Series.given(day, net, new BitSet(), "instruction", Keyword.of(kind), resource.id());
            nets.computeIfAbsent(resource.id(), unused -> new ArrayList<>()).add(new Net(resource, kind, mwh));
        }
    }

    /** Pays each party for its instructions at their own prices: −round(Σ MWh × price). */
    public static Posting payAtOwnPrice(Posting posting, List<Part> parts) {
        Tally<PartyId> provided = Tally.byParty();
        Tally<PartyId> worth = Tally.byParty();
        for (Part part : parts) {
            provided.add(part.resource().party(), part.mwh());
            worth.add(part.resource().party(), part.mwh().times(part.ownPrice()));
        }
        return posting.postAll(provided.negate(), worth.negate());
    }

    /** Of all kinds together. Positive is more energy for the grid. */
    Series of(TradingDay day, Resource resource) {
        return Series.sum(
                        day,
                        nets.getOrDefault(resource.id(), List.of()).stream()
                                .map(Net::mwh)
                                .toList())
                .named("instructions", resource.id());
    }

    List<Net> nets(Set<Instruction.Kind> kinds) {
        return nets.values().stream()
                .flatMap(List::stream)
                .filter(net -> kinds.contains(net.kind()))
                .toList();
    }

    public List<Part> parts(Instruction.Kind kind, Hour hour) {
        return priced.getOrDefault(kind, Map.of()).getOrDefault(hour, List.of());
    }

    public Map<String, List<Part>> partsByZone(Instruction.Kind kind, Hour hour) {
        return parts(kind, hour).stream()
                .collect(Collectors.groupingBy(part -> part.resource().zone(), TreeMap::new, Collectors.toList()));
    }

    private void addPriced(TradingDay day, Resource resource, Instruction instruction) {
        OffsetDateTime start = day.startOf(instruction.interval());
        Figure mwh = Figure.given(
                BigDecimal.valueOf(instruction.millionths(), Decimals.ENERGY), "instruction", resource.id(), start);
        Figure price = Figure.given(requireNonNull(instruction.price()), "own price", resource.id(), start);
        Hour hour = day.hours().get(instruction.interval() * day.intervalMinutes() / 60);
        priced.computeIfAbsent(instruction.kind(), unused -> new HashMap<>())
                .computeIfAbsent(hour, unused -> new ArrayList<>())
                .add(new Part(resource, instruction.interval(), mwh, price));
    }
}
