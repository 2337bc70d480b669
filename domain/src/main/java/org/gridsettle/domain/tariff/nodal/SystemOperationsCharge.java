package org.gridsettle.domain.tariff.nodal;

import java.util.List;
import java.util.Map;
import org.gridsettle.domain.explanation.Series;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.common.metering.Metering;

/** The part of the Grid Management Charge that falls on all energy that flows onto the grid or off it. */
final class SystemOperationsCharge extends VolumeCharge {
    private final Metering metering;

    SystemOperationsCharge(Metering metering) {
        super("GMC_SYSTEM_OPERATIONS", 4561, "System Operations Charge", "Σ |metered MWh|, leaving out on-site load");
        this.metering = metering;
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(metering.energy());
    }

    @Override
    Tally<PartyId> volumesOf(Day day) {
        Tally<PartyId> volumes = Tally.byParty();
        for (Map.Entry<Resource, Series> metered : day.read(metering.energy()).byResource()) {
            Resource resource = metered.getKey();
            if (resource.type() != ResourceType.ONSITE_LOAD) {
                volumes.add(resource.party(), metered.getValue().absOverDay().named("energy flow", resource.id()));
            }
        }
        return volumes;
    }
}
