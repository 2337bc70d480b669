package org.gridsettle.bootstrap.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A token's parties bar its bearer from their business, and each refusal is recorded. The use cases' own tests have the rest. */
@QuarkusTest
class SeparationOfDutiesTest extends RateSteps {
    private static final String TOKEN = "00000000-0000-0000-0000-000000000000";

    private static void barred(String party, Response response) {
        assertThat(refused(response, 403)).contains("You act for " + party);
    }

    @Test
    void aProceedingConcernsItsPartyAndThoseThatObject() {
        on("2004-08-10");
        imported(steadyMarket(2004).add("resources.csv", "GA,generator,A,Z,T"));
        Map<String, Object> terms = requirement("2005-01-01", "130000", "docket", "ER04-1");
        long filing = submit("T", "ferc_filing", terms);
        done(partyStep("U", filing, "object"));
        long claim = done(participant("A")
                        .multiPart("term", "month=" + JULY)
                        .multiPart(
                                "file",
                                "hours.csv",
                                ("resource,trade_date,hour,minutes,min_load_mw,heat_rate,gas_price\nGA," + DAY
                                                + ",13,60,10,10000,4")
                                        .getBytes(UTF_8))
                        .post(API + "/claims"))
                .getLong("id");
        terms.put("party", "T");

        barred("T", post(staffOf("T"), "/admin/proceedings", "kind", "ferc_order", "terms", terms));
        barred("T", step(staffOf("T"), filing, "record_order", "docket", "ER04-1", "effective", "2005-01-01"));
        barred("U", step(staffOf("U"), filing, "reject"));
        barred("A", step(staffOf("A"), claim, "decide", "cause", "local"));
        done(step(staffOf("B"), claim, "decide", "cause", "local"));
        barred("A", step(staffOf("A"), claim, "enact"));
        done(step(staffOf("U"), claim, "enact"));
    }

    @Test
    void eachRefusedAttemptIsInTheAuditTrail() {
        imported(roundMarket());
        JsonPath order = done(
                propose("bank_details", "party", "D", "name", "D", "routingNumber", "999999992", "accountNumber", "4"));

        approve(staffOf("D"), order);
        approve(as("clerk", "clerk", "approver"), order);
        staffOf("D")
                .cookie("gridsettle_csrf", TOKEN)
                .multiPart("csrf", TOKEN)
                .multiPart("do", "release")
                .header("HX-Request", "true")
                .post("/orders/1");
        done(approve(approver(), order));
        approve(approver(), order);
        sendFile(participant("A"), "/bank-files", "01,");
        propose("bank_details", "party", "D", "name", "D", "routingNumber", "999999992", "accountNumber", "7654321!");
        clerk().urlEncodingEnabled(false).post(ADMIN + "/orders/%00/approval");
        participant("A").get(ADMIN + "/orders/1").then().statusCode(403);
        bearing("junk").post(ADMIN + "/orders/1/approval").then().statusCode(401);

        List<Map<String, String>> trail = rows(auditor(), "/admin/audit?act=refused");
        String approval = "POST /api/v1/admin/orders/1/approval: ";
        assertThat(trail)
                .extracting("actor", "subject", "detail")
                .startsWith(
                        tuple("of-D", "order 1", approval + 403),
                        tuple("clerk", "order 1", approval + 403),
                        tuple("of-D", "order 1", "POST /orders/1: 403"),
                        tuple("approver", "order 1", approval + 409),
                        tuple("A", ADMIN + "/bank-files", "POST /api/v1/admin/bank-files: 403"),
                        tuple("clerk", ADMIN + "/orders", "POST /api/v1/admin/orders: 400"))
                .hasSize(7);
        assertThat(trail.get(0).get("reason")).startsWith("You act for D");
        assertThat(trail.toString()).doesNotContain("7654321");
    }
}
