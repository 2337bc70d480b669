package org.gridsettle.domain.charge;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Fraction;
import org.gridsettle.domain.trading.MustOffer;

/** What the monthly charges need of one trading day. Its size does not depend on the number of intervals. */
public final class DaySummary {
    private static final String MINIMUM_LOAD = "MINIMUM_LOAD";

    private final LocalDate date;
    private final Inquiry inquiry;
    private final Map<Determinant, SortedMap<String, Tally<PartyId>>> determinants = new EnumMap<>(Determinant.class);
    private final Map<MinimumLoadCosts.Group, MinimumLoadCosts.Costs> minimumLoad = new LinkedHashMap<>();

    /** One figure of a summary, as it is stored. The kind and the detail mean something only to this class. */
    public record Entry(String kind, String location, PartyId party, String detail, Fraction value, boolean estimated) {
        private Figure figure() {
            return Figure.stored(value, estimated);
        }
    }

    DaySummary(LocalDate date, Inquiry inquiry) {
        this.date = date;
        this.inquiry = inquiry;
    }

    /** The summary whose {@link #entries()} these were. */
    public static DaySummary restore(LocalDate date, List<Entry> entries) {
        DaySummary summary = new DaySummary(date, Inquiry.none());
        for (Iterator<Entry> rest = entries.iterator(); rest.hasNext(); ) {
            Entry entry = rest.next();
            if (entry.kind().equals(MINIMUM_LOAD)) {
                String[] cause = entry.detail().split(" ", 2);
                summary.add(
                        new MinimumLoadCosts.Group(
                                entry.location(),
                                entry.party(),
                                MustOffer.Cause.valueOf(cause[0]),
                                cause.length == 1 ? null : cause[1]),
                        new MinimumLoadCosts.Costs(
                                entry.figure(),
                                rest.next().figure(),
                                rest.next().figure()));
            } else {
                summary.sums(Determinant.valueOf(entry.kind()), entry.location())
                        .add(entry.party(), entry.figure());
            }
        }
        summary.close();
        return summary;
    }

    /** A group of Minimum Load Costs takes three entries in a row. */
    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        determinants.forEach((determinant, places) -> places.forEach((place, sums) -> sums.forEach((party, sum) ->
                entries.add(new Entry(determinant.name(), place, party, "", sum.value(), sum.isEstimated())))));
        minimumLoad.forEach((group, costs) -> {
            String cause = group.cause() + (group.constrainedZone() == null ? "" : " " + group.constrainedZone());
            Stream.of(costs.cost(), costs.incremental(), costs.minimumLoadMwh())
                    .forEach(part -> entries.add(new Entry(
                            MINIMUM_LOAD, group.unit(), group.party(), cause, part.value(), part.isEstimated())));
        });
        return entries;
    }

    public LocalDate date() {
        return date;
    }

    public Tally<PartyId> measuredDemand() {
        return everywhere(Determinant.MEASURED_DEMAND);
    }

    void add(Determinant determinant, PartyId party, Figure figure) {
        sums(determinant, Lines.NO_LOCATION).add(party, inquiry.keep(party, figure));
    }

    void add(Determinant determinant, String location, Tally<PartyId> figures) {
        sums(determinant, location).addAll(figures.map(inquiry::keep));
    }

    void add(Determinant determinant, EnergyByPlace energy) {
        energy.places().forEach(place -> add(determinant, place, energy.overDayAt(place)));
    }

    void add(MinimumLoadCosts.Group group, MinimumLoadCosts.Costs costs) {
        minimumLoad.merge(group, costs, MinimumLoadCosts.Costs::plus);
    }

    /** Lets go of the day's workings, but for those under inquiry. */
    void close() {
        determinants.forEach((determinant, places) -> places.replaceAll((place, sums) ->
                sums.map((party, sum) -> inquiry.keep(party, sum.ofDay(date, determinant.title(), place)))));
        minimumLoad.replaceAll(
                (group, costs) -> costs.ofDay(date, group.unit()).map(figure -> inquiry.keep(group.party(), figure)));
    }

    Map<String, Tally<PartyId>> byLocation(Determinant determinant) {
        return determinants.getOrDefault(determinant, Collections.emptySortedMap());
    }

    Tally<PartyId> everywhere(Determinant determinant) {
        Tally<PartyId> sums = Tally.byParty();
        byLocation(determinant).values().forEach(sums::addAll);
        return sums;
    }

    Map<MinimumLoadCosts.Group, MinimumLoadCosts.Costs> minimumLoad() {
        return minimumLoad;
    }

    private Tally<PartyId> sums(Determinant determinant, String location) {
        return determinants
                .computeIfAbsent(determinant, unused -> new TreeMap<>(CodePoints.ORDER))
                .computeIfAbsent(location, unused -> Tally.byParty());
    }
}
