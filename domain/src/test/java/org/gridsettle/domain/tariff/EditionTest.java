package org.gridsettle.domain.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.gridsettle.domain.charge.Charge.FERC_FEE;
import static org.gridsettle.domain.charge.Charge.GMC_CONTROL_AREA;
import static org.gridsettle.domain.fixture.SampleCalculator.LEVY;
import static org.gridsettle.domain.fixture.SampleCalculator.REBATE;
import static org.gridsettle.domain.fixture.SampleCalculator.TOLL;
import static org.gridsettle.domain.fixture.SampleMarket.ALWAYS;

import java.util.List;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.fixture.SampleCalculator;
import org.gridsettle.domain.fixture.SampleLines;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.junit.jupiter.api.Test;

class EditionTest {
    private static final Determinant TRIPS = new Determinant("TRIPS", "trips");

    private final SampleCalculator levy = new SampleCalculator(LEVY);
    private final SampleCalculator toll = new SampleCalculator(TOLL).readingEachDay(ResultTable.FLOWS);
    private final Edition first = Edition.first("sample", levy, toll);

    @Test
    void aCorrectedCalculatorTakesTheOldOnesPlaceInTheNextEdition() {
        SampleCalculator corrected = new SampleCalculator(LEVY);

        Edition second = first.replacing(corrected, "The levy is halved.");

        assertThat(second.id()).isEqualTo(new EditionId("sample", 2)).hasToString("edition 2 of the sample tariff");
        assertThat(second.change()).isEqualTo("The levy is halved.");
        assertThat(second.calculators()).containsExactly(corrected, toll);
        assertThat(first.calculators()).containsExactly(levy, toll);
        assertThat(second.chargesThatDifferFrom(first)).containsExactly(LEVY);
    }

    @Test
    void aCorrectionChangesItsOwnLinesAndTheOldEditionStillGivesTheOld() {
        Edition original = Tariffs.edition(EditionId.ORIGINAL);
        ChargeCalculator flatFee = new SampleCalculator(FERC_FEE)
                .atMonthEnd(month -> month.monthly(FERC_FEE).postAmount(new PartyId("A"), Figure.of(7)));
        SampleMarket market = new SampleMarket();
        market.settings().fercFeeRate(ALWAYS, "0.5");

        SampleLines after =
                market.under(original.replacing(flatFee, "The fee is flat.")).monthlyLines();
        SampleLines before = market.under(original).monthlyLines();

        assertThat(after.amounts(FERC_FEE)).containsExactly("A 7.00");
        assertThat(before.amounts(FERC_FEE)).containsExactly("A 24.00", "B 24.00", "C 24.00");
        assertThat(after.of(GMC_CONTROL_AREA)).hasSize(3).isEqualTo(before.of(GMC_CONTROL_AREA));
    }

    @Test
    void oneCalculatorMayReplaceTwo() {
        SampleCalculator both = new SampleCalculator(TOLL, LEVY);

        assertThat(first.replacing(both, "They are merged.").calculators()).containsExactly(both);
    }

    @Test
    void aCalculatorOfOtherChargesReplacesNothing() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> first.replacing(new SampleCalculator(REBATE), "There is a rebate."))
                .withMessage(
                        "a correction must post all the charges of the calculator of edition 1 of the sample tariff that it replaces");
    }

    @Test
    void aCorrectionCannotDropACharge() {
        Edition ofBoth = Edition.first("sample", new SampleCalculator(TOLL, LEVY));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> ofBoth.replacing(toll, "The toll is doubled."))
                .withMessageStartingWith("a correction must post all the charges");
    }

    @Test
    void chargesThatAreAddedOrDroppedDifferToo() {
        Edition second = first.followedBy(List.of(toll, new SampleCalculator(REBATE)), "A rebate ends the levy.");

        assertThat(second.chargesThatDifferFrom(first)).containsExactly(REBATE, LEVY);
        assertThat(first.chargesThatDifferFrom(first)).isEmpty();
    }

    @Test
    void aChargeHasOneRule() {
        assertThat(first.ruleOf(TOLL)).contains(new Rule(TOLL, Rule.Scope.MARKET, "the formula of TOLL"));
        assertThat(first.ruleOf(REBATE)).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Edition.first("sample", toll, new SampleCalculator(TOLL)))
                .withMessage("edition 1 of the sample tariff has two rules for TOLL");
    }

    @Test
    void resultsCannotBeReadAtTheMonthsEndEvenThroughSomethingDerived() {
        Input flows = new DerivedInput<>("flows", List.of(ResultTable.FLOWS), DayInputs::date);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Edition.first("sample", new SampleCalculator(LEVY).readingAtMonthEnd(flows)))
                .withMessage("SampleCalculator declares FLOWS where there is none to read");
    }

    @Test
    void aDeterminantThatNobodyAddsUpIsNotTakenAsZero() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Edition.first("sample", toll, levy.readingAtMonthEnd(TRIPS)))
                .withMessage("SampleCalculator declares TRIPS where there is none to read");
    }

    @Test
    void aDayHasNoDeterminantsToReadAndAMonthNoPostedLines() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Edition.first("sample", toll.addingUp(TRIPS).readingEachDay(TRIPS)))
                .withMessage("SampleCalculator declares TRIPS where there is none to read");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Edition.first("sample", levy.readingAtMonthEnd(Input.Lines.POSTED_EARLIER)))
                .withMessage("SampleCalculator declares POSTED_EARLIER where there is none to read");
    }

    @Test
    void theMonthRestsOnTheStandingDataOfDaysOnlyWhereThatIsAddedUp() {
        Edition edition = Edition.first(
                "sample",
                new SampleCalculator(TOLL).readingEachDay(StandingInput.FILINGS),
                new SampleCalculator().readingEachDay(StandingInput.RESOURCES).addingUp(TRIPS),
                new SampleCalculator(LEVY).readingAtMonthEnd(TRIPS, StandingInput.ROLES));

        assertThat(edition.standingOfDays()).map(StandingInput::table).containsExactly("transmission", "resources");
        assertThat(edition.standingOfMonth()).map(StandingInput::table).containsExactly("resources", "parties");
    }

    @Test
    void aTariffHasTheChargesAndTablesOfAllItsEditionsAndRunsTheNewest() {
        Edition second = first.followedBy(
                List.of(levy, new SampleCalculator(REBATE).readingEachDay(ResultTable.METER)),
                "A rebate ends the toll.");
        Tariff tariff = new Tariff() {
            @Override
            public String name() {
                return "sample";
            }

            @Override
            public List<Edition> editions() {
                return List.of(first, second);
            }
        };

        assertThat(first.charges()).containsExactly(TOLL, LEVY);
        assertThat(tariff.newestEdition()).isEqualTo(second);
        assertThat(tariff.charges()).containsExactly(TOLL, REBATE, LEVY);
        assertThat(tariff.tables()).containsExactlyInAnyOrder(ResultTable.FLOWS, ResultTable.METER);
        assertThat(tariff.intervalMinutes()).isEmpty();
    }
}
