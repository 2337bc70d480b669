package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SchedulerTest extends CycleSteps {

    @Test
    void roundsAtOnceMakeOneDraftAndTheAgendaShowsWhatIsLate() {
        on("2004-08-26");
        imported(TestMarket.metered(JULY));

        simultaneously(4, i -> round());

        assertThat(rows(clerk(), "/admin/runs"))
                .extracting("started_by", "from", "through", "status")
                .containsExactly(tuple("scheduler", "2004-07-01", "2004-07-05", "draft"));
        assertThat(rows(clerk(), "/admin/agenda?until=2004-08-27"))
                .extracting("subject", "due", "late", "next")
                .containsExactly(
                        tuple("2004-07-01", "2004-08-25", "yes", "An approver is to publish the draft."),
                        tuple("2004-07-02 to 2004-07-05", "2004-08-26", "no", "An approver is to publish the draft."),
                        tuple(
                                "2004-07-06",
                                "2004-08-27",
                                "no",
                                "A draft will be prepared when it falls due, or a clerk can start one."));
        assertThat(count("statement")).isZero();
    }

    @Test
    void aStrayReadingDoesNotPutItsMonthOnTheAgendaForGood() {
        on("2004-08-02");
        imported(TestMarket.metered(JULY));
        TestMarket stray = new TestMarket(JULY).with(Table.METER, "LA,2002-07-01T12:00-07:00,60,9");
        done(sendMeterData("A", "LA,2003-07-01T12:00-07:00,60,9"));
        imported(stray);
        assertThat(rows(clerk(), "/admin/agenda"))
                .isNotEmpty()
                .allMatch(task -> task.get("subject").startsWith("2002-07"));

        send("/withdrawals", stray).statusCode(201);

        assertThat(rows(clerk(), "/admin/agenda")).isEmpty();
    }

    @Test
    void partiesAreToldOfStatementsInvoicesAndEachDeadlineOnce() {
        preliminary(TestMarket.metered(JULY));
        on("2004-09-28");

        round();
        round();

        assertThat(noticesOf("A", "statements"))
                .containsExactly(
                        "Preliminary statements are published: 31, for 2004-07-01 to 2004-07-31. The first deadline for a dispute is 2004-09-07.");
        assertThat(noticesOf("A", "invoice"))
                .containsExactly(
                        "Preliminary GMC invoice 00000001 for 2004-07 is issued. You owe 744.00 by 10:00 on 2004-09-30.");
        assertThat(noticesOf("A", "payment_deadline"))
                .singleElement()
                .asString()
                .contains("00000001", "2004-09-30");
        assertThat(noticesOf("A", "dispute_deadline"))
                .hasSize(3)
                .last()
                .asString()
                .endsWith("through 2004-09-28.");
        JsonPath inbox = read(participant("A"), "/notices?unread=true");
        inbox.getList("items.href", String.class).forEach(href -> text(participant("A"), href));

        done(participant("A").put(API + "/notices/" + inbox.getLong("items[0].id") + "/read"));
        assertThat(read(participant("A"), "/notices?unread=true").getInt("total"))
                .isEqualTo(inbox.getInt("total") - 1);
    }

    /** The statuses of all runs afterwards, newest first. */
    private List<String> round() {
        rounds.catchUp();
        return read(clerk(), "/admin/runs").getList("items.id", Long.class).stream()
                .map(run -> ended(run).getString("status"))
                .toList();
    }
}
