package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A's load took 100 MWh too many at noon on 15 July, whose preliminary statement can be disputed through 20 September. */
@QuarkusTest
class DisputeTest extends CycleSteps {
    private static final Object[] ENERGY = {"charge", "UNINSTRUCTED_ENERGY", "hour", 13, "location", "Z"};
    private static final String CORRECTED = "LA,2004-07-15T12:00-07:00,60,91";

    @BeforeEach
    void publishJuly() {
        preliminary(TestMarket.metered(JULY).reading("LA", DAY, "101", "").reading("LB", "2004-07-16", "3", ""));
    }

    @Test
    void aDisputeNamesRealLinesOnceWithAnAmountAndReasons() {
        assertThat(refused(dispute("A", DAY, "300", "charge", "UNINSTRUCTED_ENERGY", "hour", 12, "location", "Z"), 422))
                .contains("no line UNINSTRUCTED_ENERGY in hour 12 at Z");
        assertThat(refused(dispute("A", DAY, "0", ENERGY), 400)).contains("not zero");
        assertThat(refused(dispute("A", DAY, "1.005", ENERGY), 400)).contains("For amount");
        assertThat(refused(
                        post(
                                participant("A"),
                                "/disputes",
                                "tradeDate",
                                DAY,
                                "amount",
                                "1",
                                "reasons",
                                " ",
                                "lines",
                                List.of(fields(ENERGY))),
                        400))
                .contains("Give the reasons");
        assertThat(refused(
                        post(
                                participant("A"),
                                "/disputes",
                                "tradeDate",
                                DAY,
                                "amount",
                                "1",
                                "reasons",
                                "a\0b",
                                "lines",
                                List.of(fields(ENERGY))),
                        400))
                .contains("control character");
        assertThat(refused(post(participant("A"), "/disputes", "amuont", "1"), 400))
                .contains("\"amuont\"");
        assertThat(count("dispute")).isZero();

        assertThat(simultaneously(4, i -> dispute("A", DAY, "300", ENERGY).statusCode()))
                .containsExactlyInAnyOrder(201, 409, 409, 409);
        assertThat(done(dispute("A", DAY, "9", "charge", "SPIN_PAYMENT", "hour", 1, "location", "Z", "missing", true))
                        .getString("lines[0].amount"))
                .isEqualTo("0.00");
    }

    @Test
    void bothSidesSeeOneThreadFromFilingToResolution() {
        long id = done(dispute("A", DAY, "300", ENERGY)).getLong("id");
        byte[] report = {0, -1, 13, 10};

        assertThat(statusAfter(answer(id, "request_information"))).isEqualTo("awaiting_information");
        String href = done(participant("A")
                        .multiPart("file", "<meter>.html", report)
                        .post(API + "/disputes/" + id + "/attachments"))
                .getString("thread[-1].href");
        assertThat(statusAfter(act("A", id, "reply"))).isEqualTo("open");
        assertThat(refused(act("A", id, "escalate"), 409)).contains("is open");
        assertThat(refused(answer(id, "partly_accept", "amount", "300"), 422)).contains("between 0 and the 300.00");
        assertThat(refused(answer(id, "reject", "amount", "300"), 400)).contains("does not take an amount");
        assertThat(statusAfter(answer(id, "partly_accept", "amount", "100"))).isEqualTo("partly_accepted");
        assertThat(statusAfter(act("A", id, "escalate"))).isEqualTo("in_resolution");
        assertThat(done(answer(id, "record_resolution", "amount", "250")).getMap(""))
                .containsEntry("status", "resolved")
                .containsEntry("granted", "250.00");

        assertThat(text(participant("A"), API + "/disputes/" + id)).isEqualTo(text(clerk(), API + "/disputes/" + id));
        assertThat(clerk().get(href)
                        .then()
                        .contentType("application/octet-stream")
                        .header("Content-Disposition", "attachment; filename=\"_meter_.html\"")
                        .extract()
                        .asByteArray())
                .isEqualTo(report);
        assertThat(noticesOf("A", "dispute")).hasSize(3).first().asString().contains("resolved, with 250.00 granted");
        assertThat(rows(clerk(), "/disputes?status=resolved")).hasSize(1);
        assertThat(rows(clerk(), "/disputes?status=open")).isEmpty();
    }

    @Test
    void ifThePartyCannotBeReachedTheFinalStatementGoesOutWithoutItAndPaymentIsDueAsBefore() {
        String invoice = text(participant("A"), API + "/invoices/00000001");
        long id = done(dispute("A", DAY, "300", ENERGY)).getLong("id");
        assertThat(refused(answer(id, "record_unreachable"), 409)).contains("attempt at contact first");
        done(answer(id, "record_contact"));
        done(answer(id, "record_unreachable"));

        JsonPath draft = finalDraft();
        assertThat(draft.getList("undecidedDisputes", Long.class)).containsExactly(id);
        assertThat(rows(clerk(), "/admin/agenda").stream()
                        .filter(task -> task.get("kind").equals("dispute")))
                .extracting("due", "late")
                .containsExactly(tuple("2004-09-27", "yes"));
        release(draft);

        assertThat(read(participant("A"), "/statements/A/" + DAY).getMap(""))
                .containsEntry("stage", "final")
                .containsEntry("net", "837.21");
        assertThat(read(participant("A"), "/disputes/" + id).getString("thread[-1].action"))
                .isEqualTo("pass_over");
        assertThat(text(participant("A"), API + "/invoices/00000001"))
                .as("only its day has passed")
                .isEqualTo(invoice.replace("\"due\"", "\"overdue\""));
        assertThat(count("invoice_batch")).as("no change means no invoice").isOne();
    }

    @Test
    void whatIsGrantedStaysInViewUntilARunHasItsRemedy() {
        long id = done(dispute("A", DAY, "300", ENERGY)).getLong("id");
        done(answer(id, "accept"));
        long draft = finalDraft().getLong("id");
        assertThat(rows(clerk(), "/admin/agenda"))
                .extracting("next")
                .contains("Put right what was granted to A: the dispute is accepted.");

        done(answer(
                id,
                "correct_data",
                "inputVersion",
                done(sendMeterData("A", CORRECTED)).getLong("version")));

        assertThat(read(approver(), "/admin/runs/" + draft).getList("disputesNotCarried", Long.class))
                .containsExactly(id);
        assertThat(rows(clerk(), "/admin/agenda")).extracting("kind").doesNotContain("dispute");
        assertThat(rows(clerk(), "/admin/agenda").get(0).get("next")).contains("older than the newest inputs");
        assertThat(refused(publish(approver(), draft), 409)).contains("put right after this run began");
        assertThat(finalDraft().getList("disputesNotCarried")).isEmpty();
    }

    @Test
    void dataThatIsCorrectedAfterTheFinalStatementStaysOnTheAgendaUntilItIsRerun() {
        long id = done(dispute("A", DAY, "300", ENERGY)).getLong("id");
        release(finalDraft());
        done(answer(id, "accept"));
        assertThat(refused(
                        answer(
                                id,
                                "correct_data",
                                "inputVersion",
                                done(sendMeterData("B", "LB,2004-07-20T12:00-07:00,60,9"))
                                        .getLong("version")),
                        409))
                .contains("nothing new to the inputs of 2004-07-15");

        done(answer(
                id,
                "correct_data",
                "inputVersion",
                done(sendMeterData("A", CORRECTED)).getLong("version")));

        assertThat(rows(clerk(), "/admin/agenda"))
                .extracting("next")
                .contains("Propose a re-run to carry the corrected data to A: the dispute is accepted.");
        release(rerunDraft(JULY));
        assertThat(rows(clerk(), "/admin/agenda")).extracting("kind").doesNotContain("dispute");
        assertThat(read(clerk(), "/disputes/" + id).getString("carriedBy.stage"))
                .isEqualTo("rerun");
    }

    @Test
    void anInvoicedAdjustmentIsReversedSoThatCorrectedDataCanTakeItsPlace() {
        long id = gmcDispute();
        done(answer(id, "accept"));
        done(answer(id, "adjust", "adjustment", fields("kind", "gmc_correction", "tradeDate", DAY)));
        release(finalDraft());
        long version = done(sendMeterData("A", CORRECTED)).getLong("version");
        long draft = rerunDraft(JULY).getLong("id");
        assertThat(refused(publish(approver(), draft), 409)).contains("reverse the adjustment");

        done(answer(
                id, "reverse_adjustment", "adjustment", fields("kind", "gmc_correction", "tradeDate", "2004-08-01")));
        done(answer(id, "correct_data", "inputVersion", version));
        done(publish(approver(), draft));

        assertThat(rows(clerk(), "/admin/adjustments")).extracting("amount").containsExactly("-10.00", "10.00");
        assertThat(read(participant("A"), "/disputes/" + id).getMap(""))
                .containsEntry("credited", "0.00")
                .containsKey("carriedBy");
    }

    @Test
    void anAdjustmentCarriesItsReasonAndShutsOutTheOtherRoute() {
        long id = gmcDispute();
        Map<String, Object> credit = fields("kind", "gmc_correction", "tradeDate", DAY);
        assertThat(refused(answer(id, "adjust", "adjustment", credit), 409)).contains("has 0.00 granted");
        done(answer(id, "accept"));
        assertThat(refused(
                        answer(id, "adjust", "adjustment", fields("kind", "penalty", "tradeDate", "2004-07-31")), 409))
                .contains("8.4.1");

        done(answer(id, "adjust", "adjustment", credit));

        assertThat(refused(answer(id, "adjust", "adjustment", credit), 409))
                .contains("10.00 granted and 10.00 credited");
        assertThat(refused(answer(id, "correct_data", "inputVersion", 2), 409))
                .contains("One error is never credited by both");
        JsonPath draft = finalDraft();
        assertThat(draft.getList("awaitingApproval.rows.flatten().amount")).containsExactly("-10.00");
        release(draft);
        assertThat(read(participant("A"), "/disputes/" + id).getMap("carriedBy"))
                .containsEntry("tradeDate", "2004-07-31")
                .containsEntry("version", 2);
        assertThat(text(participant("A"), API + "/statements/A/2004-07-31/explanations?charge=GMC_CORRECTION"))
                .contains("Dispute " + id + ": So noted.");
        assertThat(rows(participant("A"), "/invoices?stage=final"))
                .extracting("kind", "total")
                .containsExactly(tuple("gmc", "-10.00"));
    }

    @Test
    void aRunThatChangesALineWhichAnAdjustmentHasCreditedIsHeldBack() {
        long id = gmcDispute();
        done(answer(id, "accept"));
        done(answer(id, "adjust", "adjustment", fields("kind", "gmc_correction", "tradeDate", DAY)));
        release(finalDraft());
        done(sendMeterData("A", CORRECTED));

        JsonPath draft = rerunDraft(JULY);
        String publication = "/admin/runs/" + draft.getLong("id") + "/publication";

        assertThat(draft.getList("doubleCredits.lines.flatten()")).containsExactly("GMC_CONTROL_AREA");
        assertThat(refused(post(approver(), publication), 409)).contains("One error is never credited by both");
        assertThat(refused(post(approver(), publication + "?distinct=" + id), 400))
                .contains("Give the reason");
        done(post(approver(), publication + "?reason=Another meter&distinct=" + id));
        assertThat(text(participant("A"), API + "/disputes/" + id))
                .contains("confirm_distinct")
                .doesNotContain("Another meter");
        assertThat(rerunDraft(JULY).getList("doubleCredits")).isEmpty();
    }

    private static long gmcDispute() {
        return done(dispute("A", "2004-07-31", "10", "charge", "GMC_CONTROL_AREA"))
                .getLong("id");
    }

    private static String statusAfter(Response step) {
        return done(step).getString("status");
    }
}
