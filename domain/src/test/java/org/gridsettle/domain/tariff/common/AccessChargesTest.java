package org.gridsettle.domain.tariff.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.charge.Charge.HV_ACCESS_CHARGE;
import static org.gridsettle.domain.charge.Charge.HV_ACCESS_REVENUE;
import static org.gridsettle.domain.charge.Charge.HV_REVENUE_ADJUSTMENT;
import static org.gridsettle.domain.charge.Charge.LV_ACCESS_CHARGE;
import static org.gridsettle.domain.charge.Charge.LV_ACCESS_REVENUE;
import static org.gridsettle.domain.charge.Charge.TRANSITION_CHARGE;
import static org.gridsettle.domain.fixture.SampleMarket.NEXT_DAY;

import java.util.List;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.explanation.Unfolding;
import org.gridsettle.domain.fixture.SampleFiling;
import org.gridsettle.domain.fixture.SampleLines;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.fixture.SampleResource;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.refusal.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A takes 48 MWh in T's area, and C 144 in U's. T alone would charge $1 and U $3; over the whole grid it is $2. */
class AccessChargesTest {
    private final SampleMarket market = new SampleMarket();
    private final SampleFiling ofT = market.filing("T", "N", "1000").lowVoltageRequirement("2000");
    private final SampleFiling ofU = market.filing("U", "S", "3000").lowVoltageRequirement("500");
    private final SampleResource inT = market.resource("LA").accessExempt(false);
    private final SampleResource inU =
            market.resource("LC").accessExempt(false).serviceArea("U").steady("3");

    @Test
    void beforeTheTransitionEachAreaPaysItsOwnPtosRateAndExemptLoadPaysNothing() {
        SampleLines lines = market.monthlyLines();

        assertThat(lines.priced(HV_ACCESS_CHARGE)).containsExactly("A 48 × 1 = 48.00", "C 144 × 3 = 432.00");
        assertThat(lines.placed(HV_ACCESS_CHARGE)).containsExactly("A T 48.00", "C U 432.00");
        assertThat(lines.priced(HV_ACCESS_REVENUE)).containsExactly("T -48 × 1 = -48.00", "U -144 × 3 = -432.00");
        assertThat(lines.of(TRANSITION_CHARGE)).isEmpty();
        assertThat(lines.of(HV_REVENUE_ADJUSTMENT)).isEmpty();
    }

    @Test
    void afterTheTransitionThePtosShareWhatOneRateLeavesShortByRevenueRequirement() {
        market.settings().transitionYear(1994);

        SampleLines lines = market.monthlyLines();

        // $384 is billed, and the PTOs' own rates come to $480.
        assertThat(lines.amounts(HV_ACCESS_CHARGE)).containsExactly("A 96.00", "C 288.00");
        assertThat(lines.placed(HV_ACCESS_REVENUE)).containsExactly("T T -48.00", "U U -432.00");
        assertThat(lines.placed(HV_REVENUE_ADJUSTMENT)).containsExactly("T T 24.00", "U U 72.00");
    }

    @Test
    void theTransitionChargeUndoesTheCostShiftAndCountsAsRevenue() {
        market.settings().transitionYear(2004);
        ofT.costShiftCap("50");
        ofU.costShiftCap("50");

        SampleLines lines = market.monthlyLines();

        assertThat(lines.priced(HV_ACCESS_CHARGE)).containsExactly("A 48 × 1.1 = 52.80", "C 144 × 2.9 = 417.60");
        assertThat(lines.priced(TRANSITION_CHARGE)).containsExactly("A 48 × -0.1 = -4.80", "C 144 × 0.1 = 14.40");
        assertThat(lines.of(HV_REVENUE_ADJUSTMENT)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2005, 1.00000, 0.00000", "2004, 1.10000, -0.10000", "1995, 2.00000, -1.00000", "1994, 2.00000, 0.00000"
    })
    void theAccessChargeMovesToOneRateOverTenYears(int transitionYear, String hvac, String transitionCharge) {
        market.settings().transitionYear(transitionYear);
        ofT.costShiftCap("50");
        ofU.costShiftCap("50");

        assertThat(market.rates())
                .contains("HVAC T 2004-07-01 " + hvac, "TRANSITION_CHARGE T 2004-07-01 " + transitionCharge);
    }

    @Test
    void aFilingWithinTheMonthChangesTheRatesAndTheWeightsFromItsDay() {
        market.settings().transitionYear(1994);
        market.filing("T", "N", "3000").from(NEXT_DAY);
        inU.accessExempt(true);

        SampleLines lines = market.monthlyLines();

        // A pays 24 × 2 + 24 × 3, and T earns 24 × 1 + 24 × 3. The other $24 goes by 1,000 + 3,000 to 3,000 + 3,000.
        assertThat(lines.priced(HV_ACCESS_CHARGE)).containsExactly("A 48 × 2.5 = 120.00");
        assertThat(lines.amounts(HV_ACCESS_REVENUE)).containsExactly("T -96.00");
        assertThat(lines.amounts(HV_REVENUE_ADJUSTMENT)).containsExactly("T -9.60", "U -14.40");
    }

    @Test
    void lowVoltageLoadAlsoPaysItsPtosLowVoltageRate() {
        inT.lowVoltage();
        market.resource("LB").lowVoltage();

        assertThat(market.monthlyLines().priced(LV_ACCESS_CHARGE)).containsExactly("A 48 × 2 = 96.00");
        assertThat(market.monthlyLines().placed(LV_ACCESS_REVENUE)).containsExactly("T T -96.00");
    }

    @Test
    void lowVoltageAccessCanBeLeftToThePto() {
        inT.lowVoltage();
        market.settings().billLowVoltageAccess(false);

        assertThat(market.monthlyLines().all())
                .extracting(Line::chargeType)
                .contains(HV_ACCESS_CHARGE)
                .doesNotContain(LV_ACCESS_CHARGE, LV_ACCESS_REVENUE);
    }

    @Test
    void theAccessPayerIsBilledInPlaceOfTheSchedulingCoordinator() {
        market.party("D", Party.Role.UDC);
        inT.accessPayer("D");

        assertThat(market.monthlyLines().amounts(HV_ACCESS_CHARGE)).containsExactly("C 432.00", "D 48.00");
    }

    @Test
    void aPayerIsShownItsOwnReadingsButNotThoseOfALoadThatAnotherSchedules() {
        market.party("D", Party.Role.UDC);
        inT.accessPayer("D");
        market.resource("LB").accessPayer("C");

        assertThat(stepsShownTo("C")).anyMatch(step -> step.startsWith("metered, LC"));
        assertThat(stepsShownTo("D")).isNotEmpty().noneMatch(step -> step.contains("LA"));
    }

    @Test
    void aPtoNeedsNoFilingOnADayWhenItHasNoLoad() {
        ofU.from(NEXT_DAY);
        inU.steady("0");
        market.at(NEXT_DAY, 1).asScheduled("LC", "5");

        assertThat(market.monthlyLines().amounts(HV_ACCESS_CHARGE)).containsExactly("A 48.00", "C 15.00");
    }

    @Test
    void loadInTheAreaOfAPtoWithNoFilingStopsTheDay() {
        ofU.from(NEXT_DAY);
        market.party("W", Party.Role.PTO);
        inT.serviceArea("W");

        assertThatThrownBy(market::dayLines)
                .isInstanceOf(Refusal.class)
                .hasMessage(
                        "resources.csv, line 2, column service_area, value \"W\": this PTO has load (LA) in 2004-07,"
                                + " but no filing in force in transmission.csv\n"
                                + "resources.csv, line 4, column service_area, value \"U\": this PTO has load (LC) in 2004-07,"
                                + " but no filing in force in transmission.csv before 2004-07-16");
    }

    @Test
    void aKeptDayWhoseFilingHasSinceGoneStopsTheMonth() {
        List<DaySummary> kept = market.summaries(Inquiry.none());
        ofU.from(NEXT_DAY);

        assertThatThrownBy(() -> market.monthlyLines(kept, Inquiry.none()))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith(
                        "transmission.csv, column pto, value \"U\": the published settlement of 2004-07-15 needs a row");
    }

    private List<String> stepsShownTo(String payer) {
        PartyId party = new PartyId(payer);
        Inquiry inquiry = Inquiry.into(party);
        return market.monthlyLines(inquiry).of(HV_ACCESS_CHARGE).stream()
                .filter(line -> line.party().equals(party))
                .flatMap(line -> SampleLines.stepsOf(inquiry.explain(line, Unfolding.forParticipant())).stream())
                .toList();
    }
}
