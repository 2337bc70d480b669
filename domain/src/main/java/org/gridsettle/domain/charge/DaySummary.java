package org.gridsettle.domain.charge;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.PartyId;

/** What the monthly charges need of one trading day. Its size does not depend on the number of intervals. */
public final class DaySummary {
    private final LocalDate date;
    private final Inquiry inquiry;
    private final Map<Determinant, SortedMap<String, Tally<PartyId>>> determinants = new EnumMap<>(Determinant.class);
    private final Map<MinimumLoadCosts.Group, MinimumLoadCosts.Costs> minimumLoad = new LinkedHashMap<>();

    DaySummary(LocalDate date, Inquiry inquiry) {
        this.date = date;
        this.inquiry = inquiry;
    }

    LocalDate date() {
        return date;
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
        determinants.values().forEach(places -> places.replaceAll((place, sums) -> sums.map(inquiry::keep)));
        minimumLoad.replaceAll((group, costs) -> costs.map(figure -> inquiry.keep(group.party(), figure)));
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
