package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.gridsettle.application.run.Closing;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Estimates;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.DayOutcome;
import org.gridsettle.domain.run.Outcome;
import org.gridsettle.persistence.run.CloseJob;
import org.junit.jupiter.api.Test;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;

@QuarkusTest
class PublishingTest extends ServiceTest {
    @Inject
    DataSource database;

    @Inject
    Scheduler scheduler;

    @Inject
    RunStore runs;

    @Inject
    Closing closing;

    @Inject
    CloseJob.Queue jobs;

    @Test
    void aLaterMonthContinuesTheNumbersAndAsksOnlyForWhatIsNew() {
        TestMarket august = TestMarket.quiet("2004-08");
        upload(as("early", "clerk", "approver"), august).statusCode(201);
        published(TestMarket.quiet("2004-07"));
        send("/imports", new TestMarket("").with(Table.MARKET, "clearing_account,0099", "clearing_bank,Example Bank"))
                .statusCode(201);

        JsonPath draft = close("2004-08");

        assertThat(draft.getList("awaitingApproval.rows.flatten()"))
                .containsExactly(Map.of("setting", "clearing_account", "value", "0099"));
        // July's publication does not make August's schedules somebody else's work.
        problem(publish(as("early", "approver"), draft.getLong("id")).then(), 403);
        publish(approver(), draft.getLong("id")).then().statusCode(201);
        assertThat(json(participant("A"), "/api/v1/invoices")
                        .getList("items.collect { it.number + ' ' + it.clearingAccount.account }"))
                .containsExactly("00000001 0012", "00000004 0099");
    }

    @Test
    void sixSimultaneousRequestsMakeOneSetOfInvoicesWithNoGap() {
        long run = draftOf(TestMarket.small());

        assertThat(simultaneously(
                        6, i -> publish(as("approver" + i, "approver"), run).statusCode()))
                .containsExactlyInAnyOrder(201, 409, 409, 409, 409, 409);
        assertThat(sql.list("select number from invoice order by number", row -> row.getInt(1)))
                .containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(count("statement")).isEqualTo(4 * 31);
        problem(startClose(clerk(), "2002-07").then(), 409);
    }

    @Test
    void aNewerDraftSupersedesAnOlderOne() {
        long older = draftOf(TestMarket.small());
        long newer = close("2002-07").getLong("id");

        assertThat(problem(publish(approver(), older).then(), 409).getString("detail"))
                .contains("superseded");
        publish(approver(), newer).then().statusCode(201);
    }

    @Test
    void nothingIsPublishedWithoutWireDetails() {
        long run = draftOf(TestMarket.small().without("market.csv"));

        assertThat(problem(publish(approver(), run).then(), 409).getString("detail"))
                .contains("clearing_bank");
        assertThat(count("publication")).isZero();
    }

    @Test
    void aKeyMakesARepeatedRequestTakeEffectOnce() {
        assertThat(simultaneously(
                        3,
                        i -> upload(clerk().header("Idempotency-Key", "k"), TestMarket.small())
                                .statusCode(201)
                                .extract()
                                .jsonPath()
                                .getInt("version")))
                .containsOnly(1);
        problem(
                upload(
                        clerk().header("Idempotency-Key", "k"),
                        TestMarket.small().without("must_offer.csv")),
                409);
        upload(
                        as("other", "clerk").header("Idempotency-Key", "k"),
                        TestMarket.small().without("must_offer.csv"))
                .statusCode(201);

        long run = startClose(clerk().header("Idempotency-Key", "c"), "2002-07")
                .jsonPath()
                .getLong("id");
        ended(run);
        assertThat(startClose(clerk().header("Idempotency-Key", "c"), "2002-07")
                        .jsonPath()
                        .getLong("id"))
                .isEqualTo(run);
        problem(startClose(clerk().header("Idempotency-Key", "c"), "2002-08").then(), 409);

        Response first = publish(approver().header("Idempotency-Key", "p"), run);
        assertThat(publish(approver().header("Idempotency-Key", "p"), run)
                        .then()
                        .statusCode(201)
                        .extract()
                        .asString())
                .isEqualTo(first.asString());
        assertThat(count("invoice_batch")).isOne();
    }

    @Test
    void aDatabaseFailureHalfwayThroughReadingPublishesNothingAndTheDayIsReadAgain() throws SQLException {
        upload(clerk(), TestMarket.small()).statusCode(201);
        long run;
        try (Connection blocker = database.getConnection();
                java.sql.Statement lock = blocker.createStatement()) {
            // A day's must-offer rows are read after its series, so the run is cut off in mid-read.
            blocker.setAutoCommit(false);
            lock.execute("lock table input_must_offer");
            run = startClose(clerk(), "2002-07").jsonPath().getLong("id");
            await().atMost(Duration.ofMinutes(1))
                    .pollInSameThread()
                    .until(() -> !sql.list(
                                    "select pg_terminate_backend(pid) from pg_stat_activity where wait_event = 'relation' and query like '%input_must_offer%'",
                                    row -> true)
                            .isEmpty());
            blocker.rollback();
        }

        assertThat(ended(run).getString("status")).isEqualTo("draft");
        assertThat(Stream.of("statement", "invoice").map(this::count)).containsOnly(0L);
        assertThat(linesOf(run)).isEqualTo(TestMarket.small().settle().file("lines.csv"));
    }

    @Test
    void aRunThatKeepsFailingEndsAndCannotBePublished() {
        upload(clerk(), TestMarket.small()).statusCode(201);
        long run;
        sql.update("alter table input_must_offer rename to hidden");
        try {
            run = startClose(clerk(), "2002-07").jsonPath().getLong("id");
            await().atMost(Duration.ofMinutes(1))
                    .pollInSameThread()
                    .until(() -> count("run where ended_at is null") == 0);
        } finally {
            sql.update("alter table hidden rename to input_must_offer");
        }

        assertThat(ended(run).getString("status")).isEqualTo("failed");
        problem(publish(approver(), run).then(), 409);
        assertThat(Stream.of("run_day", "statement", "invoice").map(this::count))
                .containsOnly(0L);

        assertThat(linesOf(close("2002-07").getLong("id")))
                .isEqualTo(TestMarket.small().settle().file("lines.csv"));
    }

    @Test
    void aReplicaThatWasTakenForDeadCannotWriteOverItsSuccessor() throws SchedulerException {
        upload(clerk(), TestMarket.small()).statusCode(201);
        LocalDate date = LocalDate.of(2002, 7, 1);
        List<Line> stray = List.of(
                new Line(new PartyId("ALDER"), Charge.PENALTY, date, null, "", null, null, new Money(1), false));
        scheduler.standby();
        long run;
        RunStore.Attempt slow;
        try {
            List<Long> started = simultaneously(
                    3, i -> startClose(clerk(), "2002-07").jsonPath().getLong("id"));
            run = started.get(0);
            assertThat(started).containsOnly(run);
            slow = runs.begin(run, false).orElseThrow();
            closing.settleDay(run, date, true);
            slow.addDay(date, stray, outcomeOf(date));
            assertThat(json(clerk(), ADMIN + "/runs/" + run).getMap(""))
                    .containsEntry("status", "running")
                    .containsEntry("daysSettled", 1);
        } finally {
            scheduler.start();
        }
        ended(run);
        slow.addDay(date, stray, outcomeOf(date));

        assertThat(linesOf(run)).isEqualTo(TestMarket.small().settle().file("lines.csv"));
    }

    @Test
    void aRunThatHasLostItsJobIsTakenUpAgain() throws SchedulerException {
        upload(clerk(), TestMarket.small()).statusCode(201);
        scheduler.standby();
        long run = startClose(clerk(), "2002-07").jsonPath().getLong("id");
        scheduler.deleteJob(new org.quartz.JobKey(Long.toString(run), "close"));
        scheduler.start();

        jobs.resume();

        assertThat(ended(run).getString("status")).isEqualTo("draft");
    }

    @Test
    void theDatabaseItselfRefusesToChangeWhatIsStored() {
        long run = published(TestMarket.small());

        assertThat(List.of(
                        "update invoice set total = 0",
                        "delete from invoice_item",
                        "truncate statement cascade",
                        "update statement set net = 0",
                        "delete from approval",
                        "update publication set actor_id = 'x'",
                        "update invoice_batch set account = 'x'",
                        "update input_series set units = '{}'",
                        "delete from standing_entry",
                        "update run_day set net = 0",
                        "delete from run_total",
                        "update run set status = 'FAILED'",
                        "truncate run_day"))
                .allSatisfy(change -> assertThatThrownBy(() -> sql.update(change))
                        .as(change)
                        .hasStackTraceContaining(
                                change.contains(" run_day set") || change.contains("run_total")
                                        ? "once its run has ended"
                                        : "append-only"));
        assertThatThrownBy(
                        () -> sql.update(
                                "insert into invoice (number, batch, party, party_name, kind, total) select 8, id, 'X', 'X', 'GMC', 0 from invoice_batch"))
                .hasStackTraceContaining("invoice_follows_fkey");
        assertThatThrownBy(() -> sql.update(
                        "insert into invoice_item values (1, 99, 'ALDER', 'PENALTY', '', null, null, 1, false)"))
                .hasStackTraceContaining("do not add up");
        assertThat(linesOf(run)).isEqualTo(TestMarket.small().settle().file("lines.csv"));
    }

    @Test
    void theDatabaseItselfRefusesADraftThatDoesNotBalance() throws SchedulerException {
        upload(clerk(), TestMarket.small()).statusCode(201);
        scheduler.standby();
        long run = startClose(clerk(), "2002-07").jsonPath().getLong("id");
        try {
            RunStore.Attempt attempt = runs.begin(run, false).orElseThrow();
            LocalDate date = LocalDate.of(2002, 7, 1);
            attempt.addDay(
                    date,
                    List.of(new Line(
                            new PartyId("ALDER"), Charge.NEUTRALITY, date, null, "", null, null, new Money(1), false)),
                    outcomeOf(date));
            assertThatThrownBy(() -> attempt.finish(
                            new Outcome(YearMonth.from(date), List.of(), List.of(), Estimates.NONE), clock.instant()))
                    .hasStackTraceContaining("does not balance");
            attempt.abandon(null, clock.instant());
        } finally {
            scheduler.start();
            ended(run);
        }
    }

    private static DayOutcome outcomeOf(LocalDate date) {
        return new DayOutcome(DaySummary.restore(date, List.of()), List.of(), Estimates.NONE, false);
    }
}
