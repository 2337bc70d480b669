package org.gridsettle.domain.tariff.zonal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridsettle.domain.charge.Charge.BLACK_START_CHARGE;
import static org.gridsettle.domain.charge.Charge.BLACK_START_PAYMENT;
import static org.gridsettle.domain.charge.Charge.VOLTAGE_SUPPORT_CHARGE;
import static org.gridsettle.domain.charge.Charge.VOLTAGE_SUPPORT_PAYMENT;
import static org.gridsettle.domain.market.ResourceType.EXPORT;
import static org.gridsettle.domain.trading.Instruction.Kind.BLACK_START;
import static org.gridsettle.domain.trading.Instruction.Kind.VOLTAGE;

import org.gridsettle.domain.fixture.SampleInterval;
import org.gridsettle.domain.fixture.SampleMarket;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Voltage Support and Black Start. B also exports 2 MWh an hour from Z, which is Measured Demand but not Demand. */
class ReliabilityTest {
    private final SampleMarket market = new SampleMarket();
    private final SampleInterval noon = market.noon();

    @BeforeEach
    void export() {
        market.add("XB", EXPORT, "B", "Z").steady("2");
    }

    @Test
    void aUnitMovedForVoltageIsPaidTheDecPriceLessItsBidByTheZonesMeasuredDemand() {
        noon.instruct("GA", VOLTAGE, "-10", "20").price("Z", "40", "30");

        assertThat(market.dayLines().priced(VOLTAGE_SUPPORT_PAYMENT)).containsExactly("A -10 × 10 = -100.00");
        assertThat(market.dayLines().placed(VOLTAGE_SUPPORT_CHARGE)).containsExactly("A Z 13 25.00", "B Z 13 75.00");
    }

    @Test
    void voltageRowsAreNotNettedAndABidAboveTheDecPriceEarnsNothing() {
        noon.instruct("GA", VOLTAGE, "10", "20")
                .instruct("GA", VOLTAGE, "-4", "25")
                .instruct("GA", VOLTAGE, "-6", "35")
                .price("Z", "40", "30");

        // 10 × 10 + 4 × 5 + 6 × 0
        assertThat(market.dayLines().amounts(VOLTAGE_SUPPORT_PAYMENT)).containsExactly("A -120.00");
    }

    @Test
    void aVoltageInstructionOfNoEnergyNeedsNoPrice() {
        noon.instruct("GA", VOLTAGE, "0", "20");

        assertThat(market.dayLines().all()).isEmpty();
    }

    @Test
    void blackStartEnergyIsPaidItsOwnPriceByTheHoursDemandInAllZones() {
        noon.instruct("GA", BLACK_START, "10", "90").asScheduled("LC", "4");

        assertThat(market.dayLines().priced(BLACK_START_PAYMENT)).containsExactly("A -10 × 90 = -900.00");
        assertThat(market.dayLines().placed(BLACK_START_CHARGE))
                .containsExactly("A 13 150.00", "B 13 150.00", "C 13 600.00");
    }
}
