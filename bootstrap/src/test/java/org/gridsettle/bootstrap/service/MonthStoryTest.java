package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.stream.LongStream;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.invoice.Numbering;
import org.junit.jupiter.api.Test;

/** The life of one month. Energy costs $30, and each of three loads is scheduled to take 1 MWh an hour. */
@QuarkusTest
class MonthStoryTest extends CycleSteps {
    private final TestMarket market = TestMarket.metered(JULY).reading("LA", DAY, "101", "estimated");

    @Test
    void aMonthGoesFromAnEstimateToARerunAYearLater() {
        theDataArrivesWithAnEstimate();
        preliminaryStatementsGoOutAsTheyFallDue();
        long dispute = aPartyDisputesTheEstimateAndSendsItsReading();
        thePreliminaryInvoicesStillBillTheEstimate();
        finalStatementsCarryTheCorrection(dispute);
        assertBilledAsSettled(market);
        aYearLaterTheBoardOrdersARerun();
        assertBilledAsSettled(market);

        assertThat(rows(clerk(), "/invoices"))
                .extracting("invoice")
                .isEqualTo(LongStream.rangeClosed(1, count("invoice"))
                        .mapToObj(Numbering::serial)
                        .toList());
        assertThat(rows(auditor(), "/admin/audit?subject=dispute " + dispute))
                .extracting("actor")
                .containsExactly("A", "clerk", "clerk");
    }

    private void theDataArrivesWithAnEstimate() {
        on("2004-08-02");
        imported(market);

        assertThat(rows(clerk(), "/admin/readiness?month=2004-07"))
                .extracting("kind", "subject", "first")
                .containsExactly(tuple("estimate", "LA", "2004-07-15T12:00-07:00"));
        assertThat(whatFallsDue()).isEmpty();
    }

    private void preliminaryStatementsGoOutAsTheyFallDue() {
        on("2004-08-25");
        assertThat(whatFallsDue()).containsExactly("preliminary 2004-07-01 2004-07-01");

        // The service is down for two weeks, and one round makes up for it.
        on("2004-09-08");
        assertThat(whatFallsDue()).containsExactly("preliminary 2004-07-02 2004-07-15");

        // 100 MWh at $30, of which neutrality gives A back 124 parts in 172.
        assertThat(read(participant("A"), "/statements/A/" + DAY).getMap(""))
                .containsEntry("net", "837.21")
                .containsEntry("issueDate", "2004-09-08")
                .containsEntry("disputeBy", "2004-09-20");
        assertThat(count("invoice")).isZero();
    }

    private long aPartyDisputesTheEstimateAndSendsItsReading() {
        on("2004-09-10");
        assertThat(text(participant("A"), API + "/statements/A/" + DAY + "/explanations?charge=UNINSTRUCTED_ENERGY"))
                .contains(
                        "{\"name\":\"metered, LA, 2004-07-15T12:00-07:00\",\"value\":\"101.000000\",\"operation\":\"given\",\"estimated\":true}");
        long dispute = done(dispute("A", DAY, "300.00", "charge", "UNINSTRUCTED_ENERGY", "hour", 13, "location", "Z"))
                .getLong("id");
        long version =
                done(sendMeterData("A", "LA,2004-07-15T12:00-07:00,60,91")).getLong("version");
        market.reading("LA", DAY, "91", "");

        done(answer(dispute, "accept"));
        assertThat(done(answer(dispute, "correct_data", "inputVersion", version))
                        .getMap(""))
                .containsEntry("granted", "300.00")
                .doesNotContainKey("carriedBy");
        return dispute;
    }

    private void thePreliminaryInvoicesStillBillTheEstimate() {
        on("2004-09-23");
        assertThat(whatFallsDue()).containsExactly("preliminary 2004-07-16 2004-07-31", "final 2004-07-01 2004-07-01");

        // The monthly lines rest on 15 July as it is published: 744 + 100 MWh at $1, and $100 more for the deviation.
        assertThat(rows(participant("A"), "/invoices"))
                .extracting("kind", "stage", "total", "payment_date")
                .containsExactly(
                        tuple("market", "preliminary", "837.21", "2004-09-30"),
                        tuple("gmc", "preliminary", "944.00", "2004-09-30"));
    }

    private void finalStatementsCarryTheCorrection(long dispute) {
        on("2004-09-27");
        assertThat(whatFallsDue()).containsExactly("final 2004-07-02 2004-07-15");

        assertThat(read(participant("A"), "/disputes/" + dispute).getMap("carriedBy"))
                .containsEntry("version", 2)
                .containsEntry("stage", "final");
        JsonPath change = read(participant("A"), "/statements/A/" + DAY + "/comparison");
        assertThat(change.getList("lines.difference")).containsExactly("-300.00", "262.79");
        assertThat(change.getMap("inputs.listed[0]"))
                .containsEntry("before", "101.000000 estimated")
                .containsEntry("after", "91.000000");

        on("2004-10-13");
        assertThat(whatFallsDue()).containsExactly("final 2004-07-16 2004-07-31");
        assertThat(rows(participant("A"), "/invoices?stage=final"))
                .extracting("settled", "billed", "total")
                .containsExactly(tuple("800.00", "837.21", "-37.21"), tuple("924.00", "944.00", "-20.00"));
    }

    private void aYearLaterTheBoardOrdersARerun() {
        on("2005-10-13");
        assertThat(refused(dispute("B", "2004-07-20", "150", "charge", "UNINSTRUCTED_ENERGY", "missing", true), 409))
                .contains("was 2004-10-27", "ask the Board for a re-run");
        done(sendMeterData("B", "LB,2004-07-20T12:00-07:00,60,6"));
        market.reading("LB", "2004-07-20", "6", "");
        long request = done(post(participant("B"), "/rerun-requests", "month", JULY, "reasons", "A meter was misread."))
                .getLong("id");
        done(post(
                board(),
                "/admin/rerun-requests/" + request + "/decision",
                "approved",
                true,
                "reasons",
                "The test report bears it out."));

        JsonPath draft = draft("month", JULY, "stage", "rerun", "rerunRequest", request);
        assertThat(draft.getList("recomputed")).containsExactly("2004-07-20");
        assertThat(draft.getList("effects.collect { it.party + ' ' + it.toInvoice }"))
                .containsExactly("A -46.75", "B 103.50", "C -46.75");
        release(draft);

        assertThat(rows(participant("B"), "/invoices?stage=rerun"))
                .extracting("issue_date", "payment_date", "total")
                .containsExactly(
                        tuple("2005-10-13", "2005-10-20", "93.50"), tuple("2005-10-13", "2005-10-20", "10.00"));
        assertThat(read(participant("B"), "/rerun-requests/" + request).getString("status"))
                .isEqualTo("carried_out");
        assertThat(read(participant("A"), "/statements/A/" + DAY + "?version=1").getString("net"))
                .isEqualTo("837.21");
    }

    /** Two rounds of the scheduler, and an approver who publishes the drafts that they leave. */
    private List<String> whatFallsDue() {
        rounds.catchUp();
        rounds.catchUp();
        List<JsonPath> drafts = read(clerk(), "/admin/runs")
                .getList("items.findAll { it.status != 'published' }.id.sort()", Long.class)
                .stream()
                .map(ServiceTest::ended)
                .toList();
        drafts.forEach(CycleSteps::release);
        return drafts.stream()
                .map(run -> run.getString("stage") + " " + run.getString("from") + " " + run.getString("through"))
                .toList();
    }
}
