package org.gridsettle.domain.charge;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Fraction;

/**
 * What the monthly charges need of one trading day. Its size does not depend on the number of intervals. Each kind of
 * figure has a stored name, which means something only to the tariff's calculators.
 */
public final class DaySummary {
    /** The one kind that every tariff adds up, since the ISO's own accounts are shared out by it. */
    public static final String MEASURED_DEMAND = "MEASURED_DEMAND";

    private final LocalDate date;
    private final Map<String, SortedMap<String, Tally<PartyId>>> sums;
    private final Map<Item, List<Figure>> items;

    /** One figure of a summary, as it is stored. A sum has no detail. An item's figures are entries in a row. */
    public record Entry(
            String kind, String location, PartyId party, String detail, Fraction value, boolean estimated) {}

    /** Names some figures that belong together, such as one unit's costs for one cause. The detail is not empty. */
    public record Item(String kind, String location, PartyId party, String detail) {
        public Item {
            if (detail.isEmpty()) {
                throw new IllegalArgumentException("an item of " + kind + " needs a detail");
            }
        }
    }

    /** Takes over the sums, by kind and location, and the items. The caller must not change them afterwards. */
    public DaySummary(
            LocalDate date, Map<String, SortedMap<String, Tally<PartyId>>> sums, Map<Item, List<Figure>> items) {
        this.date = date;
        this.sums = sums;
        this.items = items;
    }

    /** The summary whose {@link #entries()} these were. */
    public static DaySummary restore(LocalDate date, List<Entry> entries) {
        Map<String, SortedMap<String, Tally<PartyId>>> sums = new TreeMap<>();
        Map<Item, List<Figure>> items = new LinkedHashMap<>();
        for (Entry entry : entries) {
            Figure figure = Figure.stored(entry.value(), entry.estimated());
            if (entry.detail().isEmpty()) {
                sums.computeIfAbsent(entry.kind(), unused -> new TreeMap<>(CodePoints.ORDER))
                        .computeIfAbsent(entry.location(), unused -> Tally.byParty())
                        .add(entry.party(), figure);
            } else {
                items.computeIfAbsent(
                                new Item(entry.kind(), entry.location(), entry.party(), entry.detail()),
                                unused -> new ArrayList<>())
                        .add(figure);
            }
        }
        return new DaySummary(date, sums, items);
    }

    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        sums.forEach((kind, places) -> places.forEach((place, parties) -> parties.forEach(
                (party, sum) -> entries.add(new Entry(kind, place, party, "", sum.value(), sum.isEstimated())))));
        items.forEach((item, figures) -> figures.forEach(figure -> entries.add(new Entry(
                item.kind(), item.location(), item.party(), item.detail(), figure.value(), figure.isEstimated()))));
        return entries;
    }

    public LocalDate date() {
        return date;
    }

    public Tally<PartyId> measuredDemand() {
        Tally<PartyId> everywhere = Tally.byParty();
        byLocation(MEASURED_DEMAND, "Measured Demand").values().forEach(everywhere::addAll);
        return everywhere;
    }

    /** The sums of one kind, which an explanation will call by the title. */
    public SortedMap<String, Tally<PartyId>> byLocation(String kind, String title) {
        SortedMap<String, Tally<PartyId>> titled = new TreeMap<>(CodePoints.ORDER);
        sums.getOrDefault(kind, Collections.emptySortedMap())
                .forEach((place, parties) ->
                        titled.put(place, parties.map((party, sum) -> sum.ofDay(date, title, place))));
        return titled;
    }

    /** The items of one kind, in the order in which they were added. */
    public Map<Item, List<Figure>> items(String kind) {
        Map<Item, List<Figure>> ofKind = new LinkedHashMap<>(items);
        ofKind.keySet().removeIf(item -> !item.kind().equals(kind));
        return ofKind;
    }
}
