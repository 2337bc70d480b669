package org.gridsettle.application.rate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.RateSteps;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.rate.GmcRates;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The sheets are given whole, since their names and columns are stored, and are part of the API. */
class GmcMattersTest extends RateSteps {
    private static final String COSTS = """
            costs
            account,description,item,control_area,congestion,ancillary_energy
            561,Dispatching,om_expenses,500,200,200
            427,Interest,debt_service,100,0,0
            """;
    private static final String FORECASTS = """
            forecasts
            service,forecast_mwh,basis
            congestion,100,The mean
            control_area,1200,Growth
            ancillary_energy,50,The mean
            """;

    @BeforeEach
    void june() {
        juneIsInvoiced();
    }

    @Test
    void aBudgetShowsItsWorkingAndEntersItsRatesOnce() {
        long id = open(CLERK, Procedure.BUDGET, "year=2005 methodOfAllocation=Time", COSTS, FORECASTS);
        long rival = open(CLERK, Procedure.BUDGET, "year=2005 methodOfAllocation=Time", COSTS, FORECASTS);
        for (long each : List.of(id, rival)) {
            step(CLERK, each, Move.POST, "");
            step(CLERK, each, Move.HOLD_WORKSHOP, "");
            step(BOARD, each, Move.APPROVE, "");
            step(CLERK, each, Move.FILE, "docket=ER05-1");
        }
        enact(id);

        assertThat(sheetsOf(id)).isEqualTo("""
            rates
            from,service,cost_share,carryover,forecast_mwh,rate
            2005-01-01,control_area,0.60000000,0.00,1200,0.50000
            2005-01-01,congestion,0.20000000,0.00,100,2.00000
            2005-01-01,ancillary_energy,0.20000000,0.00,50,4.00000
            requirement
            item,amount
            om_expenses,900.00
            taxes,0.00
            penalties,0.00
            debt_service,100.00
            senior_lien_debt_service,0.00
            cash_funded_capex,0.00
            interest_earnings,0.00
            other_revenues,0.00
            reserve_transfer,0.00
            revenue_requirement,1000.00
            allocation
            service,revenue_requirement,cost_share
            control_area,600.00,0.60000000
            congestion,200.00,0.20000000
            ancillary_energy,200.00,0.20000000
            costs
            account,description,item,control_area,congestion,ancillary_energy,total
            427,Interest,debt_service,100.00,0.00,0.00,100.00
            561,Dispatching,om_expenses,500.00,200.00,200.00,900.00
            forecasts
            service,forecast_mwh,basis
            congestion,100,The mean
            control_area,1200,Growth
            ancillary_energy,50,The mean
            memorandum
            year,service,amount
            """);
        assertThat(rate(GmcService.ANCILLARY_ENERGY, "2005-01-01")).isEqualByComparingTo("4");
        assertThat(disallowed(() -> enact(rival))).startsWith("A budget for 2005 is in force.");
    }

    @Test
    void aBudgetIsTriedOnAPastMonthAndCannotStartInIt() {
        long id = open(CLERK, Procedure.BUDGET, "year=2005 methodOfAllocation=Time", COSTS, FORECASTS);

        assertThat(text(new WhatIf(records, budgets, service.engine).of(CLERK, id, JUNE)))
                .isEqualTo("""
                    bills
                    party,before,after,change
                    A,24480.00,23040.00,-1440.00
                    B,8640.00,7920.00,-720.00
                    C,720.00,360.00,-360.00
                    T,-28800.00,-28800.00,0.00
                    charges
                    party,charge,before,after,change
                    A,GMC_CONTROL_AREA,2880.00,1440.00,-1440.00
                    B,GMC_CONTROL_AREA,1440.00,720.00,-720.00
                    C,GMC_CONTROL_AREA,720.00,360.00,-360.00
                    """);
        assertThat(disallowed(
                        () -> open(CLERK, Procedure.BUDGET, "year=2004 methodOfAllocation=Time", COSTS, FORECASTS)))
                .startsWith("The months before 2004-07-01 have been invoiced");
    }

    @Test
    void aBudgetIsNotTriedOnANodalMonth() {
        long id = open(CLERK, Procedure.BUDGET, "year=2005 methodOfAllocation=Time", COSTS, FORECASTS);
        imported(MarketTables.nodal(JULY).only(Table.MARKET, Table.LMPS));

        assertThat(disallowed(() -> new WhatIf(records, budgets, service.engine).of(CLERK, id, JULY)))
                .isEqualTo("2004-07 is under the nodal tariff, whose rates do not come from a budget.");
    }

    @Test
    void aQuarterlyAdjustmentTakesItsVolumeFromTheInvoicedMonths() {
        long id = enact(open(CLERK, Procedure.QUARTERLY_ADJUSTMENT, "from=2004-10-01 service=control_area"));

        assertThat(sheetsOf(id)).isEqualTo("""
            review
            service,months,actual_mwh,forecast_mwh,estimate_mwh,change_percent,rate,proposed_rate
            control_area,1,5040,500.000000,60480,11996.0000,1.00000,0.00827
            rates
            from,service,cost_share,carryover,forecast_mwh,rate
            2004-10-01,control_area,,,60480,0.00827
            """);
        assertThat(rate(GmcService.CONTROL_AREA, "2004-10-01")).isEqualByComparingTo("0.00827");
        assertThat(malformed(() -> open(CLERK, Procedure.QUARTERLY_ADJUSTMENT, "from=2004-11-01 service=congestion")))
                .contains("1 April, 1 July or 1 October");
    }

    @Test
    void anAdjustmentIsNotEnactedOverRatesThatHaveChangedSinceItsDraft() {
        long id = open(CLERK, Procedure.GMC_ADJUSTMENT, "from=2004-11-01", services("0.25"));
        step(BOARD, id, Move.APPROVE, "");
        step(CLERK, id, Move.FILE, "docket=ER04-1");
        assertThat(sheetsOf(id)).isEqualTo("""
            rates
            from,service,cost_share,carryover,forecast_mwh,rate
            2004-11-01,control_area,0.50000000,0.00,500.000000,1.00000
            2004-11-01,congestion,0.25,250.00,250.000000,2.00000
            2004-11-01,ancillary_energy,0.25000000,0.00,250.000000,1.00000
            before
            from,service,cost_share,carryover,forecast_mwh,rate
            2004-01-01,control_area,0.50000000,0.00,500.000000,1.00000
            2004-01-01,congestion,0.25000000,0.00,250.000000,1.00000
            2004-01-01,ancillary_energy,0.25000000,0.00,250.000000,1.00000
            memorandum
            year,service,amount
            """);

        enact(open(CLERK, Procedure.QUARTERLY_ADJUSTMENT, "from=2004-10-01 service=control_area"));

        assertThat(disallowed(() -> enact(id))).startsWith("The rates that it adjusts have changed");
        assertThat(refused(() -> open(CLERK, Procedure.GMC_ADJUSTMENT, "from=2004-11-01", services("0.3"))))
                .contains("add up to 1.05");
    }

    @Test
    void aFinancialReportCountsTheGmcInTheQuarterOfItsInvoices() {
        String balances = "balances\naccount,description,side,amount\n101,Plant,asset,700";
        assertThat(disallowed(() -> open(CLERK, Procedure.FINANCIAL_REPORT, "quarter=2004-Q3", COSTS, balances)))
                .isEqualTo("2004-Q3 has not ended yet.");
        on("2004-10-01");

        assertThat(sheetsOf(open(CLERK, Procedure.FINANCIAL_REPORT, "quarter=2004-Q3", COSTS, balances)))
                .isEqualTo("""
                    income
                    item,amount
                    gmc_invoiced,5040.00
                    gmc_written_off,0.00
                    interest_earnings,0.00
                    other_revenues,0.00
                    om_expenses,-900.00
                    taxes,0.00
                    penalties,0.00
                    debt_service,-100.00
                    net_income,4040.00
                    balance_sheet
                    side,description,amount
                    asset,Receivable,33840.00
                    asset,101 Plant,700.00
                    total,Total assets,34540.00
                    liability,Payable,28800.00
                    total,Total liabilities,28800.00
                    total,Net assets,5740.00
                    reserves
                    description,opening,added,withdrawn,closing,level
                    Operating and Capital Reserves Account,0.00,0.00,0.00,0.00,
                    Offered against the next Revenue Requirement,0.00,0.00,0.00,0.00,
                    Reserve Account,0.00,0.00,0.00,0.00,
                    costs
                    account,description,item,control_area,congestion,ancillary_energy,total
                    427,Interest,debt_service,100.00,0.00,0.00,100.00
                    561,Dispatching,om_expenses,500.00,200.00,200.00,900.00
                    """);
    }

    private static String services(String congestionsShare) {
        return "services\nservice,cost_share,carryover\ncontrol_area,,\ncongestion," + congestionsShare
                + ",250\nancillary_energy,,";
    }

    private BigDecimal rate(GmcService of, String day) {
        return GmcRates.on(service.inputs.newest().market(), date(day)).get(of).decimal();
    }
}
