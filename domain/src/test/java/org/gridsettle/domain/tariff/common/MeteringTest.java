package org.gridsettle.domain.tariff.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.charge.Charge.BLACK_START_CHARGE;
import static org.gridsettle.domain.charge.Charge.GMC_CONTROL_AREA;
import static org.gridsettle.domain.charge.Charge.GRID_OPERATIONS_CHARGE;
import static org.gridsettle.domain.charge.Charge.INSTRUCTED_ENERGY;
import static org.gridsettle.domain.charge.Charge.NEUTRALITY;
import static org.gridsettle.domain.charge.Charge.REGULATION_ENERGY_CHARGE;
import static org.gridsettle.domain.charge.Charge.UNINSTRUCTED_ENERGY;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;
import static org.gridsettle.domain.fixture.SampleMarket.JULY;
import static org.gridsettle.domain.fixture.SampleMarket.NEXT_DAY;
import static org.gridsettle.domain.market.ResourceType.EXPORT;
import static org.gridsettle.domain.market.ResourceType.ONSITE_LOAD;
import static org.gridsettle.domain.trading.Instruction.Kind.BLACK_START;
import static org.gridsettle.domain.trading.Instruction.Kind.REDISPATCH;
import static org.gridsettle.domain.trading.Instruction.Kind.SUPPLEMENTAL;

import java.math.BigDecimal;
import java.util.List;
import org.gridsettle.domain.charge.Estimates;
import org.gridsettle.domain.fixture.SampleInterval;
import org.gridsettle.domain.fixture.SampleLines;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.tariff.SettledDay;
import org.gridsettle.domain.trading.SeriesKey;
import org.junit.jupiter.api.Test;

class MeteringTest {
    private static final SeriesKey READINGS_OF_LB = SeriesKey.Kind.METER.of("LB");
    private static final SeriesKey SCHEDULE_OF_LB = SeriesKey.Kind.SCHEDULE.of("LB");

    private final SampleMarket market = new SampleMarket();
    private final SampleInterval noon = market.noon();

    @Test
    void aMissingReadingIsItsScheduleAndInstructionsAndBearsLosses() {
        market.resource("GA").lossFactor("0.9");
        noon.schedule("GA", "80").instruct("GA", SUPPLEMENTAL, "20").price("Z", "10", "7");

        SampleLines lines = market.dayLines();

        assertThat(lines.priced(INSTRUCTED_ENERGY)).containsExactly("A -20 × 10 = -200.00");
        assertThat(lines.qualities(INSTRUCTED_ENERGY)).containsExactly("A actual");
        assertThat(lines.priced(UNINSTRUCTED_ENERGY)).containsExactly("A 10 × 10 = 100.00");
        assertThat(lines.qualities(UNINSTRUCTED_ENERGY)).containsExactly("A estimated");
    }

    @Test
    void aLoadThatWasToldToShedIsEstimatedBelowItsSchedule() {
        noon.remove(READINGS_OF_LB)
                .schedule("LB", "10")
                .instruct("LB", SUPPLEMENTAL, "4")
                .price("Z", "10");

        // 47 other hours, and 10 − 4.
        assertThat(market.monthlyLines().quantities(GMC_CONTROL_AREA)).contains("B 53");
        assertThat(market.dayLines().of(UNINSTRUCTED_ENERGY)).isEmpty();
    }

    @Test
    void aLineIsFlaggedOnlyForThePartysOwnEstimates() {
        noon.meter("LB", "3")
                .putEstimate(SeriesKey.Kind.METER.of("LC"), "3")
                .price("Z", "10")
                .price("Y", "10");

        assertThat(market.dayLines().qualities(UNINSTRUCTED_ENERGY)).containsExactly("B actual", "C estimated");
        assertThat(market.dayLines().qualities(NEUTRALITY)).containsExactly("A actual", "B actual", "C estimated");
        assertThat(market.monthlyLines().qualities(GMC_CONTROL_AREA))
                .containsExactly("A actual", "B actual", "C estimated");
    }

    @Test
    void aDayReportsHowMuchOfItsMeterDataIsEstimated() {
        market.resource("GA").steady("0");
        noon.remove(READINGS_OF_LB).schedule("LB", "5").asScheduled("GA", "-2");

        // Four resources of 24 intervals. The loads take 24, 28 and 24 MWh, and GA draws 2.
        assertThat(market.settle(DAY).estimates())
                .isEqualTo(new Estimates(96, 1, new BigDecimal("78.000000"), new BigDecimal("5.000000")));
    }

    @Test
    void aLoadWithAReadingNeedsNoSchedule() {
        noon.remove(SCHEDULE_OF_LB).price("Z", "10");
        market.at(DAY, 14).remove(READINGS_OF_LB);

        assertThat(market.dayLines().priced(UNINSTRUCTED_ENERGY)).containsExactly("B 1 × 10 = 10.00");
    }

    @Test
    void aLoadWithNeitherReadingNorScheduleStopsTheDay() {
        noon.remove(READINGS_OF_LB).remove(SCHEDULE_OF_LB);
        market.add("OC", ONSITE_LOAD, "C", "Y");

        assertThatThrownBy(market::dayLines)
                .isInstanceOf(Refusal.class)
                .hasMessage("meter.csv, column resource, value \"LB\": this load has neither a meter row nor a schedule"
                        + " row for the interval at 2004-07-15T12:00-07:00\n"
                        + "meter.csv, column resource, value \"OC\": this load has neither a meter row nor a schedule"
                        + " row for the interval at 2004-07-15T00:00-07:00 (and 23 more that day)");
    }

    @Test
    void aZoneWithNoDemandIsPaidForByAllZones() {
        noon.meter("LA", "0").meter("LB", "-1").price("Z", "0").instruct("GA", REDISPATCH, "1", "30");

        assertThat(market.monthlyLines().placed(GRID_OPERATIONS_CHARGE)).containsExactly("C Z 30.00");
        assertThat(market.settle(DAY).usedOtherDays()).isFalse();
    }

    @Test
    void aBlackoutIsPaidForByTheWholeMonthsDemand() {
        noon.asScheduled("LA", "0").asScheduled("LB", "0").asScheduled("LC", "0");
        noon.instruct("GA", BLACK_START, "10", "100");
        market.at(JULY.atEndOfMonth(), 1).asScheduled("LC", "744");

        SettledDay day = market.settle(DAY);

        // A and B take 743 MWh in the month, and C twice that.
        assertThat(new SampleLines(day.lines()).amounts(BLACK_START_CHARGE))
                .containsExactly("A 250.00", "B 250.00", "C 500.00");
        assertThat(day.usedOtherDays()).isTrue();
    }

    @Test
    void aWholeDayWithoutDemandIsPaidForByTheMonthsMeasuredDemand() {
        List.of("LA", "LB", "LC").forEach(load -> market.resource(load).steady("0"));
        market.add("XC", EXPORT, "C", "Y");
        market.at(NEXT_DAY, 1).asScheduled("LA", "1").asScheduled("XC", "3");
        market.adjustment(DAY, Adjustment.Kind.REGULATION_ENERGY, "B", "-100");

        assertThat(market.dayLines().amounts(REGULATION_ENERGY_CHARGE)).containsExactly("A 25.00", "C 75.00");
    }

    @Test
    void aCostThatNobodyInTheWholeMonthCanBearStopsTheDay() {
        List.of("LA", "LB", "LC").forEach(load -> market.resource(load).steady("0"));
        market.adjustment(DAY, Adjustment.Kind.REGULATION_ENERGY, "B", "-100");

        assertThatThrownBy(market::dayLines)
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("REGULATION_ENERGY_CHARGE on 2004-07-15: 100.00 cannot be allocated");
    }
}
