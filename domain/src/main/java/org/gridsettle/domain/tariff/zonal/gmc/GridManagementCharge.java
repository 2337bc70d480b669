package org.gridsettle.domain.tariff.zonal.gmc;

import static org.gridsettle.domain.charge.Charge.GMC_ANCILLARY_ENERGY;
import static org.gridsettle.domain.charge.Charge.GMC_CONGESTION;
import static org.gridsettle.domain.charge.Charge.GMC_CONTROL_AREA;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.rate.GmcRates;
import org.gridsettle.domain.rate.Rate;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.DayInputs;
import org.gridsettle.domain.tariff.Determinant;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Month;
import org.gridsettle.domain.tariff.Posting;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.tariff.common.metering.MeteredEnergy;
import org.gridsettle.domain.tariff.common.metering.Metering;

/** The Grid Management Charge (8.3): three services, each a rate times the month's volume. */
public final class GridManagementCharge implements ChargeCalculator {
    public static final Determinant CONTROL_AREA_GROSS_LOAD =
            new Determinant("CONTROL_AREA_GROSS_LOAD", "Control Area Gross Load");
    public static final Determinant INTER_ZONAL_FLOW = new Determinant("INTER_ZONAL_FLOW", "inter-zonal flow");
    public static final Determinant ANCILLARY_AND_REAL_TIME_ENERGY =
            new Determinant("ANCILLARY_AND_REAL_TIME_ENERGY", "Ancillary Services and real-time energy");

    private static final Determinant EXPORTS = new Determinant("EXPORTS", "exports");

    private final Metering metering;

    public GridManagementCharge(Metering metering) {
        this.metering = metering;
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                Rule.ofMarket(GMC_CONTROL_AREA, "round((Control Area Gross Load + exports) × rate)"),
                Rule.ofMarket(GMC_CONGESTION, "round(Σ |each hour's net flow on each path| × rate)"),
                Rule.ofMarket(
                        GMC_ANCILLARY_ENERGY,
                        "round((Ancillary Services bought and sold + half of effective self-provision + |instructed energy| + |net deviation|) × rate)"));
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(metering.energy());
    }

    @Override
    public List<Determinant> addsUp() {
        return List.of(CONTROL_AREA_GROSS_LOAD, EXPORTS);
    }

    @Override
    public List<Input> readsAtMonthEnd() {
        return List.of(
                CONTROL_AREA_GROSS_LOAD,
                EXPORTS,
                INTER_ZONAL_FLOW,
                ANCILLARY_AND_REAL_TIME_ENERGY,
                StandingInput.GMC_BUDGET,
                StandingInput.GMC_FORECASTS,
                StandingInput.ROLES);
    }

    /** The other two volumes are counted where flows, Ancillary Services and Imbalance Energy are settled. */
    @Override
    public void settleDay(Day day) {
        MeteredEnergy metered = day.read(metering.energy());
        metered.inZones("Control Area Gross Load", Resource::isControlAreaGrossLoad)
                .addUp(day, CONTROL_AREA_GROSS_LOAD);
        metered.inZones("exports", Resource::isExport).addUp(day, EXPORTS);
    }

    @Override
    public void settleMonth(Month month) {
        Set<PartyId> payers = month.partiesWithRole(Party.Role.SC, Party.Role.OAP);
        // Rates change only on the first day of a month.
        ratesOn(month.onFirstDay()).forEach((service, rate) -> {
            Posting posting = month.monthly(chargeOf(service));
            Tally<PartyId> volumes = volumes(month, service);
            payers.forEach(party -> posting.postStatingRate(
                    party, volumes.of(party).round(Decimals.ENERGY).named("volume"), rate));
        });
    }

    @Override
    public List<Rate> rates(DayInputs day) {
        return Rate.ofGmc(ratesOn(day));
    }

    private static Map<GmcService, Figure> ratesOn(DayInputs day) {
        return GmcRates.on(day.read(StandingInput.GMC_BUDGET), day.read(StandingInput.GMC_FORECASTS), day.date());
    }

    private static Charge chargeOf(GmcService service) {
        return switch (service) {
            case CONTROL_AREA -> GMC_CONTROL_AREA;
            case CONGESTION -> GMC_CONGESTION;
            case ANCILLARY_ENERGY -> GMC_ANCILLARY_ENERGY;
        };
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
