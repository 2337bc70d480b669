package org.gridsettle.domain.trading;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.PartyId;

/** The market results of one trading day. The lists are sorted, so the order of the input's rows leaves no trace. */
public record DayResults(Map<SeriesKey, Readings> series, List<Instruction> instructions, List<MustOffer> mustOffers) {
    public static final DayResults NONE = new DayResults(Map.of(), List.of(), List.of());

    public DayResults {
        series = Collections.unmodifiableMap(new HashMap<>(series));
        instructions = instructions.stream().sorted(Instruction.ORDER).toList();
        mustOffers = mustOffers.stream().sorted(MustOffer.ORDER).toList();
    }

    /** Of several tables, no two of which share a key. */
    public static DayResults joining(List<DayResults> parts) {
        Map<SeriesKey, Readings> series = new HashMap<>();
        parts.forEach(part -> series.putAll(part.series));
        return new DayResults(
                series,
                parts.stream().flatMap(part -> part.instructions.stream()).toList(),
                parts.stream().flatMap(part -> part.mustOffers.stream()).toList());
    }

    /** These results, with every interval or hour that {@code later} covers replaced, key by key. */
    public DayResults correctedBy(DayResults later) {
        Map<SeriesKey, Readings> corrected = new HashMap<>(series);
        later.series.forEach((key, readings) -> dropCongestionPart(corrected, key, readings));
        later.series.forEach((key, readings) -> corrected.merge(key, readings, Readings::correctedBy));
        return new DayResults(
                corrected,
                Stream.concat(outside(instructions, later.instructions, Instruction::slot), later.instructions.stream())
                        .toList(),
                Stream.concat(outside(mustOffers, later.mustOffers, MustOffer::slot), later.mustOffers.stream())
                        .toList());
    }

    /** These results, less every interval or hour that {@code withdrawn} covers. */
    public DayResults without(DayResults withdrawn) {
        Map<SeriesKey, Readings> kept = new HashMap<>(series);
        withdrawn.series.forEach((key, readings) -> dropCongestionPart(kept, key, readings));
        withdrawn.series.forEach(
                (key, readings) -> kept.computeIfPresent(key, (unused, stored) -> stored.without(readings)));
        kept.values().removeIf(Readings::isEmpty);
        return new DayResults(
                kept,
                outside(instructions, withdrawn.instructions, Instruction::slot).toList(),
                outside(mustOffers, withdrawn.mustOffers, MustOffer::slot).toList());
    }

    /** The results of one party's own resources and flows, with the prices, which are public. */
    public DayResults seenBy(PartyId party, Predicate<String> ownsResource) {
        return keeping(
                key -> key.kind().isPrice()
                        || (key.kind().subject() == SeriesKey.Subject.RESOURCE
                                ? ownsResource.test(key.subject())
                                : key.detail().equals(party.value())),
                ownsResource);
    }

    /** The same, without the prices. */
    public DayResults ownedBy(PartyId party, Predicate<String> ownsResource) {
        return seenBy(party, ownsResource)
                .keeping(
                        key -> key.kind().subject() == SeriesKey.Subject.RESOURCE
                                || key.detail().equals(party.value()),
                        ownsResource);
    }

    /** The same day with only some resources' results. */
    public DayResults withResources(Predicate<String> kept) {
        return keeping(key -> key.kind().subject() != SeriesKey.Subject.RESOURCE || kept.test(key.subject()), kept);
    }

    private DayResults keeping(Predicate<SeriesKey> keys, Predicate<String> resources) {
        Map<SeriesKey, Readings> seen = new HashMap<>(series);
        seen.keySet().removeIf(keys.negate());
        return new DayResults(
                seen,
                instructions.stream()
                        .filter(part -> resources.test(part.resource()))
                        .toList(),
                mustOffers.stream()
                        .filter(part -> resources.test(part.resource()))
                        .toList());
    }

    /** A series, which is all gaps if the day has none of it. */
    public Readings readings(SeriesKey key, TradingDay day) {
        Readings readings = series.get(key);
        return readings == null ? new Readings(key.kind().slots(day)) : readings;
    }

    /** What these results cover and {@code stored} has no value for, in words. */
    public List<String> absentFrom(DayResults stored) {
        Stream<String> ofSeries = series.entrySet().stream()
                .filter(entry -> !entry.getValue()
                        .without(stored.series.getOrDefault(
                                entry.getKey(), new Readings(entry.getValue().slots())))
                        .isEmpty())
                .map(entry -> entry.getKey().toString());
        return Stream.of(
                        ofSeries,
                        outside(instructions, stored.instructions, Instruction::slot)
                                .map(part -> "instruction of " + part.resource()),
                        outside(mustOffers, stored.mustOffers, MustOffer::slot)
                                .map(part -> "must-offer period of " + part.resource()))
                .flatMap(Function.identity())
                .distinct()
                .sorted()
                .toList();
    }

    /** A congestion part belongs to the price that it came with, and goes when that is replaced or withdrawn. */
    private static void dropCongestionPart(Map<SeriesKey, Readings> series, SeriesKey key, Readings prices) {
        EnergyMarket.ofPrice(key.kind())
                .filter(market -> market.price() == key.kind())
                .ifPresent(market -> series.computeIfPresent(
                        market.congestion().of(key.subject()),
                        (unused, parts) -> Optional.of(parts.without(prices))
                                .filter(rest -> !rest.isEmpty())
                                .orElse(null)));
    }

    private static <T> Stream<T> outside(List<T> stored, List<T> later, Function<T, Object> slot) {
        Set<Object> covered = later.stream().map(slot).collect(Collectors.toSet());
        return stored.stream().filter(entry -> !covered.contains(slot.apply(entry)));
    }
}
