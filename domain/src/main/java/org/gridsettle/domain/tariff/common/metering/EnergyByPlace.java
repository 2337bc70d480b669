package org.gridsettle.domain.tariff.common.metering;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Series;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.Determinant;

/** One quantity, such as Demand, for each place and party, interval by interval. */
public final class EnergyByPlace {
    private final SortedMap<String, SortedMap<PartyId, Series>> places = new TreeMap<>(CodePoints.ORDER);

    /** Adds up resources' series. */
    public EnergyByPlace(
            TradingDay day,
            String name,
            List<Map.Entry<Resource, Series>> energy,
            Function<Resource, String> place,
            Function<Resource, PartyId> party) {
        Map<String, Map<PartyId, List<Series>>> terms = new HashMap<>();
        for (Map.Entry<Resource, Series> entry : energy) {
            Resource resource = entry.getKey();
            Map<PartyId, List<Series>> there = terms.computeIfAbsent(place.apply(resource), unused -> new HashMap<>());
            there.computeIfAbsent(party.apply(resource), unused -> new ArrayList<>())
                    .add(entry.getValue());
        }
        terms.forEach((where, parties) -> {
            SortedMap<PartyId, Series> sums = new TreeMap<>();
            parties.forEach(
                    (who, series) -> sums.put(who, Series.sum(day, series).named(name, where)));
            places.put(where, sums);
        });
    }

    public Set<String> places() {
        return places.keySet();
    }

    public Map<PartyId, Series> at(String place) {
        return places.getOrDefault(place, Collections.emptySortedMap());
    }

    public Tally<PartyId> at(String place, Hour hour) {
        return tally(List.of(place), series -> series.over(hour));
    }

    public Tally<PartyId> overDayAt(String place) {
        return tally(List.of(place), Series::overDay);
    }

    public Tally<PartyId> everywhere(Hour hour) {
        return tally(places(), series -> series.over(hour));
    }

    public Tally<PartyId> overDay() {
        return tally(places(), Series::overDay);
    }

    /** Leaves each party's energy of the day at each place in the day's summary. */
    public void addUp(Day day, Determinant determinant) {
        places().forEach(place -> day.add(determinant, place, overDayAt(place)));
    }

    private Tally<PartyId> tally(Collection<String> where, Function<Series, Figure> period) {
        Tally<PartyId> tally = Tally.byParty();
        where.forEach(place -> at(place).forEach((party, series) -> tally.add(party, period.apply(series))));
        return tally;
    }
}
