package org.gridsettle.domain.ratemaking.gmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.ratemaking.RateFigures.ASPEN;
import static org.gridsettle.domain.ratemaking.RateFigures.day;
import static org.gridsettle.domain.ratemaking.RateFigures.dollars;
import static org.gridsettle.domain.ratemaking.RateFigures.total;
import static org.gridsettle.domain.ratemaking.RateFigures.withTariffs;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.COSTS;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.NOTHING_CARRIED;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.VOLUMES;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.cost;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.left;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.rates;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.rate.IsoCosts;
import org.gridsettle.domain.ratemaking.InvoicedInMemory;
import org.gridsettle.domain.ratemaking.InvoicedMonths;
import org.gridsettle.domain.run.ChargeTotal;
import org.junit.jupiter.api.Test;

/** The market is nodal in February 2004, and from August 2004 through 2005. Six months of 2004 follow the budget. */
class NodalMonthsTest {
    private static final Market MIXED = new GmcBudget(new IsoCosts(2004, COSTS, BigDecimal.ZERO), NOTHING_CARRIED)
            .dividedBy(VOLUMES)
            .appliedTo(withTariffs(Map.of(
                    day("2004-02-01"),
                    "nodal",
                    day("2004-03-01"),
                    "zonal",
                    day("2004-08-01"),
                    "nodal",
                    day("2006-01-01"),
                    "zonal")));
    private static final GmcYear YEAR = new GmcYear(MIXED, 2004);
    private static final List<ChargeTotal> ZONAL_MONTH = List.of(new ChargeTotal(
            ASPEN, Charge.GMC_CONGESTION, "", BigDecimal.valueOf(20_000), BigDecimal.ONE, dollars(20_000), false));

    private final InvoicedMonths invoiced = new InvoicedInMemory()
            .bill("2004-01", "2004-01", ZONAL_MONTH)
            .bill("2004-02", "2004-02", List.of(total(ASPEN, Charge.GMC_CORRECTION, "", 999)))
            .bill("2004-03", "2004-07", ZONAL_MONTH);

    @Test
    void aNodalMonthDoesNotLowerTheEstimateOfAQuarterlyReview() {
        QuarterlyAdjustment review =
                QuarterlyAdjustment.review(MIXED, invoiced, GmcService.CONGESTION, day("2004-04-01"), null);

        assertThat(review.months()).isEqualTo(2);
        assertThat(review.estimateMwh()).isEqualByComparingTo("240000");
    }

    @Test
    void anAdjustmentRecoversADeficiencyInTheZonalMonthsThatAreLeft() {
        // 10,000 in June and July is 60,000 a year.
        GmcRevision revision = GmcAdjustment.of(MIXED, day("2004-06-01"), left(2003, GmcService.CONGESTION, 10_000))
                .revisionOf(MIXED, service -> new GmcAdjustment.ServiceChange(null, null, null));

        assertThat(rates(revision.ratesIn(MIXED))).containsExactly("0.5", "1.25", "2");
    }

    @Test
    void noRateStartsInANodalMonthAndANodalYearHasNoBudget() {
        assertThatThrownBy(() -> GmcAdjustment.requireMayStart(MIXED, day("2004-08-01")))
                .hasMessage("2004-08 is under the nodal tariff, whose rates do not come from the budget.");
        assertThatThrownBy(() -> QuarterlyAdjustment.review(
                        MIXED, invoiced, GmcService.CONGESTION, day("2004-10-01"), BigDecimal.TEN))
                .hasMessageStartingWith("2004-10 is under the nodal tariff");
        assertThatThrownBy(new GmcYear(MIXED, 2005)::requireAnyMonth).hasMessageStartingWith("No month of 2005");
    }

    @Test
    void aTrueUpCountsTheZonalMonthsRevenueAndTheirThirdsOfEachQuartersCosts() {
        // Two thirds of the first quarter, all of the second, and a third of the third: 44,000 + 60,000 + 21,000.
        Map<Integer, Long> quarters = Map.of(1, 66_000L, 2, 60_000L, 3, 63_000L);
        List<IsoCosts.Cost> actual =
                YEAR.actualCosts(quarter -> List.of(cost(BudgetEntry.Item.OM_EXPENSES, 0, quarters.get(quarter), 0)));

        assertThat(GmcOutturn.of(YEAR, GmcRevenue.of(YEAR, invoiced, Money.ZERO), actual, List.of())
                        .get(1))
                .isEqualTo(new GmcOutturn(
                        GmcService.CONGESTION,
                        dollars(120_000),
                        dollars(125_000),
                        Money.ZERO,
                        new GmcRevenue(dollars(120_000), Money.ZERO)));
    }

    @Test
    void aNodalYearIsPassedOverBetweenTrueUps() {
        GmcTrueUp.requireNext(new GmcYear(MIXED, 2006), List.of(2004));

        assertThatThrownBy(() -> GmcTrueUp.requireNext(new GmcYear(MIXED, 2006), List.of(2003)))
                .hasMessageStartingWith("True up 2004 first");
        assertThatThrownBy(() -> GmcTrueUp.requireNext(new GmcYear(MIXED, 2005), List.of(2004)))
                .hasMessageStartingWith("No month of 2005");
    }
}
