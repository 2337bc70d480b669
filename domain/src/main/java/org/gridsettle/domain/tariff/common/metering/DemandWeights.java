package org.gridsettle.domain.tariff.common.metering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.tariff.DayInputs;
import org.gridsettle.domain.tariff.DerivedInput;

/**
 * Demand or Measured Demand as the weights of an allocation. Where nobody in a zone has any, all zones' are used.
 * Where nobody has any at all, as in a blackout, the whole month's.
 */
public final class DemandWeights {
    private record ZoneHour(String zone, int hour) {}

    private record Definition(
            String name,
            Predicate<Resource> counts,
            DerivedInput<MeteredEnergy> metered,
            DerivedInput<EnergyByPlace> energy,
            DerivedInput<Tally<PartyId>> ofEachDay) {}

    private final DayInputs day;
    private final Definition demand;
    private final Map<String, Function<Hour, Tally<PartyId>>> zones = new HashMap<>();
    private final Map<ZoneHour, Tally<PartyId>> inZones = new HashMap<>();
    private final Map<Integer, Tally<PartyId>> inHours = new HashMap<>();

    private DemandWeights(DayInputs day, Definition demand) {
        this.day = day;
        this.demand = demand;
    }

    static DerivedInput<DemandWeights> of(
            String name, Predicate<Resource> counts, DerivedInput<MeteredEnergy> metered) {
        DerivedInput<EnergyByPlace> energy = new DerivedInput<>(
                name, List.of(metered), day -> day.read(metered).inZones(name, counts));
        DerivedInput<Tally<PartyId>> ofEachDay = new DerivedInput<>(
                "a day's " + name, List.of(energy), day -> day.read(energy).overDay());
        Definition demand = new Definition(name, counts, metered, energy, ofEachDay);
        return new DerivedInput<>(
                name + " as weights", List.of(metered, energy, ofEachDay), day -> new DemandWeights(day, demand));
    }

    public Tally<PartyId> in(String zone, Hour hour) {
        // Each of the five Ancillary Services asks twice.
        return inZones.computeIfAbsent(
                        new ZoneHour(zone, hour.number()),
                        unused -> zones.computeIfAbsent(zone, this::byHourIn).apply(hour))
                .orElse(() -> in(hour));
    }

    public Tally<PartyId> in(Hour hour) {
        day.requireWholeMarket();
        return inHours.computeIfAbsent(hour.number(), unused -> energy().everywhere(hour))
                .orElse(() -> day.sumOverMonth(demand.ofEachDay()));
    }

    public Tally<PartyId> ofDay() {
        day.requireWholeMarket();
        return energy().overDay().orElse(() -> day.sumOverMonth(demand.ofEachDay()));
    }

    EnergyByPlace energy() {
        return day.read(demand.energy());
    }

    private Function<Hour, Tally<PartyId>> byHourIn(String zone) {
        return day.energyIn(zone, demand.name(), parties -> {
            EnergyByPlace there = day.hasWholeMarket()
                    ? energy()
                    : day.read(demand.metered())
                            .inZones(
                                    demand.name(),
                                    demand.counts()
                                            .and(resource ->
                                                    resource.zone().equals(zone) && parties.test(resource.party())));
            return hour -> there.at(zone, hour);
        });
    }
}
