package org.gridsettle.domain.ratemaking.gmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.ratemaking.RateFigures.ASPEN;
import static org.gridsettle.domain.ratemaking.RateFigures.day;
import static org.gridsettle.domain.ratemaking.RateFigures.dollars;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.MARKET;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.rates;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.ratemaking.InvoicedInMemory;
import org.gridsettle.domain.ratemaking.InvoicedMonths;
import org.gridsettle.domain.run.ChargeTotal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuarterlyAdjustmentTest {
    private static final LocalDate APRIL = day("2004-04-01");

    @Test
    void theEstimateIsTwelveTimesTheMeanOfTheYearsInvoicedMonthsBeforeTheQuarter() {
        InvoicedMonths invoiced = new InvoicedInMemory()
                .bill("2003-12", "2003-12", congestion(999))
                .bill("2004-01", "2004-01", congestion(20_000))
                .bill("2004-02", "2004-02", congestion(30_000))
                .bill("2004-04", "2004-04", congestion(999));

        QuarterlyAdjustment review = QuarterlyAdjustment.review(MARKET, invoiced, GmcService.CONGESTION, APRIL, null);

        assertThat(review.months()).isEqualTo(2);
        assertThat(review.actualMwh()).isEqualByComparingTo("50000");
        assertThat(review.estimateMwh()).isEqualByComparingTo("300000");
        assertThat(review.changePercent()).isEqualByComparingTo("25");
        assertThat(review.rateInForce(MARKET)).isEqualByComparingTo("1");
        assertThat(review.proposedRate(MARKET).orElseThrow()).isEqualByComparingTo("0.8");
        assertThat(rates(review.revisionOf(MARKET).ratesIn(MARKET))).containsExactly("0.8");
    }

    @ParameterizedTest
    @CsvSource({"252000, 0.95238", "228000, 1.05263"})
    void fivePercentEitherWayIsEnough(String estimate, String rate) {
        assertThat(rates(given(estimate).revisionOf(MARKET).ratesIn(MARKET))).containsExactly(rate);
    }

    @Test
    void whatFallsShortOfFivePercentNeverReadsAsFive() {
        QuarterlyAdjustment review = given("251999.99");

        assertThat(review.proposedRate(MARKET)).isEmpty();
        assertThatThrownBy(() -> review.revisionOf(MARKET))
                .hasMessageContaining("is 4.9999% from the forecast of 240000 MWh");
    }

    @Test
    void noVolumeGivesNoRate() {
        InvoicedMonths idle = new InvoicedInMemory().bill("2004-01", "2004-03", List.of());
        QuarterlyAdjustment review = QuarterlyAdjustment.review(MARKET, idle, GmcService.CONGESTION, APRIL, null);

        assertThat(review.proposedRate(MARKET)).isEmpty();
        assertThatThrownBy(() -> review.revisionOf(MARKET)).hasMessageContaining("There has been no volume");
        assertThatThrownBy(() ->
                        QuarterlyAdjustment.review(MARKET, new InvoicedInMemory(), GmcService.CONGESTION, APRIL, null))
                .hasMessageContaining("No month of 2004 before 2004-04-01 has been invoiced");
    }

    @Test
    void aServiceIsAdjustedOnceInAQuarter() {
        Market adjusted = given("300000").revisionOf(MARKET).appliedTo(MARKET);

        assertThatThrownBy(() -> given("400000").revisionOf(adjusted))
                .hasMessageContaining("already has a row from 2004-04-01");
    }

    @ParameterizedTest
    @CsvSource({"2004-01-01, false", "2004-04-01, true", "2004-05-01, false", "2004-07-02, false", "2004-10-01, true"})
    void itStartsOnTheFirstDayOfALaterQuarter(LocalDate from, boolean allowed) {
        assertThat(QuarterlyAdjustment.mayStartOn(from)).isEqualTo(allowed);
    }

    private static QuarterlyAdjustment given(String estimate) {
        return QuarterlyAdjustment.review(
                MARKET, new InvoicedInMemory(), GmcService.CONGESTION, APRIL, new BigDecimal(estimate));
    }

    private static List<ChargeTotal> congestion(long mwh) {
        return List.of(
                new ChargeTotal(
                        ASPEN, Charge.GMC_CONGESTION, "", BigDecimal.valueOf(mwh), BigDecimal.ONE, dollars(mwh), false),
                new ChargeTotal(
                        ASPEN, Charge.GMC_CONTROL_AREA, "", BigDecimal.TEN, BigDecimal.ONE, dollars(10), false));
    }
}
