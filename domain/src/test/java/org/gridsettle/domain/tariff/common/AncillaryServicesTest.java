package org.gridsettle.domain.tariff.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.charge.Charge.GMC_ANCILLARY_ENERGY;
import static org.gridsettle.domain.charge.Charge.SPIN_CHARGE;
import static org.gridsettle.domain.charge.Charge.SPIN_PAYMENT;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;
import static org.gridsettle.domain.market.ResourceType.EXPORT;
import static org.gridsettle.domain.market.ResourceType.GENERATOR;
import static org.gridsettle.domain.trading.AncillaryService.SPIN;
import static org.gridsettle.domain.trading.Auction.DAY_AHEAD;
import static org.gridsettle.domain.trading.Auction.HOUR_AHEAD;

import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.fixture.SampleInterval;
import org.gridsettle.domain.fixture.SampleLines;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.tariff.common.ancillary.AncillaryServices;
import org.gridsettle.domain.tariff.common.metering.MeteredEnergy;
import org.gridsettle.domain.tariff.common.metering.Metering;
import org.gridsettle.domain.trading.AncillaryService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A and B have equal Demand in Z, so each owes half of what is required there. */
class AncillaryServicesTest {
    private final SampleMarket market = new SampleMarket();
    private final SampleInterval noon = market.noon();

    @ParameterizedTest
    @EnumSource
    void anAwardIsPaidItsPriceAndChargedToTheZonesDemand(AncillaryService service) {
        noon.ancillary("GA", service, DAY_AHEAD, "10", "0").ancillaryPrice("Z", service, DAY_AHEAD, "5");

        SampleLines lines = market.dayLines();

        assertThat(lines.priced(Charge.valueOf(service + "_PAYMENT"))).containsExactly("A -10 × 5 = -50.00");
        assertThat(lines.priced(Charge.valueOf(service + "_CHARGE")))
                .containsExactly("A 5 × 5 = 25.00", "B 5 × 5 = 25.00");
        assertThat(lines.all()).hasSize(3);
    }

    @Test
    void eachZoneAndHourIsSettledApartAndExportsOweNothing() {
        market.add("GB", GENERATOR, "B", "Y");
        market.add("XB", EXPORT, "B", "Z").steady("9");
        noon.ancillary("GA", SPIN, DAY_AHEAD, "8", "0")
                .ancillaryPrice("Z", SPIN, DAY_AHEAD, "5")
                .asScheduled("LB", "3");
        market.at(DAY, 14).ancillary("GB", SPIN, DAY_AHEAD, "2", "0").ancillaryPrice("Y", SPIN, DAY_AHEAD, "7");

        assertThat(market.dayLines().placed(SPIN_CHARGE))
                .containsExactly("A Z 13 10.00", "B Z 13 30.00", "C Y 14 14.00");
    }

    @Test
    void aBuyBackTakesItsOwnMarketsPriceAndBearsTheGmcAgain() {
        noon.ancillary("GA", SPIN, DAY_AHEAD, "10", "0").ancillaryPrice("Z", SPIN, DAY_AHEAD, "5");
        noon.ancillary("GA", SPIN, HOUR_AHEAD, "-4", "0").ancillaryPrice("Z", SPIN, HOUR_AHEAD, "8");

        // −(10 × 5 − 4 × 8). A trades 10 + 4 MW, and each purchases 3.
        assertThat(market.dayLines().priced(SPIN_PAYMENT)).containsExactly("A -6 × 3 = -18.00");
        assertThat(market.dayLines().amounts(SPIN_CHARGE)).containsExactly("A 9.00", "B 9.00");
        assertThat(market.monthlyLines().quantities(GMC_ANCILLARY_ENERGY)).containsExactly("A 17", "B 3", "C 0");
    }

    @Test
    void selfProvisionLowersAPartysPurchases() {
        noon.ancillary("GA", SPIN, DAY_AHEAD, "8", "2").ancillaryPrice("Z", SPIN, DAY_AHEAD, "5");

        assertThat(market.dayLines().priced(SPIN_CHARGE)).containsExactly("A 3 × 5 = 15.00", "B 5 × 5 = 25.00");
    }

    @Test
    void selfProvisionCountsUpToTheObligationAndAtHalfForTheGmc() {
        noon.ancillary("GA", SPIN, DAY_AHEAD, "10", "30").ancillaryPrice("Z", SPIN, DAY_AHEAD, "5");

        // A and B each owe 20 MW. A provides its own; B's purchase is billed only as far as the 10 MW bought.
        assertThat(market.dayLines().amounts(SPIN_CHARGE)).containsExactly("B 50.00");
        assertThat(market.monthlyLines().quantities(GMC_ANCILLARY_ENERGY)).containsExactly("A 20", "B 10", "C 0");
    }

    @Test
    void selfProvisionAloneNeedsNoPrice() {
        noon.ancillary("GA", SPIN, DAY_AHEAD, "0", "4");

        assertThat(market.dayLines().all()).isEmpty();
        assertThat(market.monthlyLines().quantities(GMC_ANCILLARY_ENERGY)).containsExactly("A 1", "B 0", "C 0");
    }

    @Test
    void aBuyBackWithNoRequirementIsReturnedByDemand() {
        noon.ancillary("GA", SPIN, HOUR_AHEAD, "-10", "0").ancillaryPrice("Z", SPIN, HOUR_AHEAD, "5");

        assertThat(market.dayLines().amounts(SPIN_PAYMENT)).containsExactly("A 50.00");
        assertThat(market.dayLines().amounts(SPIN_CHARGE)).containsExactly("A -25.00", "B -25.00");
    }

    @Test
    void aCentThatCannotBeSplitGoesToTheSmallerIdentifier() {
        noon.ancillary("GA", SPIN, DAY_AHEAD, "1", "0").ancillaryPrice("Z", SPIN, DAY_AHEAD, "0.03");

        assertThat(market.dayLines().amounts(SPIN_CHARGE)).containsExactly("A 0.02", "B 0.01");
    }

    @Test
    void anAwardWithNoPriceInItsOwnMarketStopsTheDay() {
        noon.ancillary("GA", SPIN, HOUR_AHEAD, "10", "0").ancillaryPrice("Z", SPIN, DAY_AHEAD, "5");

        assertThatThrownBy(market::dayLines)
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("ancillary_prices.csv, column zone, value \"Z\":"
                        + " there is no spin hour_ahead price for 2004-07-15T12:00-07:00");
    }

    @Test
    void aTariffMayBuyTheServicesWithoutCountingThemForItsGmc() {
        Metering metering = new Metering(MeteredEnergy::scheduled);
        market.under(Edition.first("sample", new AncillaryServices(metering)));
        noon.ancillary("GA", SPIN, DAY_AHEAD, "10", "0").ancillaryPrice("Z", SPIN, DAY_AHEAD, "5");

        assertThat(market.dayLines().amounts(SPIN_CHARGE)).containsExactly("A 25.00", "B 25.00");
        assertThat(market.settle(DAY).summary().entries()).isEmpty();
    }
}
