package org.gridsettle.domain.tariff.zonal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.charge.Charge.GMC_ANCILLARY_ENERGY;
import static org.gridsettle.domain.charge.Charge.INSTRUCTED_ENERGY;
import static org.gridsettle.domain.charge.Charge.OUT_OF_MARKET_ENERGY;
import static org.gridsettle.domain.charge.Charge.UNINSTRUCTED_ENERGY;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;
import static org.gridsettle.domain.market.ResourceType.IMPORT;
import static org.gridsettle.domain.market.ResourceType.ONSITE_LOAD;
import static org.gridsettle.domain.trading.Instruction.Kind.OUT_OF_MARKET;
import static org.gridsettle.domain.trading.Instruction.Kind.SUPPLEMENTAL;

import java.util.List;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.explanation.Unfolding;
import org.gridsettle.domain.fixture.SampleInterval;
import org.gridsettle.domain.fixture.SampleLines;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.trading.Instruction;
import org.gridsettle.domain.trading.SeriesKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImbalanceEnergyTest {
    private final SampleMarket market = new SampleMarket();
    private final SampleInterval noon = market.noon();

    @Test
    void aDayOnWhichEverybodyKeepsToScheduleHasNoLinesAndNeedsNoPrice() {
        assertThat(market.dayLines().all()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"SUPPLEMENTAL", "ANCILLARY", "MUST_OFFER", "VOLTAGE"})
    void instructedEnergyIsPaidTheZonesPriceAndNotItsOwn(Instruction.Kind kind) {
        noon.instruct("GA", kind, "20", "50").price("Z", "10", "7");

        assertThat(market.dayLines().priced(INSTRUCTED_ENERGY)).containsExactly("A -20 × 10 = -200.00");
        assertThat(market.dayLines().placed(INSTRUCTED_ENERGY)).containsExactly("A Z 13 -200.00");
    }

    @ParameterizedTest
    @EnumSource(names = {"OUT_OF_MARKET", "REDISPATCH", "BLACK_START"})
    void energyAtItsOwnPriceIsNotPaidTheZonesPriceAsWell(Instruction.Kind kind) {
        noon.instruct("GA", kind, "20", "50").meter("GA", "20").price("Z", "10", "7");

        assertThat(market.dayLines().of(INSTRUCTED_ENERGY)).isEmpty();
        assertThat(market.dayLines().of(UNINSTRUCTED_ENERGY)).isEmpty();
    }

    @Test
    void aDecrementIsBoughtBackAtTheDecPrice() {
        noon.instruct("GA", SUPPLEMENTAL, "-20").price("Z", "10", "7");

        assertThat(market.dayLines().priced(INSTRUCTED_ENERGY)).containsExactly("A 20 × 7 = 140.00");
    }

    @Test
    void instructionsAreNettedWithinAKindButNotAcrossKinds() {
        noon.instruct("GA", SUPPLEMENTAL, "20")
                .instruct("GA", SUPPLEMENTAL, "-5")
                .instruct("GA", Instruction.Kind.ANCILLARY, "-10")
                .price("Z", "10", "7");

        // −15 × 10 + 10 × 7
        assertThat(market.dayLines().priced(INSTRUCTED_ENERGY)).containsExactly("A -5 × 16 = -80.00");
        assertThat(market.monthlyLines().quantities(GMC_ANCILLARY_ENERGY)).contains("A 25");
    }

    @Test
    void eachZonesInstructionsTakeItsOwnPrice() {
        market.add("IA", IMPORT, "A", "Y");
        noon.instruct("GA", SUPPLEMENTAL, "1")
                .instruct("IA", SUPPLEMENTAL, "1")
                .price("Z", "10")
                .price("Y", "30");

        assertThat(market.dayLines().placed(INSTRUCTED_ENERGY)).containsExactly("A Y 13 -30.00", "A Z 13 -10.00");
    }

    @Test
    void outOfMarketRowsAreEachPaidTheirOwnPriceAndNettedOnlyForTheGmc() {
        noon.instruct("GA", OUT_OF_MARKET, "10", "100").instruct("GA", OUT_OF_MARKET, "-4", "25");

        // −10 × 100 + 4 × 25
        assertThat(market.dayLines().priced(OUT_OF_MARKET_ENERGY)).containsExactly("A -6 × 150 = -900.00");
        assertThat(market.monthlyLines().quantities(GMC_ANCILLARY_ENERGY)).contains("A 6");
    }

    @Test
    void anInstructionBelongsToTheHourOfItsInterval() {
        market.settings().intervalMinutes(10);
        noon.plusMinutes(50).instruct("GA", OUT_OF_MARKET, "1", "100");
        noon.plusMinutes(60).instruct("GA", OUT_OF_MARKET, "1", "25");

        assertThat(market.dayLines().placed(OUT_OF_MARKET_ENERGY)).containsExactly("A Z 13 -100.00", "A Z 14 -25.00");
    }

    @Test
    void aShortPartyPaysThePriceAndALongOneGetsTheDecPrice() {
        noon.meter("LB", "3").meter("LC", "0.25").price("Z", "10", "7").price("Y", "9", "4");

        assertThat(market.dayLines().priced(UNINSTRUCTED_ENERGY))
                .containsExactly("B 2 × 10 = 20.00", "C -0.75 × 4 = -3.00");
    }

    @ParameterizedTest
    @CsvSource({"GENERATOR, -14.00", "IMPORT, -14.00", "LOAD, 20.00", "EXPORT, 20.00"})
    void energyAboveScheduleIsLongForASupplierAndShortForATaker(ResourceType type, String amount) {
        market.add("R", type, "B", "Z").steady("5").accessExempt(true);
        noon.meter("R", "7").price("Z", "10", "7");

        assertThat(market.dayLines().amounts(UNINSTRUCTED_ENERGY)).containsExactly("B " + amount);
    }

    @Test
    void onsiteLoadHasNoDeviation() {
        market.add("OB", ONSITE_LOAD, "B", "Z").steady("5");
        noon.meter("OB", "7").price("Z", "10");

        assertThat(market.dayLines().all()).isEmpty();
    }

    @Test
    void aPartysDeviationsAreNettedWithinAZoneButNotAcrossZones() {
        market.add("IA", IMPORT, "A", "Y");
        noon.meter("LA", "6")
                .meter("GA", "2")
                .meter("IA", "3")
                .price("Z", "10", "7")
                .price("Y", "9", "4");

        // Short by 5 − 2 in Z, and long by 3 in Y.
        assertThat(market.dayLines().placed(UNINSTRUCTED_ENERGY)).containsExactly("A Y 13 -12.00", "A Z 13 30.00");
        assertThat(market.monthlyLines().quantities(GMC_ANCILLARY_ENERGY)).contains("A 6");
    }

    @Test
    void anInstructionThatIsNotFollowedIsADeviation() {
        noon.instruct("GA", SUPPLEMENTAL, "20").meter("GA", "15").price("Z", "10", "7");

        assertThat(market.dayLines().priced(UNINSTRUCTED_ENERGY)).containsExactly("A 5 × 10 = 50.00");
    }

    @Test
    void lossesAreTakenFromASuppliersReadingAndNotFromALoads() {
        market.resource("GA").lossFactor("0.9");
        market.resource("LB").lossFactor("0.9");
        noon.schedule("GA", "80").meter("GA", "100").price("Z", "10", "7");

        assertThat(market.dayLines().priced(UNINSTRUCTED_ENERGY)).containsExactly("A -10 × 7 = -70.00");
    }

    @Test
    void intervalsThatCancelStillPayTheSpreadBetweenThePrices() {
        market.settings().intervalMinutes(30);
        noon.meter("LB", "1.5").price("Z", "10", "7");
        noon.plusMinutes(30).meter("LB", "0.5").price("Z", "10", "7");

        assertThat(market.dayLines().priced(UNINSTRUCTED_ENERGY)).containsExactly("B 0 × none = 1.50");
    }

    @Test
    void anHoursIntervalsAreAddedExactlyAndRoundedOnce() {
        market.settings().intervalMinutes(30);
        noon.meter("LB", "1.001").price("Z", "4");
        noon.plusMinutes(30).meter("LB", "1.001").price("Z", "4");

        assertThat(market.dayLines().priced(UNINSTRUCTED_ENERGY)).containsExactly("B 0.002 × 4 = 0.01");
    }

    @Test
    void halfACentIsRoundedAwayFromZero() {
        noon.meter("LA", "1.5").meter("LB", "0.5").price("Z", "0.01");

        assertThat(market.dayLines().amounts(UNINSTRUCTED_ENERGY)).containsExactly("A 0.01", "B -0.01");
    }

    @Test
    void dustNeedsNoPriceAndStillBearsTheGmc() {
        noon.meter("LB", "1.000999");

        assertThat(market.dayLines().of(UNINSTRUCTED_ENERGY)).isEmpty();
        assertThat(market.monthlyLines().quantities(GMC_ANCILLARY_ENERGY)).contains("B 0.000999");
    }

    @Test
    void dustIsSettledWhereThereIsAPrice() {
        noon.meter("LB", "1.000999").price("Z", "1000");
        market.at(DAY, 14).meter("LB", "1.000999");

        assertThat(market.dayLines().placed(UNINSTRUCTED_ENERGY)).containsExactly("B Z 13 1.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.001", "0.999"})
    void aThousandthOfAMegawattHourIsNoLongerDust(String reading) {
        noon.meter("LB", reading);

        assertThatThrownBy(market::dayLines)
                .isInstanceOf(Refusal.class)
                .hasMessage("prices.csv, column zone, value \"Z\": there is no price for 2004-07-15T12:00-07:00,"
                        + " and a quantity needs it");
    }

    @Test
    void anExplanationSaysWhichPriceWasEstimated() {
        noon.meter("LB", "3").putEstimate(SeriesKey.Kind.PRICE.of("Z"), "10");
        market.at(DAY, 14).meter("LB", "3").price("Z", "10");
        Inquiry inquiry = Inquiry.into(new PartyId("B"));

        List<Line> lines =
                new SampleLines(market.calculation().day(DAY, inquiry).lines()).of(UNINSTRUCTED_ENERGY);

        assertThat(lines)
                .flatMap(line -> SampleLines.stepsOf(inquiry.explain(line, Unfolding.forParticipant())))
                .contains("price of Z, 2004-07-15T12:00-07:00, estimated", "price of Z, 2004-07-15T13:00-07:00");
    }
}
