package org.gridsettle.domain.tariff.nodal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.tariff.DerivedInput;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.tariff.LinePhrase;
import org.gridsettle.domain.tariff.ResultTable;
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

/** The nodal tariff. A charge's code is that of the CAISO charge that plays the same part, and is no claim that their amounts agree. */
public final class NodalTariff implements Tariff {
    private static final String NAME = "nodal";

    /** A missing reading is estimated as what the resource was last told to do. */
    private static final Metering METERING =
            new Metering((day, resource) -> Awards.of(day, resource).fiveMinute(), ResultTable.DISPATCH);

    private static final DerivedInput<List<Position>> POSITIONS = Position.ofEachResource(METERING);

    private static final Edition FIRST = Edition.first(
            NAME,
            METERING,
            new NodalEnergy(POSITIONS),
            new CongestionRights(),
            new Offsets(POSITIONS, METERING),
            new AncillaryServices(METERING),
            new Wheeling(METERING),
            new Neutrality(METERING),
            new DailyAdjustments(METERING),
            new MarketServicesCharge(POSITIONS),
            new SystemOperationsCharge(METERING),
            new RightsServicesCharge(),
            new GmcCorrections(),
            new FercFee(),
            new AccessCharges(METERING),
            new LongTermVoltageSupport());

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Edition> editions() {
        return List.of(FIRST);
    }

    @Override
    public OptionalInt intervalMinutes() {
        return OptionalInt.of(5);
    }

    @Override
    public Optional<LinePhrase> phraseOf(ChargeType charge) {
        return SharedPhrases.after(NodalPhrases.OF_CHARGES, charge)
                .or(() -> Optional.of(NodalPhrases.OF_VOLUME).filter(unused -> charge.isOnGmcInvoice()));
    }
}
