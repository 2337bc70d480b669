package org.gridsettle.bootstrap.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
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
