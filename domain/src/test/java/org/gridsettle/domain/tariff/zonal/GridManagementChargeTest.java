package org.gridsettle.domain.tariff.zonal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.charge.Charge.GMC_ANCILLARY_ENERGY;
import static org.gridsettle.domain.charge.Charge.GMC_CONGESTION;
import static org.gridsettle.domain.charge.Charge.GMC_CONTROL_AREA;
import static org.gridsettle.domain.fixture.SampleMarket.JULY;
import static org.gridsettle.domain.market.ResourceType.EXPORT;
import static org.gridsettle.domain.market.ResourceType.IMPORT;
import static org.gridsettle.domain.market.ResourceType.ONSITE_LOAD;
import static org.gridsettle.domain.trading.AncillaryService.SPIN;
import static org.gridsettle.domain.trading.Auction.DAY_AHEAD;
import static org.gridsettle.domain.trading.Instruction.Kind.OUT_OF_MARKET;

import java.time.LocalDate;
import org.gridsettle.domain.fixture.SampleLines;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.refusal.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The budget of $1,000 is split 50, 25 and 25% over forecasts of 500, 250 and 250 MWh. */
class GridManagementChargeTest {
    private static final LocalDate THIRD_QUARTER = JULY.atDay(1);

    private final SampleMarket market = new SampleMarket();

    @Test
    void controlAreaServicesFallOnLoadOnsiteLoadAndExportsButNotOnSupply() {
        market.add("OA", ONSITE_LOAD, "A", "Z").steady("2");
        market.add("XB", EXPORT, "B", "Y").steady("3");
        market.add("IC", IMPORT, "C", "Y").steady("4");

        assertThat(market.monthlyLines().quantities(GMC_CONTROL_AREA)).containsExactly("A 144", "B 192", "C 48");
    }

    @Test
    void eachServiceHasItsOwnRateAndStatesItEvenForNoVolume() {
        market.quarterlyForecast(THIRD_QUARTER, GmcService.CONTROL_AREA, "400")
                .quarterlyForecast(THIRD_QUARTER, GmcService.CONGESTION, "125")
                .quarterlyForecast(THIRD_QUARTER, GmcService.ANCILLARY_ENERGY, "500");
        market.noon().flow("A", "P", "7").congestionPrice("P", "0").instruct("GA", OUT_OF_MARKET, "9", "0");

        SampleLines lines = market.monthlyLines();

        assertThat(lines.priced(GMC_CONTROL_AREA)).contains("A 48 × 1.25 = 60.00");
        assertThat(lines.priced(GMC_CONGESTION)).contains("A 7 × 2 = 14.00", "B 0 × 2 = 0.00");
        assertThat(lines.priced(GMC_ANCILLARY_ENERGY)).contains("A 9 × 0.5 = 4.50", "B 0 × 0.5 = 0.00");
    }

    @Test
    void itIsBilledToThoseWhoAreAnScOrAnOapOnAnyDayOfTheMonth() {
        market.party("D", Party.Role.OAP)
                .party("E", Party.Role.UDC)
                .party("F", Party.Role.SC, JULY.atDay(1))
                .party("G", Party.Role.SC, JULY.atDay(1).minusDays(1));

        assertThat(market.monthlyLines().quantities(GMC_CONTROL_AREA))
                .containsExactly("A 48", "B 48", "C 48", "D 0", "F 0");
    }

    @Test
    void theVolumeIsRoundedToSixDecimalsBeforeItIsPriced() {
        market.quarterlyForecast(THIRD_QUARTER, GmcService.ANCILLARY_ENERGY, "0.001");
        market.noon().ancillary("GA", SPIN, DAY_AHEAD, "0", "0.000002");

        // A owes 0.000001 MW and provides it, which counts at half.
        assertThat(market.monthlyLines().priced(GMC_ANCILLARY_ENERGY)).contains("A 0.000001 × 250000 = 0.25");
    }

    @ParameterizedTest
    @CsvSource({"525, 0.95238", "524.999999, 1.00000", "475, 1.05263", "475.000001, 1.00000"})
    void aQuartersForecastCountsFromExactlyFivePercent(String forecast, String rate) {
        market.quarterlyForecast(THIRD_QUARTER, GmcService.CONTROL_AREA, forecast);

        assertThat(market.rates()).contains("GMC_CONTROL_AREA 2004-07-01 " + rate);
    }

    @Test
    void aYearWithNoBudgetStopsTheMonth() {
        assertThatThrownBy(market.withoutBudget()::monthlyLines)
                .isInstanceOf(Refusal.class)
                .hasMessage("gmc_budget.csv, column year, value \"2004\": there is no GMC budget for this year");
    }
}
