package org.gridsettle.domain.tariff.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.charge.Charge.HV_ACCESS_CHARGE;
import static org.gridsettle.domain.charge.Charge.WHEELING_HV_CHARGE;
import static org.gridsettle.domain.charge.Charge.WHEELING_HV_REVENUE;
import static org.gridsettle.domain.charge.Charge.WHEELING_LV_CHARGE;
import static org.gridsettle.domain.charge.Charge.WHEELING_LV_REVENUE;
import static org.gridsettle.domain.fixture.SampleMarket.JULY;
import static org.gridsettle.domain.fixture.SampleMarket.NEXT_DAY;
import static org.gridsettle.domain.market.ResourceType.EXPORT;
import static org.gridsettle.domain.market.ResourceType.IMPORT;
import static org.gridsettle.domain.market.ResourceType.LOAD;

import org.gridsettle.domain.fixture.SampleLines;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.fixture.SampleResource;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.refusal.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** T, U and V have high voltage rates of $1, $3 and $2, and low voltage rates of $2, $4 and nothing. */
class WheelingTest {
    private final SampleMarket market = new SampleMarket();
    private final SampleResource export = market.add("XB", EXPORT, "B", "Z").point("P");

    @BeforeEach
    void fileRatesAndExportTenMegawattHours() {
        market.filing("T", "N", "1000").lowVoltageRequirement("2000");
        market.filing("U", "N", "3000").lowVoltageRequirement("4000");
        market.filing("V", "S", "2000");
        market.noon().asScheduled("XB", "10");
    }

    @Test
    void theRateIsTheOwnersRatesWeightedByTheirShares() {
        owner("T", "0.25");
        owner("U", "0.25");
        owner("V", "0.5");

        assertThat(market.dayLines().priced(WHEELING_HV_CHARGE)).containsExactly("B 10 × 2 = 20.00");
        assertThat(market.dayLines().of(WHEELING_LV_CHARGE)).isEmpty();
    }

    @Test
    void highVoltageRevenueGoesToTacAreasByOwnershipAndWithinEachByRevenueRequirement() {
        owner("T", "0.5");
        owner("U", "0.1");
        owner("V", "0.4");

        // The rate is 0.5 + 0.3 + 0.8. Of $16, area N gets 60%, which T and U split 1 to 3.
        assertThat(market.dayLines().placed(WHEELING_HV_REVENUE))
                .containsExactly("T P 13 -2.40", "U P 13 -7.20", "V P 13 -6.40");
    }

    @Test
    void atLowVoltageBothChargesArePaidAndTheSecondGoesByShareTimesRate() {
        owner("T", "0.25");
        owner("U", "0.25");
        owner("V", "0.5");
        export.lowVoltage();

        SampleLines lines = market.dayLines();

        assertThat(lines.amounts(WHEELING_HV_CHARGE)).containsExactly("B 20.00");
        assertThat(lines.priced(WHEELING_LV_CHARGE)).containsExactly("B 10 × 1.5 = 15.00");
        assertThat(lines.placed(WHEELING_LV_REVENUE)).containsExactly("T P 13 -5.00", "U P 13 -10.00");
    }

    @Test
    void theRateIsRoundedToFiveDecimalsBeforeItIsUsed() {
        owner("T", "0.333333");
        owner("U", "0.666667");
        market.noon().asScheduled("XB", "100000");

        assertThat(market.dayLines().priced(WHEELING_HV_CHARGE)).containsExactly("B 100000 × 2.33333 = 233333.00");
    }

    @Test
    void aLoadAtAPointPaysWheelingInPlaceOfTheAccessCharge() {
        owner("U", "1");
        market.add("LW", LOAD, "C", "Y").steady("0").point("P").accessPayer("A");
        market.noon().asScheduled("LW", "2");

        assertThat(market.dayLines().amounts(WHEELING_HV_CHARGE)).containsExactly("B 30.00", "C 6.00");
        assertThat(market.monthlyLines().of(HV_ACCESS_CHARGE)).isEmpty();
    }

    @Test
    void anExemptExportAndAnImportAreNotWheeled() {
        export.accessExempt(true).lowVoltage();
        market.add("IB", IMPORT, "B", "Z").steady("5").point("P").lowVoltage();

        assertThat(market.dayLines().all()).isEmpty();
    }

    @Test
    void aPointNeedsAnOwnerOnlyOnADayWhenEnergyIsWheeledThere() {
        assertThat(market.settle(NEXT_DAY).lines()).isEmpty();
        assertThatThrownBy(market::dayLines)
                .isInstanceOf(Refusal.class)
                .hasMessage("shares.csv, column subject, value \"P\":"
                        + " energy is wheeled at this point on 2004-07-15, before it has any owner");
    }

    @Test
    void anOwnerNeedsAFilingOnlyOnADayWhenEnergyIsWheeledThere() {
        owner("W", "1");
        market.filing("W", "S", "1000").from(JULY.atEndOfMonth());

        assertThat(market.settle(NEXT_DAY).lines()).isEmpty();
        assertThatThrownBy(market::dayLines)
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("transmission.csv, column pto, value \"W\"", "no filing in force");
    }

    private void owner(String pto, String fraction) {
        market.share(Share.Kind.POINT, "P", pto, fraction);
    }
}
