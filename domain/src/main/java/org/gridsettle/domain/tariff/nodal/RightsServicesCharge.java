package org.gridsettle.domain.tariff.nodal;

import java.util.Collection;
import java.util.List;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.CongestionRevenueRight;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Month;
import org.gridsettle.domain.tariff.StandingInput;

/** The part of the Grid Management Charge that holders of Congestion Revenue Rights pay, whatever their roles. */
final class RightsServicesCharge extends VolumeCharge {
    RightsServicesCharge() {
        super("GMC_CRR_SERVICES", 4562, "CRR Services Charge", "Σ MW, over the hours in which each right holds");
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(StandingInput.RIGHTS);
    }

    @Override
    Tally<PartyId> volumesOf(Day day) {
        Tally<PartyId> volumes = Tally.byParty();
        for (CongestionRevenueRight right : day.read(StandingInput.RIGHTS)) {
            Figure hours = Figure.ofUnits(PeakHours.of(right, day.time()).size(), 0, "hours in which it holds");
            volumes.add(
                    right.party(), Figure.given(right.mw(), "MW", right.id()).times(hours));
        }
        return volumes;
    }

    @Override
    Collection<PartyId> payers(Month month, Tally<PartyId> volumes) {
        return volumes.keys();
    }
}
