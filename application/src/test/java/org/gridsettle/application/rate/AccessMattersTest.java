package org.gridsettle.application.rate;

import static org.assertj.core.api.Assertions.assertThat;

import org.gridsettle.application.fixture.RateSteps;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.proceeding.Procedure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** June was invoiced at $10 on 2,880 MWh, and FERC then orders $9. The sheets' names and columns are stored, and part of the API. */
class AccessMattersTest extends RateSteps {
    private static final String REFUND = "party=T docket=ER04-2 from=2004-06 through=2004-06 interest=20 method=";

    private long order;

    @BeforeEach
    void aLowerRequirementIsOrdered() {
        juneIsInvoiced();
        order = enact(
                open(
                        CLERK,
                        Procedure.FERC_ORDER,
                        "party=T docket=ER04-2 effective=2004-06-01 tacArea=AREA original=yes existingHvTrr=324000 grossLoadMwh=36000"));
    }

    @Test
    void anOrderEntersTheRatesAfterTheInvoicedMonths() {
        assertThat(sheetsOf(order)).isEqualTo("""
            figures
            term,value
            existingHvTrr,324000.00
            newHvTrr,0.00
            standbyRevenue,0.00
            lvTrr,0.00
            costShiftCap,0.00
            gmcIncrease,0.00
            grossLoadMwh,36000
            period
            owner,effective,in_rates_from,until
            T,2004-06-01,2004-07-01,
            """);
    }

    @Test
    void aTrueUpCarriesTheDifferenceAndARefundDraftedBesideItGoesStale() {
        long refund = open(CLERK, Procedure.REFUND, REFUND + "invoice");
        long trueUp = enact(open(CLERK, Procedure.ACCESS_TRUE_UP, "through=2004-06"));

        assertThat(sheetsOf(trueUp)).isEqualTo("""
            carried
            pto,voltage,difference,yearly_amount,from,until
            T,high,-2880.00,-5760.00,2004-07-01,2005-01-01
            months
            pto,month,voltage,billed,recalculated,left_to_rerun,settled_before,difference,own_charges
            T,2004-06,high,28800.00,25920.00,0.00,0.00,-2880.00,0.00
            """);
        assertThat(service.inputs
                        .newest()
                        .market()
                        .filingsOn(date("2004-07-01"))
                        .get(0)
                        .hvTrba())
                .isEqualTo(dollars("-5760"));
        assertThat(disallowed(() -> enact(refund))).startsWith("T has nothing to refund");
    }

    @Test
    void aRefundIsInvoicedToThePtoAndCreditedToThePayers() {
        assertThat(sheetsOf(enact(open(CLERK, Procedure.REFUND, REFUND + "invoice"))))
                .isEqualTo("""
                    refund
                    pto,voltage,amount
                    T,high,2900.00
                    payees
                    party,voltage,amount
                    A,high,2175.00
                    B,high,725.00
                    months
                    pto,month,voltage,billed,recalculated,left_to_rerun,settled_before,difference,own_charges
                    T,2004-06,high,28800.00,25920.00,0.00,0.00,-2880.00,0.00
                    invoices
                    party,invoice,payment_date,total
                    A,00000007,2004-08-27,-2175.00
                    B,00000008,2004-08-27,-725.00
                    T,00000009,2004-08-27,2900.00
                    """);
    }

    @Test
    void aRefundThroughTheBalancingAccountShowsOnItsStatement() {
        enact(open(CLERK, Procedure.REFUND, REFUND + "balancing_account"));

        assertThat(text(new BalancingAccounts(records).statement(participant("T"), new PartyId("T"))))
                .isEqualTo("""
                    high_voltage
                    month,credits,refunds,returned_in_rates,balance
                    opening,,,,0.00
                    2004-06,0.00,0.00,0.00,0.00
                    2004-08,0.00,2900.00,0.00,2900.00
                    low_voltage
                    month,credits,refunds,returned_in_rates,balance
                    opening,,,,0.00
                    2004-06,0.00,0.00,0.00,0.00
                    """);
    }

    @Test
    void aTrueUpAndARevisionWaitForTheirMonths() {
        assertThat(malformed(() -> open(CLERK, Procedure.ACCESS_TRUE_UP, "through=2004-05")))
                .contains("a June or a December");
        assertThat(disallowed(
                        () -> open(CLERK, Procedure.TRBA_REVISION, "party=T year=2005 highForecast=0 lowForecast=0")))
                .isEqualTo("2004-09 has not been invoiced yet.");
    }
}
