package org.gridsettle.bootstrap.charge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.gridsettle.application.table.Table.ADJUSTMENTS;
import static org.gridsettle.application.table.Table.ANCILLARY;
import static org.gridsettle.application.table.Table.ANCILLARY_PRICES;
import static org.gridsettle.application.table.Table.CONGESTION_PRICES;
import static org.gridsettle.application.table.Table.FLOWS;
import static org.gridsettle.application.table.Table.HOLIDAYS;
import static org.gridsettle.application.table.Table.INSTRUCTIONS;
import static org.gridsettle.application.table.Table.METER;
import static org.gridsettle.application.table.Table.MUST_OFFER;
import static org.gridsettle.application.table.Table.PRICES;
import static org.gridsettle.application.table.Table.RESOURCES;
import static org.gridsettle.application.table.Table.SCHEDULES;
import static org.gridsettle.application.table.Table.SHARES;
import static org.gridsettle.application.table.Table.TRANSMISSION;

import org.gridsettle.bootstrap.fixture.Settlement;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The corners of the rules that the scenarios do not reach, with figures that can be checked on paper. */
class RuleTest {
    private static final String NOON = "2004-07-15T12:00-07:00";

    private final TestMarket market = TestMarket.quiet("2004-07");

    @Test
    void aMissingReadingIsItsScheduleAndInstructionsAndBearsLosses() {
        Settlement settled = market.replace("resources.csv", "GA,generator,A,Z,T,,,", "GA,generator,A,Z,T,,,0.9")
                .add("schedules.csv", "GA," + NOON + ",60,80")
                .with(INSTRUCTIONS, "GA," + NOON + ",60,supplemental,20")
                .with(PRICES, "Z," + NOON + ",60,10,7")
                .settle();

        assertThat(settled.lines("INSTRUCTED_ENERGY", "quantity", "amount", "estimated"))
                .containsExactly("-20.000000 -200.00 no");
        assertThat(settled.lines("UNINSTRUCTED_ENERGY", "quantity", "amount", "estimated"))
                .containsExactly("10.000000 100.00 yes");
    }

    @Test
    void aLineIsFlaggedOnlyForThePartysOwnEstimates() {
        Settlement settled = market.with(METER, "LB," + NOON + ",60,3,actual", "LC," + NOON + ",60,3,estimated")
                .with(PRICES, "Z," + NOON + ",60,10", "Y," + NOON + ",60,10")
                .settle();

        assertThat(settled.lines("UNINSTRUCTED_ENERGY", "party", "estimated")).containsExactly("B no", "C yes");
    }

    @Test
    void dustNeedsNoPriceAndStillBearsTheGmc() {
        Settlement settled = market.with(METER, "LB," + NOON + ",60,1.000999").settle();

        assertThat(settled.amounts("UNINSTRUCTED_ENERGY")).isEmpty();
        assertThat(settled.lines("GMC_ANCILLARY_ENERGY", "party", "quantity")).contains("B 0.000999");
    }

    @Test
    void aThousandthOfAMegawattHourIsNoLongerDust() {
        assertThat(market.with(METER, "LB," + NOON + ",60,1.001").settle().refusal())
                .contains("no price for " + NOON);
    }

    @Test
    void aZoneWithNoDemandIsPaidForByAllZones() {
        Settlement settled = market.with(METER, "LA," + NOON + ",60,0", "LB," + NOON + ",60,-1")
                .with(PRICES, "Z," + NOON + ",60,0")
                .with(INSTRUCTIONS, "GA," + NOON + ",60,redispatch,1,30")
                .settle();

        assertThat(settled.lines("GRID_OPERATIONS_CHARGE", "party", "location", "amount"))
                .containsExactly("C Z 30.00");
    }

    @Test
    void aBlackoutIsPaidForByTheWholeMonthsDemand() {
        Settlement settled = market.with(
                        METER,
                        "LA," + NOON + ",60,0",
                        "LB," + NOON + ",60,0",
                        "LC," + NOON + ",60,0",
                        "LC,2004-07-31T00:00-07:00,60,744")
                .with(PRICES, "Z," + NOON + ",60,0", "Y," + NOON + ",60,0", "Y,2004-07-31T00:00-07:00,60,0")
                .with(INSTRUCTIONS, "GA," + NOON + ",60,black_start,10,100")
                .settle();

        assertThat(settled.amounts("BLACK_START_CHARGE")).containsExactly("A 250.00", "B 250.00", "C 500.00");
    }

    @Test
    void selfProvisionCountsUpToTheObligationAndAtHalfForTheGmc() {
        Settlement settled = market.with(ANCILLARY, "GA," + NOON + ",spin,day_ahead,10,30")
                .with(ANCILLARY_PRICES, "Z," + NOON + ",spin,day_ahead,5")
                .settle();

        // A and B each owe 20 MW. A provides its own; B's purchase is billed only as far as the 10 MW bought.
        assertThat(settled.amounts("SPIN_CHARGE")).containsExactly("B 50.00");
        assertThat(settled.lines("GMC_ANCILLARY_ENERGY", "party", "quantity"))
                .containsExactly("A 20.000000", "B 10.000000", "C 0.000000");
    }

    @Test
    void aBuyBackWithNoRequirementIsReturnedByDemand() {
        Settlement settled = market.with(ANCILLARY, "GA," + NOON + ",spin,hour_ahead,-10")
                .with(ANCILLARY_PRICES, "Z," + NOON + ",spin,hour_ahead,5")
                .settle();

        assertThat(settled.amounts("SPIN_PAYMENT")).containsExactly("A 50.00");
        assertThat(settled.amounts("SPIN_CHARGE")).containsExactly("A -25.00", "B -25.00");
    }

    @ParameterizedTest
    @CsvSource({"525, 0.95238", "524.999999, 1.00000", "475, 1.05263", "475.000001, 1.00000"})
    void aQuartersForecastCountsFromExactlyFivePercent(String forecast, String rate) {
        assertThat(market.add("gmc_services.csv", "2004-07-01,control_area," + forecast + ",")
                        .settle()
                        .file("rates.csv"))
                .contains("GMC_CONTROL_AREA,,2004-07-01," + rate);
    }

    /** T alone would charge $1 and U $3; over the whole grid it is $2. */
    @ParameterizedTest
    @CsvSource({"2005, 1.00000, 0.00000", "2004, 1.10000, -0.10000", "1995, 2.00000, -1.00000", "1994, 2.00000, 0.00000"
    })
    void theAccessChargeMovesToOneRateOverTenYears(int transitionYear, String hvac, String transitionCharge) {
        Settlement settled = market.add("market.csv", "transition_year," + transitionYear + ",")
                .add("parties.csv", "U,U Example,PTO")
                .with(TRANSMISSION, "T,1998-01-01,N,yes,1000,1000,,,,,,50", "U,1998-01-01,S,yes,3000,1000,,,,,,50")
                .settle();

        assertThat(settled.file("rates.csv"))
                .contains("HVAC,T,2004-07-01," + hvac, "TRANSITION_CHARGE,T,2004-07-01," + transitionCharge);
    }

    @Test
    void lowVoltageAccessCanBeLeftToThePto() {
        market.replace("resources.csv", "T,yes,low", "T,,low")
                .with(TRANSMISSION, "T,1998-01-01,N,yes,1000,1000,,,,2000");

        assertThat(market.settle().amounts("LV_ACCESS_CHARGE")).containsExactly("A 1488.00");
        assertThat(market.add("market.csv", "bill_low_voltage_access,no,")
                        .settle()
                        .file("lines.csv"))
                .doesNotContain("LV_ACCESS")
                .contains("HV_ACCESS_CHARGE");
    }

    @Test
    void minimumLoadCostsAreAddedExactlyAndRoundedOnce() {
        // Each 5 minutes costs 1/12 of $6.05.
        Settlement settled = market.with(
                        MUST_OFFER,
                        "GA," + NOON + ",5,system,1,1000,0.05",
                        "GA,2004-07-16T12:00-07:00,5,system,1,1000,0.05")
                .settle();

        assertThat(settled.amounts("MIN_LOAD_PAYMENT")).containsExactly("A -1.01");
        assertThat(settled.amounts("MIN_LOAD_REMAINDER")).containsExactly("A 0.34", "B 0.34", "C 0.33");
    }

    @Test
    void linesThatCancelStillGetAnInvoiceAndNoLinesGetNone() {
        Settlement settled = market.with(ADJUSTMENTS, "2004-07-01,penalty,T,5", "2004-07-02,penalty,T,-5")
                .settle();

        assertThat(settled.rows("invoices.csv"))
                .extracting("party", "kind", "total")
                .containsExactly(
                        tuple("A", "gmc", "744.00"),
                        tuple("B", "gmc", "744.00"),
                        tuple("C", "gmc", "744.00"),
                        tuple("T", "market", "0.00"));
    }

    @Test
    void theCalendarsOffsetsAreSettings() {
        Settlement settled = market.add("market.csv", "preliminary_days,1,", "payment_days,2,")
                .with(HOLIDAYS, "2004-08-03")
                .settle();

        assertThat(settled.rows("invoices.csv").get(0))
                .containsEntry("issue_date", "2004-08-02")
                .containsEntry("payment_date", "2004-08-05");
    }

    @Test
    void energyCannotBeWheeledOverThePointOfAnOwnerWithNoFiling() {
        TestMarket wheeling = TestMarket.small()
                .add("parties.csv", "WEST,West Example,PTO")
                .with(SHARES, "point,P,WEST,1")
                .with(RESOURCES, "L1,load,ALDER,NP15,,,,P", "L2,load,BIRCH,SP15,SOUTH", "G1,generator,ALDER,NP15");

        assertThat(wheeling.settle().refusal())
                .contains("transmission.csv, column pto, value \"WEST\"", "no filing in force");
    }

    @Test
    void hoursCountFromMidnightInTheMarketsOwnZone() {
        Settlement settled = market.add("market.csv", "time_zone,Asia/Kolkata,")
                .with(SCHEDULES)
                .with(RESOURCES, "GA,generator,A,Z")
                .with(FLOWS, "A,P,2004-07-14T18:30Z,2")
                .with(CONGESTION_PRICES, "P,2004-07-15T00:00+05:30,3")
                .with(SHARES, "path,P,T,1")
                .settle();

        assertThat(settled.lines("USAGE_CHARGE", "trade_date", "hour", "amount"))
                .containsExactly("2004-07-15 1 6.00");
    }

    @Test
    void rowsOfOtherMonthsAreNotSettled() {
        String alone = market.settle().file("lines.csv");

        assertThat(market.with(METER, "LA,2004-08-01T00:00-07:00,60,999", "LA,2004-07-01T06:00Z,60,999")
                        .with(ADJUSTMENTS, "2004-08-01,penalty,A,5")
                        .settle()
                        .file("lines.csv"))
                .isEqualTo(alone);
    }
}
