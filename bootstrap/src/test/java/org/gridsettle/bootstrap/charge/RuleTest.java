package org.gridsettle.bootstrap.charge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.gridsettle.application.table.Table.ADJUSTMENTS;
import static org.gridsettle.application.table.Table.CONGESTION_PRICES;
import static org.gridsettle.application.table.Table.FLOWS;
import static org.gridsettle.application.table.Table.HOLIDAYS;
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

/** Corners that the scenarios do not reach, where files and settings meet the rules. The formulas are tested in the domain. */
class RuleTest {
    private static final String NOON = "2004-07-15T12:00-07:00";

    private final TestMarket market = TestMarket.quiet("2004-07");

    @Test
    void aLineIsFlaggedOnlyForThePartysOwnEstimates() {
        Settlement settled = market.with(METER, "LB," + NOON + ",60,3,actual", "LC," + NOON + ",60,3,estimated")
                .with(PRICES, "Z," + NOON + ",60,10", "Y," + NOON + ",60,10")
                .settle();

        assertThat(settled.lines("UNINSTRUCTED_ENERGY", "party", "estimated")).containsExactly("B no", "C yes");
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
    void aMustOfferRowThatIsShorterThanAnIntervalCostsItsOwnMinutes() {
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
