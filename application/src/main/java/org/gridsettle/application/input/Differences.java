package org.gridsettle.application.input;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.input.ChangeReport.Change;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.Instruction;
import org.gridsettle.domain.trading.MustOffer;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/**
 * Compares the inputs before and after an import, and builds its {@link ChangeReport}. It counts every difference, and
 * puts only the first few into words.
 */
public final class Differences {
    private static final int ADDED = 0;
    private static final int CHANGED = 1;
    private static final int REMOVED = 2;

    private final int mostListed;
    private final Map<Table, long[]> counts = new EnumMap<>(Table.class);
    private final List<Change> alterations = new ArrayList<>();
    private final List<Change> additions = new ArrayList<>();
    private final Set<Change> ofStanding = new HashSet<>();

    public Differences(int mostListed) {
        this.mostListed = mostListed;
    }

    public void ofStanding(Collection<StandingEntry> before, Collection<StandingEntry> after) {
        Map<List<Object>, StandingEntry> was = byKey(before);
        Map<List<Object>, StandingEntry> is = byKey(after);
        Stream.concat(is.keySet().stream(), was.keySet().stream()).distinct().forEach(key -> {
            StandingEntry old = was.get(key);
            StandingEntry now = is.get(key);
            if (old == null || now == null || (!old.equals(now) && !old.saysTheSameAs(now))) {
                StandingEntry either = now == null ? requireNonNull(old) : now;
                Change change = new Change(
                        either.table(),
                        String.join(" ", either.keyParts()).strip(),
                        "",
                        null,
                        inWords(old),
                        inWords(now));
                if (ofStanding.add(change)) {
                    note(either.table(), old != null, now != null, () -> change);
                }
            }
        });
    }

    public void ofResults(TradingDay day, DayResults before, DayResults after) {
        Stream.concat(before.series().keySet().stream(), after.series().keySet().stream())
                .filter(key ->
                        !Objects.equals(before.series().get(key), after.series().get(key)))
                .distinct()
                .sorted(SeriesKey.ORDER)
                .forEach(key -> ofSeries(day, key, before.readings(key, day), after.readings(key, day)));
        ofParts(
                Table.INSTRUCTIONS,
                day,
                bySlot(before.instructions(), Differences::part),
                bySlot(after.instructions(), Differences::part));
        ofParts(
                Table.MUST_OFFER,
                day,
                bySlot(before.mustOffers(), Differences::part),
                bySlot(after.mustOffers(), Differences::part));
    }

    public ChangeReport report() {
        return new ChangeReport(
                counts.entrySet().stream()
                        .map(count -> new ChangeReport.Count(
                                count.getKey(),
                                count.getValue()[ADDED],
                                count.getValue()[CHANGED],
                                count.getValue()[REMOVED]))
                        .toList(),
                Stream.concat(alterations.stream(), additions.stream())
                        .limit(mostListed)
                        .toList());
    }

    private void ofSeries(TradingDay day, SeriesKey key, Readings was, Readings is) {
        Table table = Table.of(ResultTable.of(key.kind()));
        if (additions.size() == mostListed && was.isEmpty()) {
            counts.computeIfAbsent(table, unused -> new long[REMOVED + 1])[ADDED] +=
                    is.slots() - is.gaps().cardinality();
            return;
        }
        for (int slot = 0; slot < is.slots(); slot++) {
            boolean both = was.has(slot) && is.has(slot);
            if (both
                    ? was.get(slot) != is.get(slot) || was.isEstimated(slot) != is.isEstimated(slot)
                    : was.has(slot) || is.has(slot)) {
                int at = slot;
                note(
                        table,
                        was.has(slot),
                        is.has(slot),
                        () -> new Change(
                                table,
                                key.subject(),
                                (Keyword.of(key.kind()) + " " + key.detail()).strip(),
                                key.kind().startOf(day, at),
                                inWords(key, was, at),
                                inWords(key, is, at)));
            }
        }
    }

    private record Slot(String subject, String item, int interval) {}

    private void ofParts(Table table, TradingDay day, Map<Slot, String> was, Map<Slot, String> is) {
        Stream.concat(was.keySet().stream(), is.keySet().stream())
                .distinct()
                .filter(slot -> !Objects.equals(was.get(slot), is.get(slot)))
                .forEach(slot -> note(
                        table,
                        was.containsKey(slot),
                        is.containsKey(slot),
                        () -> new Change(
                                table,
                                slot.subject(),
                                slot.item(),
                                day.startOf(slot.interval()),
                                was.get(slot),
                                is.get(slot))));
    }

    private void note(Table table, boolean wasThere, boolean isThere, Supplier<Change> change) {
        counts.computeIfAbsent(table, unused -> new long[REMOVED + 1])[
                !wasThere ? ADDED : isThere ? CHANGED : REMOVED]++;
        List<Change> list = wasThere ? alterations : additions;
        if (list.size() < mostListed) {
            list.add(change.get());
        }
    }

    private static <T> Map<Slot, String> bySlot(List<T> parts, Function<T, Map.Entry<Slot, String>> inWords) {
        return parts.stream()
                .map(inWords)
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        Map.Entry::getValue,
                        (one, other) -> one + "; " + other,
                        LinkedHashMap::new));
    }

    private static Map.Entry<Slot, String> part(Instruction part) {
        return Map.entry(
                new Slot(part.resource(), Keyword.of(part.kind()), part.interval()),
                BigDecimal.valueOf(part.millionths(), Decimals.ENERGY).toPlainString()
                        + (part.price() == null ? "" : " at " + part.price().toPlainString()));
    }

    private static Map.Entry<Slot, String> part(MustOffer part) {
        MustOffer.Terms terms = part.terms();
        return Map.entry(
                new Slot(part.resource(), "must_offer", part.interval()),
                part.minutes() + " minutes, " + Keyword.of(terms.cause())
                        + (terms.constrainedZone() == null ? "" : " " + terms.constrainedZone()) + ", min_load_mw "
                        + terms.minLoadMw().toPlainString() + ", heat_rate "
                        + terms.heatRate().toPlainString() + ", gas_price "
                        + terms.gasPrice().toPlainString() + ", avoided_cost "
                        + terms.avoidedCost().toPlainString() + (terms.realTime() ? ", real_time" : ""));
    }

    private static Map<List<Object>, StandingEntry> byKey(Collection<StandingEntry> entries) {
        Map<List<Object>, StandingEntry> byKey = new LinkedHashMap<>();
        entries.stream()
                .filter(entry -> !entry.rows().isEmpty())
                .forEach(entry -> byKey.put(List.of(entry.table(), entry.key()), entry));
        return byKey;
    }

    private static @Nullable String inWords(@Nullable StandingEntry entry) {
        return entry == null
                ? null
                : entry.rows().stream()
                        .map(row -> row.byHeader().entrySet().stream()
                                .map(cell -> cell.getKey() + " " + cell.getValue())
                                .collect(Collectors.joining(", ")))
                        .collect(Collectors.joining("; "));
    }

    private static @Nullable String inWords(SeriesKey key, Readings readings, int slot) {
        return readings.has(slot)
                ? BigDecimal.valueOf(readings.get(slot), key.kind().decimals()).toPlainString()
                        + (readings.isEstimated(slot) ? " estimated" : "")
                : null;
    }
}
