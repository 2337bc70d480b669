package org.gridsettle.domain.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.charge.Charge.FERC_FEE;
import static org.gridsettle.domain.charge.Charge.UNINSTRUCTED_ENERGY;
import static org.gridsettle.domain.fixture.SampleCalculator.REBATE;
import static org.gridsettle.domain.fixture.SampleCalculator.TOLL;
import static org.gridsettle.domain.fixture.SampleMarket.ALWAYS;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;
import static org.gridsettle.domain.fixture.SampleMarket.NEXT_DAY;
import static org.gridsettle.domain.market.ResourceType.ONSITE_LOAD;
import static org.gridsettle.domain.trading.Instruction.Kind.BLACK_START;
import static org.gridsettle.domain.trading.Instruction.Kind.OUT_OF_MARKET;
import static org.gridsettle.domain.trading.Instruction.Kind.SUPPLEMENTAL;
import static org.gridsettle.domain.trading.MustOffer.Cause.SYSTEM;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.fixture.BusyMarket;
import org.gridsettle.domain.fixture.SampleCalculator;
import org.gridsettle.domain.fixture.SampleLines;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.rate.RateChange;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.trading.SeriesKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CalculationTest {
    private static final Days BOTH_DAYS = new Days(DAY, NEXT_DAY);

    private final SampleMarket market = new SampleMarket();

    static List<ChargeType> charges() {
        return Tariffs.edition(EditionId.ORIGINAL).charges();
    }

    @ParameterizedTest
    @MethodSource("charges")
    void aChargeThatIsSettledAloneComesOutAsAmongAllTheOthers(ChargeType charge) {
        Calculation whole = BusyMarket.create().calculation();

        assertThat(linesOf(charge, whole.only(charge::equals))).isNotEmpty().isEqualTo(linesOf(charge, whole));
    }

    @Test
    void someChargesAloneNeedNoneOfTheOthersPricesOrBudget() {
        market.settings().fercFeeRate(ALWAYS, "0.5");
        market.withoutBudget().noon().meter("LB", "3").flow("A", "P", "1");

        Calculation feeAlone = market.calculation().only(FERC_FEE::equals);

        assertThat(new SampleLines(linesOf(FERC_FEE, feeAlone)).amounts(FERC_FEE))
                .containsExactly("A 24.00", "B 25.00", "C 24.00");
        assertThat(feeAlone.rates()).extracting(RateChange::rate).containsExactly("FERC_FEE");
    }

    @Test
    void narrowingTwiceLeavesTheChargesThatAreWantedBothTimes() {
        Calculation gmcAndFee = market.calculation().only(charge -> charge == FERC_FEE || charge.isOnGmcInvoice());

        assertThat(gmcAndFee.only(charge -> !charge.isOnGmcInvoice()).rates())
                .extracting(RateChange::rate)
                .containsExactly("FERC_FEE");
    }

    @Test
    void aCalculatorIsToldWhichLinesNobodyWillLookAt() {
        List<Boolean> wanted = new ArrayList<>();
        market.under(Edition.first(
                "sample",
                new SampleCalculator(TOLL, REBATE)
                        .readingEachDay(ResultTable.METER, ResultTable.SCHEDULES)
                        .eachDay(day -> wanted.add(day.wants(TOLL, day.hours().get(0), "Z")))));

        market.calculation().day(DAY, Inquiry.none());
        market.calculation().only(TOLL::equals).day(DAY, Inquiry.none());
        market.calculation().only(REBATE::equals).day(DAY, Inquiry.none());

        assertThat(wanted).containsExactly(true, true, false);
    }

    @Test
    void aDaysLinesComeInTheOrderOfAStatement() {
        assertThat(BusyMarket.create().dayLines().all()).isSortedAccordingTo(Line.ORDER);
        assertThat(BusyMarket.create().monthlyLines().all()).isSortedAccordingTo(Line.ORDER);
    }

    @Test
    void theDayOnWhichTheClocksGoBackHasTwentyFiveHours() {
        LocalDate longDay = LocalDate.of(2004, 10, 31);
        market.at(longDay, 25).meter("LB", "3").price("Z", "10");

        assertThat(new SampleLines(market.settle(longDay).lines()).placed(UNINSTRUCTED_ENERGY))
                .containsExactly("B Z 25 20.00");
    }

    @Test
    void aRefusalNamesTheFaultsOfEveryCalculatorAndEveryMissingPrice() {
        addThreeFaults();

        assertThatThrownBy(market::dayLines)
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.faults())
                                .extracting(Fault::file)
                                .containsExactlyInAnyOrder(
                                        "resources.csv", "prices.csv", "prices.csv", "congestion_prices.csv"));
    }

    @Test
    void aTrialTellsMissingPricesFromOtherFaults() {
        addThreeFaults();

        Calculation.Trial trial = market.calculation().trial(DAY, market.results(DAY));

        assertThat(trial.prices()).hasSize(2);
        assertThat(trial.prices().get(SeriesKey.Kind.PRICE.of("Z"))).hasToString("{12, 13}");
        assertThat(trial.prices().get(SeriesKey.Kind.CONGESTION_PRICE.of("P"))).hasToString("{12}");
        assertThat(trial.otherFaults()).extracting(Fault::file).containsExactly("resources.csv");
    }

    @Test
    void aTrialOfADayThatSettlesFindsNothing() {
        SampleMarket busy = BusyMarket.create();

        assertThat(busy.calculation().trial(DAY, busy.results(DAY)))
                .isEqualTo(new Calculation.Trial(Map.of(), List.of()));
    }

    @Test
    void aTrialReportsEnergyTooLargeToAddUpAsAFault() {
        market.noon().asScheduled("LA", "9000000000000");
        market.at(DAY, 14).asScheduled("LA", "9000000000000");

        assertThat(market.calculation().trial(DAY, market.results(DAY)).otherFaults())
                .containsExactly(
                        Fault.of("the quantities or amounts of 2004-07-15 add up to a number too large to hold"));
    }

    @Test
    void anAmountTooLargeToHoldIsRefusedByItsLine() {
        market.noon().instruct("GA", OUT_OF_MARKET, "1000000000", "1000000000");

        assertThatThrownBy(market::dayLines)
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("OUT_OF_MARKET_ENERGY at Z on 2004-07-15", "A's amount", "too large to hold");
    }

    @Test
    void resultsThatTheStandingDataHasNoPlaceForAreNotDroppedInSilence() {
        market.add("OA", ONSITE_LOAD, "A", "Z").steady("1");
        market.noon()
                .meter("G1", "1")
                .instruct("G2", SUPPLEMENTAL, "1")
                .mustOffer("G3", SYSTEM, null)
                .instruct("OA", SUPPLEMENTAL, "1")
                .flow("D", "P", "1");

        assertThatThrownBy(market::dayLines)
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(
                        "resource G1 has results on 2004-07-15, when it is not in force",
                        "resource G2 has results",
                        "resource G3 has results",
                        "resource OA has instructions on 2004-07-15, when it is an onsite_load",
                        "party D has flows on 2004-07-15, but is not in parties.csv");
    }

    @Test
    void aBlackoutDoesNotShareByAnotherDayThatHasSuchResults() {
        List.of("LA", "LB", "LC").forEach(load -> market.noon().asScheduled(load, "0"));
        market.noon().instruct("GA", BLACK_START, "1", "1");
        market.at(NEXT_DAY, 1).meter("L1", "1");

        assertThatThrownBy(market::dayLines)
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("resource L1 has results on 2004-07-16");
    }

    @Test
    void resultsThatNoCalculatorReadsAreNotDroppedInSilence() {
        market.under(Edition.first("sample", new SampleCalculator().readingEachDay(ResultTable.METER)));
        market.noon().instruct("GA", SUPPLEMENTAL, "1").mustOffer("GA", SYSTEM, null);

        assertThatThrownBy(market::dayLines)
                .hasMessageContaining("there are rows for 2004-07-15, and the sample tariff does not use them")
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.faults())
                                .extracting(Fault::file)
                                .containsExactly("schedules.csv", "instructions.csv", "must_offer.csv"));
    }

    @Test
    void monthlyLinesNeedTheSummaryOfEveryDay() {
        List<DaySummary> twoDays = market.summaries(Inquiry.none());

        assertThatIllegalArgumentException()
                .isThrownBy(() -> market.calculation().monthlyLines(twoDays, Inquiry.none()))
                .withMessage("not the days of 2004-07-01 to 2004-07-31");
    }

    private void addThreeFaults() {
        market.resource("LC").accessExempt(false);
        market.noon().meter("LB", "3").flow("A", "P", "1");
        market.at(DAY, 14).meter("LB", "3");
    }

    private static List<Line> linesOf(ChargeType charge, Calculation calculation) {
        SettledDay first = calculation.day(DAY, Inquiry.none());
        if (!charge.isMonthly()) {
            return new SampleLines(first.lines()).of(charge);
        }
        List<DaySummary> summaries = List.of(
                first.summary(), calculation.day(NEXT_DAY, Inquiry.none()).summary());
        return new SampleLines(calculation.monthlyLines(BOTH_DAYS, summaries, Inquiry.none())).of(charge);
    }
}
