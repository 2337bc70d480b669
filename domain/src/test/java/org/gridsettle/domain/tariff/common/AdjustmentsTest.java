package org.gridsettle.domain.tariff.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridsettle.domain.charge.Charge.FERC_FEE;
import static org.gridsettle.domain.charge.Charge.GMC_CORRECTION;
import static org.gridsettle.domain.charge.Charge.LONG_TERM_VOLTAGE_CHARGE;
import static org.gridsettle.domain.charge.Charge.LONG_TERM_VOLTAGE_PAYMENT;
import static org.gridsettle.domain.charge.Charge.NEUTRALITY;
import static org.gridsettle.domain.charge.Charge.PENALTY;
import static org.gridsettle.domain.charge.Charge.REGULATION_ENERGY_ADJUSTMENT;
import static org.gridsettle.domain.charge.Charge.REGULATION_ENERGY_CHARGE;
import static org.gridsettle.domain.fixture.SampleMarket.ALWAYS;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;
import static org.gridsettle.domain.fixture.SampleMarket.NEXT_DAY;
import static org.gridsettle.domain.market.ResourceType.EXPORT;
import static org.gridsettle.domain.market.ResourceType.GENERATOR;
import static org.gridsettle.domain.market.ResourceType.ONSITE_LOAD;
import static org.gridsettle.domain.trading.Instruction.Kind.OUT_OF_MARKET;

import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.fixture.SampleLines;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.Adjustment;
import org.junit.jupiter.api.Test;

/** Neutrality, the amounts that are given and not computed, and the FERC fee. */
class AdjustmentsTest {
    private final SampleMarket market = new SampleMarket();

    @Test
    void whatTheHourlyLinesLeaveOverIsReturnedByTheDaysMeasuredDemand() {
        market.add("XC", EXPORT, "C", "Y");
        market.noon().meter("LB", "5").price("Z", "10");
        market.at(DAY, 1).instruct("GA", OUT_OF_MARKET, "1", "15").asScheduled("XC", "24");

        // B pays $40 and A is paid $15. Measured Demand is 24, 28 and 48 MWh.
        assertThat(market.dayLines().priced(NEUTRALITY))
                .containsExactly("A 24 × -0.25 = -6.00", "B 28 × -0.25 = -7.00", "C 48 × -0.25 = -12.00");
    }

    @Test
    void theDaysRegulationAdjustmentsAreAddedAndRecoveredFromItsMeasuredDemand() {
        market.add("XC", EXPORT, "C", "Y").steady("1");
        market.adjustment(DAY, Adjustment.Kind.REGULATION_ENERGY, "A", "-60")
                .adjustment(DAY, Adjustment.Kind.REGULATION_ENERGY, "A", "-30")
                .adjustment(DAY, Adjustment.Kind.REGULATION_ENERGY, "B", "10")
                .adjustment(NEXT_DAY, Adjustment.Kind.REGULATION_ENERGY, "C", "-500");

        SampleLines lines = market.dayLines();

        assertThat(lines.priced(REGULATION_ENERGY_ADJUSTMENT))
                .containsExactly("A none × none = -90.00", "B none × none = 10.00");
        assertThat(lines.placed(REGULATION_ENERGY_CHARGE)).containsExactly("A 20.00", "B 20.00", "C 40.00");
        assertThat(lines.of(NEUTRALITY)).isEmpty();
    }

    @Test
    void aPenaltyIsReturnedToNobodyAndOneThatIsCancelledLeavesNoLine() {
        market.adjustment(DAY, Adjustment.Kind.PENALTY, "B", "25")
                .adjustment(DAY, Adjustment.Kind.PENALTY, "C", "5")
                .adjustment(DAY, Adjustment.Kind.PENALTY, "C", "-5");

        assertThat(market.dayLines().amounts(PENALTY)).containsExactly("B 25.00");
        assertThat(market.dayLines().all()).hasSize(1);
    }

    @Test
    void gmcCorrectionsAreAddedOverTheDaysAndStandOnTheLast() {
        market.adjustment(DAY, Adjustment.Kind.GMC_CORRECTION, "A", "5")
                .adjustment(NEXT_DAY, Adjustment.Kind.GMC_CORRECTION, "A", "-2")
                .adjustment(DAY.plusMonths(1), Adjustment.Kind.GMC_CORRECTION, "A", "100");

        assertThat(market.monthlyLines().amounts(GMC_CORRECTION)).containsExactly("A 3.00");
        assertThat(market.monthlyLines().of(GMC_CORRECTION))
                .extracting(Line::tradeDate)
                .containsExactly(NEXT_DAY);
    }

    @Test
    void longTermVoltageSupportIsChargedToTheMonthsMeasuredDemandInItsZone() {
        market.add("XB", EXPORT, "B", "Z").steady("2");
        market.adjustment(DAY, Adjustment.Kind.LONG_TERM_VOLTAGE, "A", "-96", "Z")
                .adjustment(DAY, Adjustment.Kind.LONG_TERM_VOLTAGE, "A", "-10", "Y");

        SampleLines lines = market.monthlyLines();

        assertThat(lines.placed(LONG_TERM_VOLTAGE_PAYMENT)).containsExactly("A Y -10.00", "A Z -96.00");
        assertThat(lines.placed(LONG_TERM_VOLTAGE_CHARGE)).containsExactly("A Z 24.00", "B Z 72.00", "C Y 10.00");
    }

    @Test
    void longTermVoltageSupportInAZoneWithNoDemandIsChargedToAllZones() {
        market.add("GW", GENERATOR, "A", "W");
        market.adjustment(DAY, Adjustment.Kind.LONG_TERM_VOLTAGE, "A", "-30", "W");

        assertThat(market.monthlyLines().placed(LONG_TERM_VOLTAGE_CHARGE))
                .containsExactly("A W 10.00", "B W 10.00", "C W 10.00");
    }

    @Test
    void theFercFeeIsEachDaysMeasuredDemandAtThatDaysRate() {
        market.settings().fercFeeRate(ALWAYS, "0.1").fercFeeRate(NEXT_DAY, "0.2");
        market.add("XB", EXPORT, "B", "Y").steady("2");
        market.add("OC", ONSITE_LOAD, "C", "Y").steady("2");

        assertThat(market.monthlyLines().priced(FERC_FEE))
                .containsExactly("A 48 × 0.15 = 7.20", "B 144 × 0.15 = 21.60", "C 48 × 0.15 = 7.20");
        assertThat(market.rates()).contains("FERC_FEE 2004-07-01 0.10000", "FERC_FEE 2004-07-16 0.20000");
    }

    @Test
    void theFercFeeIsRoundedOnceForTheMonth() {
        // Each day's is $0.0048.
        market.settings().fercFeeRate(ALWAYS, "0.0002");

        assertThat(market.monthlyLines().amounts(FERC_FEE)).containsExactly("A 0.01", "B 0.01", "C 0.01");
    }
}
