package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RerunTest extends CycleSteps {
    private static final String NOON = "2004-07-15T12:00-07:00";

    @Inject
    RunStore runs;

    @Test
    void aCorrectionLeavesTheInvoiceStandingAndItsCreditWaitsForASecondPerson() {
        long first = draftOf(TestMarket.metered(JULY).reading("LA", DAY, "101", ""));
        assertThat(simultaneously(
                        6, i -> publish(as("approver" + i, "approver"), first).statusCode()))
                .containsOnlyOnce(201);
        String invoice = text(participant("A"), API + "/invoices/00000001");
        done(sendMeterData("A", "LA," + NOON + ",60,91"));

        JsonPath draft = rerunDraft(JULY);
        long run = draft.getLong("id");

        assertThat(read(clerk(), "/admin/runs/" + run + "/comparison?party=A").getMap("lines[0]"))
                .containsEntry("before", "3000.00")
                .containsEntry("difference", "-300.00");
        assertThat(rows(participant("A"), "/invoices?stage=rerun")).isEmpty();
        assertThat(refused(publish(as("clerk", "clerk", "approver"), run), 403))
                .contains("Nobody approves their own work");
        assertThat(simultaneously(
                        6, i -> publish(as("approver" + i, "approver"), run).statusCode()))
                .containsExactlyInAnyOrder(201, 409, 409, 409, 409, 409);

        assertThat(List.of(first, run))
                .allSatisfy(id -> assertThat(runs.find(id)).contains(runs.published(id)));
        assertThat(text(participant("A"), API + "/invoices/00000001")).isEqualTo(invoice);
        String credit = API + "/invoices/"
                + rows(participant("A"), "/invoices?stage=rerun").get(0).get("invoice");
        assertThat(json(participant("A"), credit).getMap("items[0]"))
                .containsEntry("settled", "2700.00")
                .containsEntry("billed", "3000.00")
                .containsEntry("amount", "-300.00");
        assertThat(pdf(participant("A"), credit)).contains("Re-run", "2,700.00 3,000.00 -300.00", "Amount due to you");
        assertThat(sql.list("select number from invoice order by 1", row -> row.getLong(1)))
                .isEqualTo(LongStream.rangeClosed(1, 10).boxed().toList());
        assertThat(rows(clerk(), "/statements?stage=rerun"))
                .extracting("party", "trade_date")
                .containsExactly(tuple("A", DAY), tuple("B", DAY), tuple("C", DAY), tuple("A", "2004-07-31"));
    }

    @Test
    void onlyTheDaysThatChangedOrUsedTheMonthsWeightsAreRecomputed() {
        String blackout = ",2004-07-04T00:00-07:00,1440,";
        TestMarket market =
                TestMarket.metered(JULY).with(Table.INSTRUCTIONS, "GA,2004-07-04T12:00-07:00,60,black_start,1,500");
        Stream.of("LA", "LB", "LC")
                .forEach(load -> market.replace("meter.csv", load + blackout + "24", load + blackout + "0"));
        preliminary(market);

        imported(market.reading("LB", "2004-07-20", "50", "")
                .with(Table.ADJUSTMENTS, "2004-07-09,penalty,C,1", "2004-07-10,gmc_correction,C,1")
                .only("meter.csv", "adjustments.csv"));
        done(put("/resources/GA", "from", "2004-07-30", "values", Map.of("party", "B"), "reason", "Sold"));
        JsonPath draft = rerunDraft(JULY);

        assertThat(draft.getList("recomputed"))
                .containsExactly("2004-07-04", "2004-07-09", "2004-07-20", "2004-07-30", "2004-07-31");
        release(draft);
        assertBilledAsSettled(market.with(
                "resources.csv", text(clerk(), ADMIN + "/resources?format=csv").strip()));
    }

    @Test
    void anOldRunReproducesWhateverHasBeenImportedSince() {
        long first = preliminary(TestMarket.metered(JULY).reading("LA", DAY, "101", ""))
                .getLong("id");
        done(sendMeterData("A", "LA," + NOON + ",60,91"));
        release(finalDraft());

        JsonPath again = ended(
                done(post(clerk(), "/admin/runs/" + first + "/repetition")).getLong("id"));

        assertThat(again.getMap("")).containsEntry("reproduced", true).containsEntry("inputVersion", 1);
        assertThat(linesOf(again.getLong("id"))).isEqualTo(linesOf(first));
        assertThat(refused(publish(approver(), again.getLong("id")), 409)).contains("is repeated");
    }

    @Test
    void aRerunNeedsTheBoardsWordAndEachWordIsGoodForOne() {
        preliminary(TestMarket.metered(JULY));
        long id = done(post(as("both", "clerk", "board"), "/admin/rerun-requests", "month", JULY, "reasons", "A doubt"))
                .getLong("id");
        String decision = "/admin/rerun-requests/" + id + "/decision";
        Object[] rerun = {"month", JULY, "stage", "rerun", "rerunRequest", id};

        assertThat(refused(post(clerk(), "/admin/runs", "month", JULY, "stage", "rerun"), 400))
                .contains("rerunRequest");
        assertThat(refused(post(clerk(), "/admin/runs", rerun), 409)).contains("is pending");
        assertThat(refused(post(as("both", "board"), decision, "approved", true, "reasons", "Mine"), 403))
                .contains("their own request");
        assertThat(simultaneously(
                        6,
                        i -> post(as("member" + i, "board"), decision, "approved", true, "reasons", "Agreed")
                                .statusCode()))
                .containsExactlyInAnyOrder(201, 409, 409, 409, 409, 409);
        assertThat(rows(clerk(), "/admin/agenda"))
                .extracting("next")
                .contains("Re-run 2004-07, as the Board has approved.");
        JsonPath draft = draft(rerun);
        assertThat(refused(publish(as("both", "approver"), draft.getLong("id")), 403))
                .contains("asked for it");
        release(draft);

        assertThat(refused(post(clerk(), "/admin/runs", rerun), 409)).contains("is carried_out");
        assertThat(Stream.of("pending", "approved", "denied", "carried_out")
                        .map(status -> rows(board(), "/rerun-requests?status=" + status)
                                .size()))
                .containsExactly(0, 0, 0, 1);
    }

    @Test
    void aDraftGoesStaleWhenADayThatItBuildsOnIsPublishedAnew() {
        on("2004-09-08");
        imported(TestMarket.metered(JULY));
        release(draft("month", JULY, "through", DAY));
        done(sendMeterData("A", "LA," + NOON + ",60,91"));
        on("2004-09-27");
        JsonPath monthEnd = draft("month", JULY);

        release(draft("month", JULY, "stage", "final"));

        assertThat(refused(publish(approver(), monthEnd.getLong("id")), 409)).contains("is stale");
        release(draft("month", JULY));
        assertBilledAsSettled(TestMarket.metered(JULY).reading("LA", DAY, "91", ""));
    }

    @Test
    void stagesComeInOrderAndAFinalWaitsForTheDisputeWindow() {
        on("2004-08-25");
        imported(TestMarket.metered(JULY));
        assertThat(refused(post(clerk(), "/admin/runs", "month", JULY, "stage", "final"), 409))
                .contains("follows a preliminary one");
        release(draft("month", JULY, "through", "2004-07-02"));
        assertThat(refused(post(clerk(), "/admin/runs", "month", JULY, "through", "2004-07-02"), 409))
                .contains("are 2004-07-03 to 2004-07-31");
        String publication =
                "/admin/runs/" + draft("month", JULY, "stage", "final").getLong("id") + "/publication";

        assertThat(refused(post(approver(), publication), 409)).contains("can be disputed through 2004-09-08");
        done(post(approver(), publication + "?early=true&reason=All have agreed"));

        done(post(
                participant("A"),
                "/disputes",
                "tradeDate",
                "2004-07-01",
                "version",
                1,
                "amount",
                "1",
                "reasons",
                "x",
                "lines",
                List.of(fields("charge", "NEUTRALITY", "missing", true))));
        assertThat(rows(auditor(), "/admin/audit?text=all have AGREED"))
                .extracting("act", "actor")
                .containsExactly(tuple("publish_run", "approver"));
    }

    @Test
    void aPartyThatIsWithdrawnIsGivenBackWhatItWasBilled() {
        preliminary(TestMarket.metered(JULY)
                .add("parties.csv", "D,D Example,OAP")
                .with(Table.ADJUSTMENTS, DAY + ",penalty,D,7"));
        send(
                        "/withdrawals",
                        new TestMarket(JULY)
                                .with(Table.PARTIES, "D,D Example,OAP")
                                .with(Table.ADJUSTMENTS, DAY + ",penalty,D,7"))
                .statusCode(201);

        release(rerunDraft(JULY));

        assertThat(read(participant("D"), "/invoices").getList("items.collect { it.partyName + ' ' + it.total }"))
                .containsExactly("D Example 7.00", "D Example -7.00");
        assertThat(read(participant("D"), "/statements/D/" + DAY).getMap(""))
                .containsEntry("net", "0.00")
                .containsEntry("version", 2);
    }
}
