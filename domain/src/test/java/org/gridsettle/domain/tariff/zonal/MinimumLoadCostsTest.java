package org.gridsettle.domain.tariff.zonal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_DEVIATION;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_LOCAL;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_PAYMENT;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_REMAINDER;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_ZONAL;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;
import static org.gridsettle.domain.fixture.SampleMarket.NEXT_DAY;
import static org.gridsettle.domain.market.ResourceType.EXPORT;
import static org.gridsettle.domain.market.ResourceType.GENERATOR;
import static org.gridsettle.domain.market.ResourceType.IMPORT;
import static org.gridsettle.domain.market.ResourceType.ONSITE_LOAD;
import static org.gridsettle.domain.trading.MustOffer.Cause.LOCAL;
import static org.gridsettle.domain.trading.MustOffer.Cause.SYSTEM;
import static org.gridsettle.domain.trading.MustOffer.Cause.ZONAL;

import java.math.BigDecimal;
import java.util.List;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.fixture.SampleInterval;
import org.gridsettle.domain.fixture.SampleLines;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.trading.MustOffer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unless a test says otherwise, a unit runs for an hour at 10 MW, which costs 10 × (10 × $4 + $6) = $460. */
class MinimumLoadCostsTest {
    private final SampleMarket market = new SampleMarket();
    private final SampleInterval noon = market.noon();

    @Test
    void aUnitIsPaidItsFuelAndEachDaysOperatingRate() {
        market.settings().minLoadOmRate(NEXT_DAY, "8");
        noon.mustOffer("GA", SYSTEM, null);
        market.at(DAY, 14).mustOffer("GA", SYSTEM, null);
        market.at(NEXT_DAY, 1).mustOffer("GA", SYSTEM, null);

        // 460 + 460 + 480
        assertThat(market.monthlyLines().placed(MIN_LOAD_PAYMENT)).containsExactly("A GA -1400.00");
        assertThat(market.monthlyLines().quantities(MIN_LOAD_PAYMENT)).containsExactly("A -30");
    }

    @Test
    void minimumLoadCostsAreAddedExactlyAndRoundedOnce() {
        noon.mustOffer("GA", 5, smallUnit(SYSTEM, null, "0.05"));
        market.at(NEXT_DAY, 13).mustOffer("GA", 5, smallUnit(SYSTEM, null, "0.05"));

        // Each 5 minutes costs 1/12 of $6.05.
        assertThat(market.monthlyLines().amounts(MIN_LOAD_PAYMENT)).containsExactly("A -1.01");
        assertThat(market.monthlyLines().amounts(MIN_LOAD_REMAINDER)).containsExactly("A 0.34", "B 0.34", "C 0.33");
    }

    @Test
    void eachCauseIsRoundedApart() {
        noon.mustOffer("GA", 5, smallUnit(SYSTEM, null, "0.05"));
        market.at(NEXT_DAY, 13).mustOffer("GA", 5, smallUnit(ZONAL, "Y", "0.05"));

        assertThat(market.monthlyLines().amounts(MIN_LOAD_PAYMENT)).containsExactly("A -1.00");
    }

    @Test
    void aLocalNeedCostsTheUnitsPtoWhatIsAboveTheAvoidedCostAndEverybodyTheRest() {
        noon.localMustOffer("GA", "160", false);

        SampleLines lines = market.monthlyLines();

        assertThat(lines.placed(MIN_LOAD_LOCAL)).containsExactly("T GA 300.00");
        assertThat(lines.amounts(MIN_LOAD_REMAINDER)).containsExactly("A 53.34", "B 53.33", "C 53.33");
    }

    @Test
    void aUnitCommittedInRealTimeIsAllIncremental() {
        noon.localMustOffer("GA", "160", true);

        assertThat(market.monthlyLines().amounts(MIN_LOAD_LOCAL)).containsExactly("T 460.00");
        assertThat(market.monthlyLines().of(MIN_LOAD_REMAINDER)).isEmpty();
    }

    @Test
    void anHourThatCostsLessThanWasAvoidedDoesNotOffsetAnother() {
        noon.localMustOffer("GA", "500", false);
        market.at(DAY, 14).localMustOffer("GA", "400", false);

        assertThat(market.monthlyLines().amounts(MIN_LOAD_LOCAL)).containsExactly("T 60.00");
    }

    @Test
    void aUnitOutsideEveryServiceAreaIsChargedByItsShares() {
        market.party("U", Party.Role.PTO)
                .share(Share.Kind.UNIT, "GB", "T", "0.75")
                .share(Share.Kind.UNIT, "GB", "U", "0.25");
        market.add("GB", GENERATOR, "B", "Z").serviceArea(null);
        noon.localMustOffer("GB", "100", false).localMustOffer("GA", "450", false);

        SampleLines lines = market.monthlyLines();

        assertThat(lines.placed(MIN_LOAD_PAYMENT)).containsExactly("A GA -460.00", "B GB -460.00");
        assertThat(lines.placed(MIN_LOAD_LOCAL)).containsExactly("T GA 10.00", "T GB 270.00", "U GB 90.00");
    }

    @ParameterizedTest
    @CsvSource({"LOCAL, T GA 920.00", "SYSTEM, U GA 460.00"})
    void aUnitThatChangesHandsPaysEachOwnerAndChargesThePtoOfItsFirstLocalDay(
            MustOffer.Cause onFirstDay, String local) {
        market.party("U", Party.Role.PTO).resource("GA").to(DAY);
        market.add("GA", GENERATOR, "B", "Z").serviceArea("U").from(NEXT_DAY);
        noon.mustOffer("GA", onFirstDay, null);
        market.at(NEXT_DAY, 1).mustOffer("GA", LOCAL, null);

        assertThat(market.monthlyLines().amounts(MIN_LOAD_PAYMENT)).containsExactly("A -460.00", "B -460.00");
        assertThat(market.monthlyLines().placed(MIN_LOAD_LOCAL)).containsExactly(local);
    }

    @Test
    void aZonalNeedIsChargedToTheMonthsDemandInTheConstrainedZone() {
        market.add("XB", EXPORT, "B", "Z").steady("5");
        noon.mustOffer("GA", ZONAL, "Y");
        market.at(DAY, 14).mustOffer("GA", ZONAL, "Z");

        SampleLines lines = market.monthlyLines();

        assertThat(lines.placed(MIN_LOAD_ZONAL)).containsExactly("A Z 230.00", "B Z 230.00", "C Y 460.00");
        assertThat(lines.of(MIN_LOAD_REMAINDER)).isEmpty();
    }

    @Test
    void aConstrainedZoneWithNoDemandIsPaidForByAllZones() {
        market.add("GW", GENERATOR, "A", "Far West");
        market.resource("LC").steady("2");
        noon.mustOffer("GW", ZONAL, "Far West");

        assertThat(market.monthlyLines().placed(MIN_LOAD_ZONAL))
                .containsExactly("A Far West 115.00", "B Far West 115.00", "C Far West 230.00");
    }

    @Test
    void thoseWhoWereShortPayFirstAtNoMoreThanTheCostOfAMegawattHour() {
        noon.mustOffer("GA", SYSTEM, null).schedule("GA", "4").meter("GA", "0").price("Z", "0");

        SampleLines lines = market.monthlyLines();

        assertThat(lines.priced(MIN_LOAD_DEVIATION)).containsExactly("A 4 × 46 = 184.00");
        assertThat(lines.amounts(MIN_LOAD_REMAINDER)).containsExactly("A 92.00", "B 92.00", "C 92.00");
    }

    @Test
    void largeShortfallsShareTheWholeCostAndNoMore() {
        noon.mustOffer("GA", SYSTEM, null).meter("LA", "6").meter("LB", "16").price("Z", "0");

        assertThat(market.monthlyLines().priced(MIN_LOAD_DEVIATION))
                .containsExactly("A 5 × 23 = 115.00", "B 15 × 23 = 345.00");
        assertThat(market.monthlyLines().of(MIN_LOAD_REMAINDER)).isEmpty();
    }

    @Test
    void theCapRateIsOfAllCausesTogether() {
        market.add("GB", GENERATOR, "B", "Z");
        noon.mustOffer("GA", SYSTEM, null).mustOffer("GB", 60, smallUnit(ZONAL, "Y", "84"));
        noon.meter("LB", "3").price("Z", "0");

        // ($460 + $90) ÷ 11 MWh
        assertThat(market.monthlyLines().priced(MIN_LOAD_DEVIATION)).containsExactly("B 2 × 50 = 100.00");
    }

    @Test
    void theCapIsRoundedDownAndDustCountsTowardIt() {
        noon.mustOffer("GA", SYSTEM, null).meter("LB", "1.000999");

        // 0.000999 × 46 = 0.045954
        assertThat(market.monthlyLines().amounts(MIN_LOAD_DEVIATION)).containsExactly("B 0.04");
    }

    @Test
    void aShortfallIsOffsetByASurplusInAnotherZoneButNotInAnotherInterval() {
        market.add("IB", IMPORT, "B", "Y");
        noon.mustOffer("GA", SYSTEM, null)
                .meter("LB", "6")
                .meter("IB", "2")
                .price("Z", "0")
                .price("Y", "0");
        market.at(DAY, 14).meter("IB", "50").price("Y", "0");

        assertThat(market.monthlyLines().quantities(MIN_LOAD_DEVIATION)).containsExactly("B 3");
    }

    @Test
    void theRemainderFallsOnLoadOnsiteLoadAndExportsWithinTheState() {
        market.add("OA", ONSITE_LOAD, "A", "Z").steady("1");
        market.add("XB", EXPORT, "B", "Z").steady("1").inState();
        market.add("XC", EXPORT, "C", "Z").steady("1");
        noon.mustOffer("GA", SYSTEM, null);

        assertThat(market.monthlyLines().amounts(MIN_LOAD_REMAINDER))
                .containsExactly("A 184.00", "B 184.00", "C 92.00");
    }

    @Test
    void onlySchedulingCoordinatorsBearAControlAreaWideNeed() {
        market.party("C", Party.Role.OAP);
        noon.mustOffer("GA", SYSTEM, null).meter("LC", "3").price("Y", "0");

        assertThat(market.monthlyLines().of(MIN_LOAD_DEVIATION)).isEmpty();
        assertThat(market.monthlyLines().amounts(MIN_LOAD_REMAINDER)).containsExactly("A 230.00", "B 230.00");
    }

    @Test
    void aKeptDayWhoseUnitHasSinceGoneStopsTheMonth() {
        noon.localMustOffer("GA", "0", false);
        List<DaySummary> kept = market.summaries(Inquiry.none());
        market.resource("GA").from(NEXT_DAY);

        assertThatThrownBy(() -> market.monthlyLines(kept, Inquiry.none()))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith(
                        "resources.csv, column resource, value \"GA\": the published settlement of 2004-07-15 needs a row");
    }

    /** It runs at 1 MW, and a MWh costs the price of gas and $6. */
    private static MustOffer.Terms smallUnit(MustOffer.Cause cause, @Nullable String zone, String gasPrice) {
        return new MustOffer.Terms(
                cause,
                zone,
                BigDecimal.ONE,
                BigDecimal.valueOf(1000),
                new BigDecimal(gasPrice),
                BigDecimal.ZERO,
                false);
    }
}
