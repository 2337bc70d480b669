package org.gridsettle.domain.tariff.common.metering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.charge.Estimates;
import org.gridsettle.domain.explanation.Series;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.tariff.DayInputs;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/** Each resource's metered energy on one day, with estimates where readings are missing (SABP 3.1). */
public final class MeteredEnergy {
    private final DayInputs inputs;
    private final TradingDay day;
    private final Function<Resource, Series> estimate;
    private final List<Resource> resources;

    /** In step with the resources. Each is measured when first asked for, since an explanation needs few of them. */
    private final @Nullable Series[] measured;

    /** Reads the resources, the readings and the schedules, and asks for an estimate only where a reading is missing. */
    public MeteredEnergy(DayInputs inputs, Function<Resource, Series> estimate) {
        this.inputs = inputs;
        this.estimate = estimate;
        day = inputs.time();
        resources = List.copyOf(inputs.read(StandingInput.RESOURCES).values());
        measured = new Series[resources.size()];
    }

    /** Zero where the resource has no schedule. */
    public static Series scheduled(DayInputs inputs, Resource resource) {
        return Series.ofReadings(
                inputs.time(), inputs.readings(SeriesKey.Kind.SCHEDULE.of(resource.id())), "schedule", resource.id());
    }

    /** A generator with no schedule was not meant to run, but a load with none cannot be taken to be zero. */
    public static BitSet beyondEstimate(Resource resource, Readings meter, Readings schedule) {
        BitSet unknown = resource.isControlAreaGrossLoad() ? schedule.gaps() : new BitSet();
        unknown.and(meter.gaps());
        return unknown;
    }

    /** In the order of the resources' identifiers. */
    public List<Map.Entry<Resource, Series>> byResource() {
        return measure(resource -> true);
    }

    public EnergyByPlace inZones(String name, Predicate<Resource> counts) {
        return byPlace(name, counts, Resource::zone, Resource::party);
    }

    public EnergyByPlace byPlace(
            String name,
            Predicate<Resource> counts,
            Function<Resource, String> place,
            Function<Resource, PartyId> party) {
        return new EnergyByPlace(day, name, measure(counts), place, party);
    }

    Estimates estimates() {
        return byResource().stream()
                .map(Map.Entry::getValue)
                .map(energy -> new Estimates(
                        day.intervalCount(),
                        energy.estimatedIntervals(),
                        energy.absoluteEnergy(),
                        energy.estimatedEnergy()))
                .reduce(Estimates.NONE, Estimates::plus);
    }

    private List<Map.Entry<Resource, Series>> measure(Predicate<Resource> counts) {
        List<Map.Entry<Resource, Series>> energy = new ArrayList<>();
        Faults faults = new Faults();
        for (int at = 0; at < measured.length; at++) {
            Resource resource = resources.get(at);
            try {
                if (counts.test(resource)) {
                    Series series = Objects.requireNonNullElseGet(measured[at], () -> measure(resource));
                    measured[at] = series;
                    energy.add(Map.entry(resource, series));
                }
            } catch (Refusal refusal) {
                faults.add(refusal);
            }
        }
        faults.refuseIfAny();
        return energy;
    }

    private Series measure(Resource resource) {
        Readings meter = inputs.readings(SeriesKey.Kind.METER.of(resource.id()));
        Series energy = Series.ofReadings(day, meter, "metered", resource.id());
        if (!meter.hasGaps()) {
            return energy;
        }
        requireBasisForEstimate(
                resource, beyondEstimate(resource, meter, inputs.readings(SeriesKey.Kind.SCHEDULE.of(resource.id()))));
        return energy.estimatedAt(meter.gaps(), estimate.apply(resource).named("estimate", resource.id()));
    }

    private void requireBasisForEstimate(Resource resource, BitSet unknown) {
        if (!unknown.isEmpty()) {
            String others =
                    unknown.cardinality() == 1 ? "" : " (and " + (unknown.cardinality() - 1) + " more that day)";
            throw new Refusal(Fault.absent(
                    "meter.csv",
                    "resource",
                    resource.id(),
                    "this load has neither a meter row nor a schedule row for the interval at "
                            + day.startOf(unknown.nextSetBit(0)) + others));
        }
    }
}
