package org.gridsettle.application.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.RateSteps;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.trading.MustOffer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The ISO has recorded half an hour of GA from noon on 15 July, and A claims that whole hour and the next. */
class ClaimsTest extends RateSteps {
    private static final String HOURS = """
            hours
            resource,trade_date,hour,minutes,min_load_mw,heat_rate,gas_price
            GA,2004-07-15,14,60,50,10000,5
            GA,2004-07-15,13,60,50,10000,5
            """;

    @BeforeEach
    void july() {
        imported(MarketTables.quiet(JULY).add(Table.MUST_OFFER, "GA," + NOON + ",30,local,50,10000,4.5,,120"));
    }

    @Test
    void aDecisionCorrectsTheClaimAndKeepsWhatTheIsoHadFound() {
        long id = open(participant("A"), Procedure.CLAIM, "month=2004-07", HOURS);
        step(CLERK, id, Move.DECIDE, "cause=local", "eligible\nresource,trade_date,hour,minutes\nGA,2004-07-15,13,45");
        assertThat(sheetsOf(id)).isEqualTo("""
            hours
            resource,trade_date,hour,minutes,min_load_mw,heat_rate,gas_price
            GA,2004-07-15,13,60,50,10000,5
            GA,2004-07-15,14,60,50,10000,5
            eligible
            resource,trade_date,hour,minutes,min_load_mw,heat_rate,gas_price,cause,constrained_zone,avoided_cost,real_time
            GA,2004-07-15,13,45,50,10000,5,local,,120.00000,no
            comparison
            resource,trade_date,hour,minutes,recorded_minutes,recorded_cause,metered_mwh,finding
            GA,2004-07-15,13,60,30,local,0.000000,recorded with minutes 30, gas_price 4.5
            GA,2004-07-15,14,60,0,,0.000000,not recorded
            cost
            item,amount
            claimed,5600.00
            eligible,2100.00
            already_recorded,1275.00
            """);

        enact(id);

        assertThat(service.inputs.newest().results().apply(DAY).mustOffers())
                .extracting(
                        MustOffer::minutes, offer -> offer.terms().avoidedCost().intValueExact())
                .containsExactly(tuple(45, 120));
    }

    @Test
    void onlyOnesOwnGeneratorIsClaimedAndOnlyInTime() {
        assertThat(refused(() -> open(participant("B"), Procedure.CLAIM, "month=2004-07", HOURS)))
                .contains("a generator that was yours on 2004-07-15");
        assertThat(disallowed(() -> open(participant("T"), Procedure.CLAIM, "month=2004-07", HOURS)))
                .startsWith("Only a Scheduling Coordinator");
        on("2004-08-21");
        assertThat(disallowed(() -> open(participant("A"), Procedure.CLAIM, "month=2004-07", HOURS)))
                .contains("were due by 2004-08-20");
    }

    @Test
    void aNodalMonthHasNothingToClaim() {
        imported(MarketTables.of(Table.MARKET, "tariff,nodal,2004-08-01"));
        on("2004-09-03");

        assertThat(disallowed(
                        () -> open(participant("A"), Procedure.CLAIM, "month=2004-08", HOURS.replace("-07-", "-08-"))))
                .isEqualTo("2004-08 is under the nodal tariff, which has no Minimum Load Costs to claim.");
    }
}
