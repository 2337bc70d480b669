package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RoundingTest extends CycleSteps {
    private static final String CLEARINGS = "/admin/rounding/clearings";

    @Test
    void roundingGathersInItsAccountAndIsClearedOnceByMeasuredDemand() {
        TestMarket market = TestMarket.metered(JULY)
                .add("market.csv", "round_invoices,yes,")
                .reading("LA", DAY, "101", "")
                .with(Table.ADJUSTMENTS, DAY + ",penalty,T,10.50");
        preliminary(market);

        // Exactly, they come to 837.21, -418.61, -418.60 and 10.50.
        assertThat(rows(clerk(), "/invoices?kind=market"))
                .extracting("total")
                .containsExactly("837.00", "-419.00", "-419.00", "11.00");
        assertThat(market.settle().rows("invoices.csv")).extracting("total").contains("837.00", "11.00");
        assertThat(read(clerk(), "/admin/rounding").getString("balance")).isEqualTo("-0.50");

        JsonPath clearing = done(post(as("both", "clerk"), CLEARINGS, "from", JULY, "to", JULY));
        long rival = done(post(clerk(), CLEARINGS, "from", "2004-01", "to", "2004-12"))
                .getLong("id");
        String approval = CLEARINGS + "/" + clearing.getLong("id") + "/approval";
        // By 844, 744 and 744 MWh.
        assertThat(clearing.getList("shares.amount")).containsExactly("0.18", "0.16", "0.16");
        assertThat(refused(post(as("both", "approver"), approval), 403)).contains("their own work");
        assertThat(simultaneously(4, i -> post(approver(), approval).statusCode()))
                .containsExactlyInAnyOrder(201, 409, 409, 409);
        assertThat(refused(post(approver(), CLEARINGS + "/" + rival + "/approval"), 409))
                .contains("already been cleared");
        assertThat(read(clerk(), "/admin/rounding").getMap(""))
                .containsEntry("balance", "-0.50")
                .containsEntry("uncleared", "0.00");

        // The difference is from the exact amounts, and each share goes on the next market invoice.
        done(sendMeterData("A", "LA,2004-07-15T12:00-07:00,60,91"));
        release(finalDraft());
        String next = "/invoices/"
                + rows(participant("A"), "/invoices?stage=final").get(0).get("invoice");
        assertThat(rows(participant("A"), next))
                .extracting("charge", "amount")
                .containsExactly(
                        tuple("UNINSTRUCTED_ENERGY", "-300.00"),
                        tuple("NEUTRALITY", "262.79"),
                        tuple("ROUNDING_SHARE", "0.18"),
                        tuple("ROUNDING", "0.03"));
        assertThat(pdf(participant("A"), API + next))
                .contains("To the nearest whole dollar 0.03", "Invoice total -37.00");
        JsonPath account = read(clerk(), "/admin/rounding");
        assertThat(account.getList("unbilledShares")).isEmpty();
        assertThat(sql.list(
                        "select (select sum(total) from invoice) - (select sum(net) from statement where version = 2)",
                        row -> row.getBigDecimal(1).toPlainString()))
                .containsExactly(account.getString("balance"));
    }

    @Test
    void withTheSettingOffThereIsNothingToClear() {
        preliminary(TestMarket.metered(JULY).reading("LA", DAY, "101", ""));

        assertThat(read(clerk(), "/admin/rounding").getString("balance")).isEqualTo("0.00");
        assertThat(refused(post(clerk(), CLEARINGS, "from", JULY, "to", JULY), 409))
                .contains("no rounding left");
    }
}
