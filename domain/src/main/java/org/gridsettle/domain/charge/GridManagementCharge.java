package org.gridsettle.domain.charge;

import static org.gridsettle.domain.charge.Charge.GMC_CORRECTION;
import static org.gridsettle.domain.charge.Determinant.ANCILLARY_AND_REAL_TIME_ENERGY;
import static org.gridsettle.domain.charge.Determinant.CONTROL_AREA_GROSS_LOAD;
import static org.gridsettle.domain.charge.Determinant.EXPORTS;
import static org.gridsettle.domain.charge.Determinant.INTER_ZONAL_FLOW;

import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.rate.GmcRates;

/** The Grid Management Charge (8.3): three services, each a rate times the month's volume. */
final class GridManagementCharge {
    private GridManagementCharge() {}

    /** The other two volumes are counted where flows, Ancillary Services and Imbalance Energy are settled. */
    static void summarise(Day day) {
        EnergyByPlace load = day.quantities().inZones("Control Area Gross Load", Resource::isControlAreaGrossLoad);
        EnergyByPlace exports = day.quantities().inZones("exports", Resource::isExport);
        day.summary().add(CONTROL_AREA_GROSS_LOAD, load);
        day.summary().add(EXPORTS, exports);
    }

    static void settle(Month month) {
        // Rates change only on the first day of a month.
        GmcRates.on(month.market(), month.period().atDay(1)).forEach((service, rate) -> {
            Posting posting = month.monthly(Charge.valueOf("GMC_" + service));
            Tally<PartyId> volumes = volumes(month, service);
            for (PartyId party : month.market().parties()) {
                if (month.hasRole(party, Party.Role.SC) || month.hasRole(party, Party.Role.OAP)) {
                    Figure volume = volumes.of(party).round(Decimals.ENERGY);
                    posting.postStatingRate(party, volume.named("volume"), rate);
                }
            }
        });

        // 8.4.1
        month.monthly(GMC_CORRECTION).postAdjustments(month.adjustments(Adjustment.Kind.GMC_CORRECTION));
    }

    /** 8.3.1, 8.3.2 and 8.3.3. */
    private static Tally<PartyId> volumes(Month month, GmcService service) {
        return switch (service) {
            case CONTROL_AREA -> month.everywhere(CONTROL_AREA_GROSS_LOAD, EXPORTS);
            case CONGESTION -> month.everywhere(INTER_ZONAL_FLOW);
            case ANCILLARY_ENERGY -> month.everywhere(ANCILLARY_AND_REAL_TIME_ENERGY);
        };
    }
}
