package org.gridsettle.bootstrap.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;

/** Nobody handles, as staff, what concerns a party that they act for. */
@QuarkusTest
class SeparationOfDutiesTest extends RateSteps {
    private static final String TOKEN = "00000000-0000-0000-0000-000000000000";

    private static void barred(String party, Response response) {
        assertThat(refused(response, 403)).contains("You act for " + party);
    }

    /** None of these parties' people may propose, release or reject it. Returns it as the clerk proposed it. */
    private static JsonPath concerns(List<String> parties, String kind, Object... terms) {
        JsonPath order = done(propose(kind, terms));
        for (String party : parties) {
            barred(
                    party,
                    post(staffOf(party), "/admin/orders", "kind", kind, "terms", fields(terms), "reason", "Mine"));
            barred(party, approve(staffOf(party), order));
            barred(party, post(staffOf(party), "/admin/orders/" + order.getLong("id") + "/rejection?reason=No"));
        }
        return order;
    }

    private static JsonPath concernsOnly(List<String> parties, String kind, Object... terms) {
        return done(approve(staffOf("T"), concerns(parties, kind, terms)));
    }

    private static Response change(String party, String path, Object... values) {
        return staffOf(party)
                .contentType("application/json")
                .body(fields("values", fields(values), "reason", "Agreed"))
                .put(ADMIN + path);
    }

    private static Response sendAs(String party, String route, Table table, String... rows) {
        String text = new TestMarket(JULY).with(table, rows).files().get(table.fileName());
        return staffOf(party)
                .multiPart("file", table.fileName(), text.getBytes(UTF_8))
                .post(ADMIN + route);
    }

    @Test
    void anOrderConcernsThoseThatItNamesAndThoseWhoseAccountsItMoves() {
        preliminary(roundMarket());
        concernsOnly(
                List.of("D"),
                "bank_details",
                "party",
                "D",
                "name",
                "D",
                "routingNumber",
                "999999992",
                "accountNumber",
                "4");
        concernsOnly(List.of("A"), "prepayment_account", "party", "A", "accountNumber", "77");
        JsonPath security = concernsOnly(
                List.of("A"),
                "security",
                "party",
                "A",
                "form",
                "guarantee",
                "issuer",
                "Example",
                "amount",
                "5",
                "expires",
                "2005-01-01");
        JsonPath release =
                concernsOnly(List.of("A"), "security_release", "reference", "SECURITY" + security.getLong("id"));
        concerns(List.of("A"), "reversal", "entry", release.getLong("steps[0].entry"));
        at(PAYMENT_DATE, "10:00");
        allPayBut("A");

        // B has paid in full, so no entry of the run names it.
        concernsOnly(List.of("A", "B", "D"), "payment_run");
        concernsOnly(List.of("D"), "payout");
        on("2004-10-05");
        concernsOnly(List.of("A", "E"), "write_off", "party", "A");
        done(approve(staffOf("A"), done(propose("transfer", "from", "operating", "to", "reserve", "amount", "1"))));
    }

    @Test
    void aWireConcernsWhoeverItMayBeFrom() {
        preliminary(roundMarket());
        bank(statement()
                .credit("1", "W1", "FROM B EXAMPLE")
                .credit("2", "W2", "NO WORD")
                .debit("3", "W3", "RETURN OF " + invoice("A", "gmc"))
                .bai2());
        Object[] wire = {"amount", "9", "valueDate", "2004-08-19", "bankReference", "W9", "text", invoice("A", "market")
        };

        concernsOnly(List.of("A"), "wire", wire);
        concernsOnly(List.of("B", "C"), "match", "bankEntry", 1, "as", "prepayment", "party", "C");
        concernsOnly(List.of("A"), "match", "bankEntry", 3, "as", "duplicate");
        JsonPath anybodys = done(approve(
                approver(), concerns(List.of("A", "T"), "match", "bankEntry", 2, "as", "iso", "account", "operating")));
        concerns(List.of("A", "T"), "reversal", "entry", anybodys.getLong("steps[0].entry"));
    }

    @Test
    void aChangeToTheInputsConcernsThoseWhoseRowsItChanges() {
        imported(roundMarket().with(Table.ADJUSTMENTS, DAY + ",penalty,A,10,,Late,P1"));
        String noon = DAY + "T12:00-07:00,60,";

        barred(
                "A",
                change("A", "/adjustments/P2", "trade_date", DAY, "kind", "penalty", "party", "A", "amount", "-10"));
        barred("A", change("A", "/adjustments/P1", "trade_date", DAY, "kind", "penalty", "party", "B", "amount", "10"));
        barred("A", change("A", "/resources/LA", "party", "B"));
        barred("A", sendAs("A", "/imports", Table.ADJUSTMENTS, DAY + ",regulation_energy,A,-5"));
        barred("A", sendAs("A", "/withdrawals", Table.ADJUSTMENTS, DAY + ",penalty,A,10,,Late,P1"));
        barred("A", sendAs("A", "/imports", Table.SCHEDULES, "LB," + noon + "2", "LA," + noon + "1001"));
        barred("T", sendAs("T", "/imports", Table.TRANSMISSION, "T,2000-01-01,N,yes,120000,12000"));
        assertThat(count("input_version")).isOne();

        done(sendAs("A", "/imports", Table.ADJUSTMENTS, DAY + ",penalty,A,10,,Late,P1", DAY + ",penalty,B,5,,Late,P3"));
        done(sendAs("A", "/imports", Table.SCHEDULES, "LB," + noon + "2"));
        done(sendAs("A", "/imports", Table.PRICES, "Z," + noon + "31"));
        done(sendMeterData("A", "LA," + noon + "1000"));
    }

    @Test
    void aRunAndWhatFollowsItConcernThePartiesInIt() {
        on("2004-08-20");
        imported(TestMarket.metered(JULY)
                .add("market.csv", "round_invoices,yes,")
                .reading("LA", DAY, "101", "")
                .with(Table.ADJUSTMENTS, DAY + ",penalty,T,10.50"));
        done(put(
                "/parties/N",
                "from",
                "2004-08-01",
                "values",
                fields("name", "N Example", "roles", "SC"),
                "reason",
                "New"));
        done(put(
                "/parties/M",
                "from",
                "2004-08-01",
                "values",
                fields("name", "M Example", "roles", "SC"),
                "reason",
                "New"));
        done(put(
                "/adjustments/P1",
                "values",
                fields("trade_date", "2004-08-02", "kind", "penalty", "party", "M", "amount", "1"),
                "reason",
                "Late"));
        long run = draft("month", JULY).getLong("id");

        barred("C", publish(staffOf("C"), run));
        // M and N join only in August, but publishing July approves M's adjustment.
        barred("M", publish(staffOf("M"), run));
        done(publish(staffOf("N"), run));

        barred("B", post(staffOf("B"), "/admin/rounding/clearings", "from", JULY, "to", JULY));
        long clearing = done(post(clerk(), "/admin/rounding/clearings", "from", JULY, "to", JULY))
                .getLong("id");
        barred("B", post(staffOf("B"), "/admin/rounding/clearings/" + clearing + "/approval"));

        barred("A", post(staffOf("A"), "/admin/rerun-requests", "month", JULY, "reasons", "For us"));
        for (Response asked : List.of(
                post(clerk(), "/admin/rerun-requests", "month", JULY, "reasons", "A doubt"),
                post(participant("A"), "/rerun-requests", "month", JULY, "reasons", "A doubt"))) {
            String decision = "/admin/rerun-requests/" + done(asked).getLong("id") + "/decision";
            barred("A", post(staffOf("A"), decision, "approved", true, "reasons", "Yes"));
            done(post(staffOf("N"), decision, "approved", true, "reasons", "Yes"));
        }

        String dispute = "/disputes/"
                + done(dispute("A", DAY, "300", "charge", "UNINSTRUCTED_ENERGY", "hour", 13, "location", "Z"))
                        .getLong("id");
        barred("A", post(staffOf("A"), "/admin" + dispute + "/actions", "action", "accept", "text", "Yes"));
        barred("A", staffOf("A").multiPart("file", "a.txt", new byte[1]).post(API + dispute + "/attachments"));
        done(post(staffOf("B"), "/admin" + dispute + "/actions", "action", "accept", "text", "Yes"));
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
