package org.gridsettle.domain.tariff.zonal.energy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Series;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.tariff.DayInputs;
import org.gridsettle.domain.tariff.common.metering.EnergyByPlace;
import org.gridsettle.domain.tariff.common.metering.MeteredEnergy;
import org.gridsettle.domain.tariff.common.metering.Metering;

/** How far each resource's energy was from its schedule and its instructions. */
public final class Deviations {
    private Deviations() {}

    /** A missing reading is estimated as no deviation: the schedule, with the instructions (SABP 3.1). */
    public static Metering metering() {
        return new Metering(
                (day, resource) -> Series.sum(
                        day.time(),
                        List.of(MeteredEnergy.scheduled(day, resource), directed(resource, instructed(day, resource)))),
                Instructions.OF_DAY);
    }

    /** Netted by party and zone. Positive is long: more energy for the grid than was scheduled and instructed. */
    static EnergyByPlace net(DayInputs day, MeteredEnergy energy) {
        List<Map.Entry<Resource, Series>> deviations = new ArrayList<>();
        for (Map.Entry<Resource, Series> metered : energy.byResource()) {
            Resource resource = metered.getKey();
            if (resource.type() != ResourceType.ONSITE_LOAD) {
                Series unscheduled =
                        delivered(resource, metered.getValue()).minus(MeteredEnergy.scheduled(day, resource));
                Series deviation = directed(resource, unscheduled).minus(instructed(day, resource));
                deviations.add(Map.entry(resource, deviation.named("deviation", resource.id())));
            }
        }
        return new EnergyByPlace(day.time(), "net deviation", deviations, Resource::zone, Resource::party);
    }

    private static Series instructed(DayInputs day, Resource resource) {
        return day.read(Instructions.OF_DAY).of(day.time(), resource);
    }

    private static Series delivered(Resource resource, Series metered) {
        if (!resource.type().supplies() || resource.lossFactor().compareTo(BigDecimal.ONE) == 0) {
            return metered;
        }
        return metered.times(Figure.given(resource.lossFactor(), "loss factor", resource.id()))
                .named("delivered", resource.id());
    }

    private static Series directed(Resource resource, Series energy) {
        return resource.type().supplies() ? energy : energy.negate();
    }
}
