package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.bootstrap.service.PortalTest.form;
import static org.gridsettle.bootstrap.service.PortalTest.words;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;

/** What waits for each role, and that it goes once it is done. */
@QuarkusTest
class MyTasksTest extends CycleSteps {

    @Test
    void aDraftGoesFromTheClerkToTheApproverAndComesBackWithItsReason() {
        imported(TestMarket.metered(JULY).reading("LA", DAY, "101", ""));
        on("2004-09-24");
        assertThat(tasksOf(clerk()))
                .containsOnlyOnce("Settle the preliminary statements of July 2004")
                .contains("late");

        long run = ended(done(post(clerk(), "/admin/runs", "month", JULY)).getLong("id"))
                .getLong("id");
        assertThat(tasksOf(clerk())).doesNotContain("Settle the");
        assertThat(words(clerk(), "/")).contains("Waiting for others", "Publish the preliminary statements");
        assertThat(tasksOf(approver()))
                .contains(
                        "Publishing issues the preliminary statements of July 2004, with invoices that bill 3 parties $2,432.00.",
                        "From clerk.");
        assertThat(tasksOf(as("clerk", "approver"))).as("the preparer").doesNotContain("Publish");

        form(approver())
                .multiPart("do", "reject")
                .multiPart("reason", "LA is <b>misread")
                .post("/runs/" + run)
                .then()
                .statusCode(303);

        assertThat(tasksOf(approver())).contains("Nothing is waiting for you");
        assertThat(tasksOf(clerk())).contains("Rejected by approver", "LA is &lt;b&gt;misread", "Start again");
        JsonPath rejected = read(clerk(), "/admin/runs/" + run);
        assertThat(rejected.getString("status")).isEqualTo("superseded");
        assertThat(rejected.getMap("rejection"))
                .containsEntry("by", "approver")
                .containsEntry("reason", "LA is <b>misread");
        assertThatThrownBy(() -> sql.update(
                        "insert into publication (run, actor_id, actor_name, published_at) values (?, 'x', 'x', now())",
                        run))
                .hasStackTraceContaining("decided the other way");
    }

    @Test
    void aDisputeIsTheTaskOfWhoeverIsToSpeakNext() {
        preliminary(TestMarket.metered(JULY).reading("LA", DAY, "101", ""));
        long dispute = done(dispute("A", DAY, "300", "charge", "UNINSTRUCTED_ENERGY", "hour", 13, "location", "Z"))
                .getLong("id");
        assertThat(tasksOf(clerk())).contains("Answer dispute " + dispute + " of A", "It claims $300.00");

        answer(clerk(), dispute, "request_information");
        assertThat(tasksOf(clerk())).doesNotContain("dispute");
        assertThat(tasksOf(participant("A"))).contains("Reply to the ISO on dispute " + dispute);
        assertThat(tasksOf(participant("B"))).doesNotContain("Reply");

        answer(participant("A"), dispute, "reply");
        answer(clerk(), dispute, "accept");
        assertThat(tasksOf(participant("A"))).doesNotContain("Reply");
        assertThat(tasksOf(clerk()))
                .contains("Put dispute " + dispute + " of A right")
                .doesNotContain("Answer dispute");

        long version =
                done(sendMeterData("A", "LA,2004-07-15T12:00-07:00,60,91")).getLong("version");
        assertThat(text(clerk(), "/disputes/" + dispute))
                .contains("<option value=\"" + version + "\">Version " + version + ", from ");
    }

    @Test
    void aPartysTasksComeByDeadlineEachWithItsOwnAmount() {
        preliminary(TestMarket.metered(JULY).reading("LA", DAY, "101", ""));

        assertThat(tasksOf(participant("A")))
                .containsSubsequence(
                        "Check 31 statements of July 2004",
                        "30 Sep 2004 Pay $837.21 of invoice",
                        "30 Sep 2004 Pay $944.00 of invoice");
    }

    @Test
    void aRerunGoesFromTheBoardToAClerk() {
        preliminary(TestMarket.metered(JULY));
        release(finalDraft());
        long request = done(post(participant("A"), "/rerun-requests", "month", JULY, "reasons", "Our meter"))
                .getLong("id");
        assertThat(tasksOf(board())).contains("Decide on a re-run of July 2004");
        assertThat(tasksOf(auditor())).contains("Nothing waits for an auditor");
        participant("B").get("/reruns/" + request).then().statusCode(404);

        form(board())
                .multiPart("do", "approve")
                .multiPart("reasons", "Agreed")
                .post("/reruns/" + request)
                .then()
                .statusCode(303);

        assertThat(tasksOf(board())).contains("Nothing is waiting for you");
        assertThat(tasksOf(clerk())).contains("Settle the re-run of July 2004");
    }

    @Test
    void aClearingSaysWhatItDoesAndItsPreparerSeesWhyItWasRejected() {
        preliminary(TestMarket.metered(JULY)
                .add("market.csv", "round_invoices,yes,")
                .reading("LA", DAY, "101", "")
                .with(Table.ADJUSTMENTS, DAY + ",penalty,T,10.50"));
        String page = "/approvals/clearings/"
                + done(post(clerk(), "/admin/rounding/clearings", "from", JULY, "to", JULY))
                        .getLong("id");
        assertThat(words(approver(), page))
                .contains(
                        "Approving bills 3 parties $0.50 on their next invoices, to clear the rounding of July 2004.");
        participant("A").get(page).then().statusCode(403);

        form(approver())
                .multiPart("do", "reject")
                .multiPart("reason", "Wait for August")
                .post(page)
                .then()
                .statusCode(303);

        assertThat(tasksOf(approver())).doesNotContain("rounding");
        assertThat(words(clerk(), "/")).contains("Clearing of the rounding account Wait for August approver");
    }

    @Test
    void aCalendarWaitsForTheApproverOnceCommentsHaveClosed() {
        imported(TestMarket.quiet(JULY));
        on("2004-10-01");
        done(post(clerk(), "/admin/calendars/2005/drafts"));
        done(post(clerk(), "/admin/calendars/2005/posting"));
        assertThat(tasksOf(approver())).doesNotContain("Calendar");
        assertThat(tasksOf(participant("A"))).contains("Comment on the Payments Calendar for 2005");

        on("2004-10-28");
        assertThat(tasksOf(approver())).contains("Make the Payments Calendar for 2005 final");
        form(approver())
                .multiPart("do", "reject")
                .multiPart("reason", "A holiday is missing")
                .post("/calendar/2005")
                .then()
                .statusCode(303);

        assertThat(tasksOf(approver())).doesNotContain("Calendar");
        assertThat(tasksOf(clerk())).contains("Draft the Payments Calendar for 2005 again", "A holiday is missing");
    }

    private static void answer(RequestSpecification who, long dispute, String action) {
        form(who)
                .multiPart("do", action)
                .multiPart("text", "So")
                .post("/disputes/" + dispute)
                .then()
                .statusCode(303);
    }

    private static String tasksOf(RequestSpecification who) {
        String page = text(who, "/");
        int start = page.indexOf("id=\"own-tasks\"");
        return page.substring(start, page.indexOf("</section>", start))
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ");
    }
}
