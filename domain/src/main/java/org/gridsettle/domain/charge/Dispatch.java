package org.gridsettle.domain.charge;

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
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.trading.Instruction;

/** A day's instructions, by resource. */
final class Dispatch {
    /** One row's part in one interval, to be settled at the row's own price. */
    record Part(Resource resource, int interval, Figure mwh, Figure ownPrice) {}

    /** A resource's instructions of one kind, netted in each interval. */
    record Net(Resource resource, Instruction.Kind kind, Series mwh) {}

    private final Map<String, List<Net>> nets = new TreeMap<>(CodePoints.ORDER);
    private final Map<Instruction.Kind, Map<Hour, List<Part>>> priced = new EnumMap<>(Instruction.Kind.class);

    Dispatch(Market market, TradingDay day, List<Instruction> instructions) {
        Map<List<Object>, List<Instruction>> groups = instructions.stream()
                .collect(Collectors.groupingBy(
                        instruction -> List.of(instruction.resource(), instruction.kind()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Instruction> group : groups.values()) {
            Resource resource = requireNonNull(market.resourceOn(group.get(0).resource(), day.date()));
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

    List<Series> of(Resource resource) {
        return nets.getOrDefault(resource.id(), List.of()).stream()
                .map(Net::mwh)
                .toList();
    }

    List<Net> nets(Set<Instruction.Kind> kinds) {
        return nets.values().stream()
                .flatMap(List::stream)
                .filter(net -> kinds.contains(net.kind()))
                .toList();
    }

    List<Part> parts(Instruction.Kind kind, Hour hour) {
        return priced.getOrDefault(kind, Map.of()).getOrDefault(hour, List.of());
    }

    Map<String, List<Part>> partsByZone(Instruction.Kind kind, Hour hour) {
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
