package org.gridsettle.domain.tariff.zonal;

import java.util.List;
import java.util.Optional;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.market.TariffSchedule;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.tariff.LinePhrase;
import org.gridsettle.domain.tariff.Tariff;
import org.gridsettle.domain.tariff.common.SharedPhrases;
import org.gridsettle.domain.tariff.common.access.AccessCharges;
import org.gridsettle.domain.tariff.common.adjustment.DailyAdjustments;
import org.gridsettle.domain.tariff.common.adjustment.GmcCorrections;
import org.gridsettle.domain.tariff.common.adjustment.LongTermVoltageSupport;
import org.gridsettle.domain.tariff.common.adjustment.Neutrality;
import org.gridsettle.domain.tariff.common.ancillary.AncillaryServices;
import org.gridsettle.domain.tariff.common.ferc.FercFee;
import org.gridsettle.domain.tariff.common.metering.Metering;
import org.gridsettle.domain.tariff.common.wheeling.Wheeling;
import org.gridsettle.domain.tariff.zonal.congestion.GridOperations;
import org.gridsettle.domain.tariff.zonal.congestion.UsageCharges;
import org.gridsettle.domain.tariff.zonal.energy.Deviations;
import org.gridsettle.domain.tariff.zonal.energy.ImbalanceEnergy;
import org.gridsettle.domain.tariff.zonal.gmc.GridManagementCharge;
import org.gridsettle.domain.tariff.zonal.minload.MinimumLoadCosts;
import org.gridsettle.domain.tariff.zonal.reliability.BlackStart;
import org.gridsettle.domain.tariff.zonal.reliability.VoltageSupport;

/** The tariff of 2001 to 2004. Its charges are the constants of {@link Charge}. */
public final class ZonalTariff implements Tariff {
    private static final Metering METERING = Deviations.metering();

    private static final Edition FIRST = Edition.first(
            TariffSchedule.DEFAULT_TARIFF,
            METERING,
            new ImbalanceEnergy(METERING),
            new AncillaryServices(METERING, GridManagementCharge.ANCILLARY_AND_REAL_TIME_ENERGY),
            new UsageCharges(),
            new Wheeling(METERING),
            new VoltageSupport(METERING),
            new BlackStart(METERING),
            new Neutrality(METERING),
            new DailyAdjustments(METERING),
            new GridOperations(METERING),
            new GridManagementCharge(METERING),
            new GmcCorrections(),
            new FercFee(),
            new AccessCharges(METERING),
            new MinimumLoadCosts(METERING),
            new LongTermVoltageSupport());

    @Override
    public String name() {
        return TariffSchedule.DEFAULT_TARIFF;
    }

    @Override
    public List<Edition> editions() {
        return List.of(FIRST);
    }

    @Override
    public Optional<LinePhrase> phraseOf(ChargeType charge) {
        return SharedPhrases.after(ZonalPhrases.OF_CHARGES, charge);
    }
}
