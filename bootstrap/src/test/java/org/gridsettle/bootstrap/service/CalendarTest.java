package org.gridsettle.bootstrap.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CalendarTest extends CycleSteps {
    private static final String KEEPING = "/admin/calendars/2004";

    @Test
    void aCalendarIsDraftedPostedCommentedOnAndMadeFinalAndThenBinds() {
        on("2003-09-02");
        imported(TestMarket.metered(JULY));
        rounds.catchUp();
        rounds.catchUp();
        assertThat(read(clerk(), "/calendars/2004?edition=draft").getList("steps.by"))
                .containsExactly("scheduler");
        assertThat(refused(participant("A").get(API + "/calendars/2004?edition=posted"), 404))
                .contains("no posted calendar");
        assertThat(refused(participant("A").get(API + "/calendars/2004?edition=draft"), 403))
                .contains("clerk");
        assertThat(refused(post(approver(), KEEPING + "/approval"), 409)).contains("first be posted");

        on("2003-10-01");
        assertThat(done(post(clerk(), KEEPING + "/posting")).getString("commentsUntil"))
                .isEqualTo("2003-10-15");
        on("2003-10-15");
        done(post(participant("A"), "/calendars/2004/comments", "text", "=Too soon"));
        assertThat(refused(post(approver(), KEEPING + "/approval"), 409))
                .contains("open to comments through 2003-10-15");
        on("2003-10-16");
        assertThat(refused(post(participant("B"), "/calendars/2004/comments", "text", "x"), 409))
                .contains("closed on 2003-10-15");
        assertThat(rows(clerk(), "/calendars/2004/comments")).extracting("text").containsExactly("'=Too soon");

        done(move(DAY, "preliminary_statement", "2004-09-10", "As A asked"));
        assertThat(dateOf(DAY, "preliminary_statement")).isEqualTo("2004-09-08");
        assertThat(refused(post(as("clerk", "approver"), KEEPING + "/approval"), 403))
                .contains("you drafted");
        assertThat(simultaneously(
                        4, i -> post(approver(), KEEPING + "/approval").statusCode()))
                .containsExactlyInAnyOrder(201, 409, 409, 409);
        assertThat(noticesOf("T", "calendar")).containsExactly("The Payments Calendar for 2004 is final, and binding.");

        // New offsets do not move a final calendar.
        preliminary(new TestMarket(JULY).with(Table.MARKET, "preliminary_days,30"));
        assertThat(read(clerk(), "/statements/A/" + DAY).getMap(""))
                .containsEntry("issueDate", "2004-09-10")
                .containsEntry("disputeBy", "2004-09-22");
        assertThat(read(clerk(), "/invoices/00000001").getString("issueDate")).isEqualTo("2004-09-23");
    }

    @Test
    void aRevisionNeedsAReasonKeepsThePastAndIsNoticedToAll() {
        on("2003-10-01");
        imported(TestMarket.metered(JULY));
        done(post(clerk(), KEEPING + "/drafts"));
        done(post(clerk(), KEEPING + "/posting"));
        on("2003-11-03");
        assertThat(rows(clerk(), "/admin/agenda"))
                .extracting("kind", "due", "late")
                .containsExactly(tuple("final_calendar", "2003-10-31", "yes"));
        done(post(approver(), KEEPING + "/approval"));
        assertThat(rows(clerk(), "/admin/agenda")).isEmpty();

        on("2004-09-01");
        imported(new TestMarket(JULY).with(Table.MARKET, "payment_days,7"));
        assertThat(refused(post(clerk(), KEEPING + "/drafts"), 400)).contains("reason for the revision");
        assertThat(refused(move("2004-01-05", "final_statement", "2004-09-10", "x"), 422))
                .contains("does not change the past");
        done(post(clerk(), KEEPING + "/drafts", "reason", "FERC has approved seven days."));
        on("2004-09-22");
        assertThat(refused(post(approver(), KEEPING + "/approval"), 409)).contains("has passed. Draft it again.");
        done(post(clerk(), KEEPING + "/drafts", "reason", "FERC has approved seven days."));
        done(post(approver(), KEEPING + "/approval"));

        assertThat(List.of(dateOf("2004-01", "preliminary_payment"), dateOf(JULY, "preliminary_payment")))
                .containsExactly("2004-04-01", "2004-10-04");
        assertThat(Stream.of("A", "B", "C", "T")
                        .map(party -> noticesOf(party, "calendar").get(0)))
                .containsOnly("The final Payments Calendar for 2004 has been revised. FERC has approved seven days.");
    }

    @Test
    void aMoveMustBeToABusinessDayAndKeepTheOrder() {
        assertThat(refused(move(DAY, "final_statement", "2004-10-11", "x"), 422))
                .contains("a Business Day");
        assertThat(refused(move(DAY, "final_statement", "2004-09-10", "x"), 422))
                .contains("before the dispute_deadline of 2004-07-15 on 2004-09-20");
        assertThat(refused(move("2005-07", "final_invoice", "2005-10-20", "x"), 422))
                .contains("month of 2004");
        assertThat(count("calendar_edition")).isZero();
    }

    @Test
    void aYearWithNoCalendarIsServedFromTheOffsetsInEachFormat() {
        imported(TestMarket.metered(JULY)
                .add(
                        "market.csv",
                        "name,\"Peña; Vista, and the Surrounding Very Long Named Independent System Operator\","));

        String ics = text(participant("A").accept("text/calendar"), API + "/calendars/2004");

        assertThat(read(board(), "/calendars/2004").getMap(""))
                .containsEntry("status", "offsets")
                .extractingByKey("dates")
                .asInstanceOf(org.assertj.core.api.InstanceOfAssertFactories.LIST)
                .hasSize(366 * 4 + 12 * 5);
        assertThat(dateOf(JULY, "claim_deadline")).isEqualTo("2004-08-20");
        assertThat(ics.split("\r\n", -1))
                .allMatch(line -> line.getBytes(UTF_8).length <= 75)
                .filteredOn(line -> line.startsWith("UID:"))
                .hasSize(1524)
                .doesNotHaveDuplicates();
        assertThat(ics.replace("\r\n ", ""))
                .contains(
                        "Peña\\; Vista\\, and",
                        "DTSTART:20040930T170000Z\r\nSUMMARY:Payment Date of the preliminary invoices\\, 2004-07",
                        "DTSTART;VALUE=DATE:20040908\r\nSUMMARY:Preliminary statement\\, 2004-07-15");
    }

    private static Response move(String period, String milestone, String date, String reason) {
        return post(
                clerk(),
                KEEPING + "/drafts",
                "moves",
                List.of(fields("period", period, "milestone", milestone, "date", date)),
                "reason",
                reason);
    }

    private static String dateOf(String period, String milestone) {
        return rows(participant("A"), "/calendars/2004").stream()
                .filter(row ->
                        row.get("period").equals(period) && row.get("milestone").equals(milestone))
                .findAny()
                .orElseThrow()
                .get("date");
    }
}
