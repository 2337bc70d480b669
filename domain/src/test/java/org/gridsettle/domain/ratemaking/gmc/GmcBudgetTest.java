package org.gridsettle.domain.ratemaking.gmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.ratemaking.RateFigures.EMPTY;
import static org.gridsettle.domain.ratemaking.RateFigures.day;
import static org.gridsettle.domain.ratemaking.RateFigures.dollars;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.COSTS;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.MARKET;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.NOTHING_CARRIED;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.VOLUMES;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.carrying;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.cost;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.left;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.rates;

import java.math.BigDecimal;
import java.util.List;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.GmcForecast;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.rate.IsoCosts;
import org.gridsettle.domain.ratemaking.InvoicedInMemory;
import org.gridsettle.domain.ratemaking.InvoicedMonths;
import org.junit.jupiter.api.Test;

class GmcBudgetTest {
    @Test
    void eachServicesRequirementIsDividedByItsVolume() {
        assertThat(rates(ServiceRate.inForce(MARKET, day("2004-06-01")))).containsExactly("0.5", "1", "2");
    }

    @Test
    void theLargerOfCoverageAndCapitalExpendituresCountsForAllThreeServices() {
        // Coverage is 25% of 400 = 100, and capital expenditures are 90, although Congestion's own are the larger.
        GmcBudget budget = new GmcBudget(
                new IsoCosts(
                        2004,
                        List.of(
                                cost(BudgetEntry.Item.OM_EXPENSES, 500, 200, 300),
                                cost(BudgetEntry.Item.SENIOR_LIEN_DEBT_SERVICE, 400, 0, 0),
                                cost(BudgetEntry.Item.CASH_FUNDED_CAPEX, 0, 90, 0),
                                cost(BudgetEntry.Item.INTEREST_EARNINGS, 0, 0, 100)),
                        new BigDecimal("0.25")),
                NOTHING_CARRIED);

        assertThat(budget.revenueRequirement()).isEqualTo(dollars(1_000));
        assertThat(budget.allocation())
                .extracting(GmcBudget.ServiceRequirement::revenueRequirement)
                .containsExactly(dollars(600), dollars(200), dollars(200));
        assertThat(budget.allocation().get(0).costShare()).isEqualByComparingTo("0.6");
        assertThat(budget.dollarItems())
                .hasSize(9)
                .noneMatch(entry -> entry.item() == BudgetEntry.Item.COVERAGE_REQUIREMENT);
    }

    @Test
    void aDeficiencyInTheMemorandumAccountRaisesItsOwnServicesRate() {
        // (240,000 + 60,000) / 240,000
        Market market = carrying(left(2003, GmcService.CONGESTION, 60_000));

        assertThat(rates(ServiceRate.inForce(market, day("2004-01-01")))).containsExactly("0.5", "1.25", "2");
    }

    @Test
    void aBudgetCanBeTriedAsAnotherYears() {
        GmcRevision moved = new GmcBudget(new IsoCosts(2004, COSTS, BigDecimal.ZERO), NOTHING_CARRIED)
                .dividedBy(VOLUMES)
                .movedTo(2002);

        assertThat(rates(ServiceRate.inForce(moved.appliedTo(EMPTY), day("2002-03-01"))))
                .containsExactly("0.5", "1", "2");
    }

    @Test
    void aBudgetIsRefusedWhereALaterRowWouldOverrideIt() {
        GmcBudget.requireNoLaterRows(new GmcYear(MARKET, 2004));
        Market later = MARKET.withGmc(
                List.of(), List.of(new GmcForecast(day("2004-10-01"), GmcService.CONGESTION, BigDecimal.TEN, null)));

        assertThatThrownBy(() -> GmcBudget.requireNoLaterRows(new GmcYear(later, 2004)))
                .hasMessageContaining("later rows for 2004");
    }

    @Test
    void noRateStartsInAMonthThatHasBeenInvoiced() {
        InvoicedMonths invoiced = new InvoicedInMemory().bill("2004-01", "2004-03", List.of());
        invoiced.requireOpen(day("2004-04-01"));

        assertThatThrownBy(() -> invoiced.requireOpen(day("2004-03-31")))
                .hasMessage("The months before 2004-04-01 have been invoiced, so no rate can start on 2004-03-31.");
    }
}
