package org.gridsettle.domain.tariff.zonal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.charge.Charge.GMC_CONGESTION;
import static org.gridsettle.domain.charge.Charge.GRID_OPERATIONS_CHARGE;
import static org.gridsettle.domain.charge.Charge.REDISPATCH_PAYMENT;
import static org.gridsettle.domain.charge.Charge.USAGE_CHARGE;
import static org.gridsettle.domain.charge.Charge.USAGE_REVENUE;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;
import static org.gridsettle.domain.fixture.SampleMarket.NEXT_DAY;
import static org.gridsettle.domain.market.ResourceType.EXPORT;
import static org.gridsettle.domain.trading.Instruction.Kind.REDISPATCH;

import org.gridsettle.domain.fixture.SampleInterval;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.trading.SeriesKey;
import org.junit.jupiter.api.Test;

class CongestionTest {
    private final SampleMarket market = new SampleMarket()
            .party("U", Party.Role.PTO)
            .share(Share.Kind.PATH, "P", "T", "0.75")
            .share(Share.Kind.PATH, "P", "U", "0.25");
    private final SampleInterval noon = market.noon();

    @Test
    void aFlowPaysThePathsPriceACounterflowEarnsItAndTheOwnersShareTheRest() {
        noon.flow("A", "P", "10").flow("B", "P", "-4").congestionPrice("P", "3");

        assertThat(market.dayLines().priced(USAGE_CHARGE)).containsExactly("A 10 × 3 = 30.00", "B -4 × 3 = -12.00");
        assertThat(market.dayLines().placed(USAGE_REVENUE)).containsExactly("T P 13 -13.50", "U P 13 -4.50");
    }

    @Test
    void eachHourTakesItsOwnPriceHoweverShortTheIntervalsAre() {
        market.settings().intervalMinutes(10);
        noon.flow("A", "P", "1").congestionPrice("P", "3");
        market.at(DAY, 14).flow("A", "P", "1").congestionPrice("P", "5");

        assertThat(market.dayLines().placed(USAGE_CHARGE)).containsExactly("A P 13 3.00", "A P 14 5.00");
    }

    @Test
    void theRevenueGoesToThoseWhoOwnThePathOnTheDay() {
        market.share(Share.Kind.PATH, "P", "U", "1", DAY)
                .share(Share.Kind.PATH, "P", "T", "1", NEXT_DAY)
                .share(Share.Kind.POINT, "P", "T", "1", DAY);
        noon.flow("A", "P", "10").congestionPrice("P", "3");

        assertThat(market.dayLines().amounts(USAGE_REVENUE)).containsExactly("U -30.00");
    }

    @Test
    void aFlowUnderAnExistingContractPaysNothingAndNeedsNoPrice() {
        noon.put(SeriesKey.Kind.EXISTING_CONTRACT_FLOW.of("P", new PartyId("A")), "10")
                .flow("B", "P", "0");

        assertThat(market.dayLines().all()).isEmpty();
        assertThat(market.monthlyLines().quantities(GMC_CONGESTION)).containsExactly("A 0", "B 0", "C 0");
    }

    @Test
    void aFlowWithNoPriceStopsTheDay() {
        noon.flow("A", "P", "10");
        market.at(DAY, 14).congestionPrice("P", "3");

        assertThatThrownBy(market::dayLines)
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith(
                        "congestion_prices.csv, column path, value \"P\": there is no price for 2004-07-15T12:00-07:00");
    }

    @Test
    void revenueOnAPathWithNoOwnerStopsTheDayAndNamesTheChargeAndTheTime() {
        noon.flow("A", "Q", "10").congestionPrice("Q", "3");

        assertThatThrownBy(market::dayLines)
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith(
                        "USAGE_REVENUE at Q on 2004-07-15, hour 13 (2004-07-15T12:00-07:00): -30.00 cannot be allocated");
    }

    @Test
    void theGmcFallsOnEachHoursFlowOnEachPathInEitherDirection() {
        noon.flow("A", "P", "10").flow("A", "Q", "-1").congestionPrice("P", "0").congestionPrice("Q", "0");
        market.at(DAY, 14).flow("A", "P", "-6").congestionPrice("P", "0");

        assertThat(market.monthlyLines().quantities(GMC_CONGESTION)).containsExactly("A 17", "B 0", "C 0");
    }

    @Test
    void redispatchIsPaidItsOwnPriceAndChargedMonthlyToTheZonesMeasuredDemandOfTheHour() {
        market.add("XB", EXPORT, "B", "Z");
        noon.instruct("GA", REDISPATCH, "2", "50")
                .instruct("GA", REDISPATCH, "-2", "30")
                .asScheduled("XB", "2");

        // 2 × 50 − 2 × 30, shared 1 to 3.
        assertThat(market.dayLines().all()).isEmpty();
        assertThat(market.monthlyLines().placed(REDISPATCH_PAYMENT)).containsExactly("A Z -40.00");
        assertThat(market.monthlyLines().placed(GRID_OPERATIONS_CHARGE)).containsExactly("A Z 10.00", "B Z 30.00");
    }

    @Test
    void redispatchIsRoundedAndSharedInEachHourBeforeTheHoursAreAdded() {
        noon.instruct("GA", REDISPATCH, "1", "0.005");
        market.at(NEXT_DAY, 1).instruct("GA", REDISPATCH, "1", "0.005");

        assertThat(market.monthlyLines().amounts(REDISPATCH_PAYMENT)).containsExactly("A -0.02");
        assertThat(market.monthlyLines().amounts(GRID_OPERATIONS_CHARGE)).containsExactly("A 0.02");
    }
}
