package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.persistence.job.ReportJobRepository;
import org.junit.jupiter.api.Test;
import org.quartz.JobKey;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;

@QuarkusTest
class ReportJobTest extends RateSteps {
    @Inject
    Scheduler quartz;

    @Inject
    ReportJobRepository stored;

    @Test
    void aJobGivesWhatTheRouteThatWaitsDoes() {
        imported(TestMarket.metered(JULY).reading("LA", DAY, "101", "estimated"));
        long budget = budget(2005, "1000");

        Response accepted = post(clerk(), "/admin/report-jobs", "kind", "readiness", "month", JULY);
        assertThat(accepted.statusCode()).isEqualTo(202);
        JsonPath readiness = endOf(accepted.header("Location"));
        JsonPath whatIf =
                endOf(post(approver(), "/admin/report-jobs", "kind", "what_if", "month", JULY, "proceeding", budget)
                        .header("Location"));

        assertThat(readiness.getMap("")).containsEntry("status", "done").containsEntry("daysDone", 31);
        assertThat(text(auditor(), readiness.getString("report")))
                .contains("\"estimate\"")
                .isEqualTo(text(auditor(), ADMIN + "/readiness?month=" + JULY));
        assertThat(text(auditor(), whatIf.getString("report")))
                .isEqualTo(text(auditor(), ADMIN + "/proceedings/" + budget + "/what-if/" + JULY));
    }

    @Test
    void aPageShowsProgressUntilItsJobIsDoneEvenIfQuartzHasLostIt() throws SchedulerException {
        imported(TestMarket.metered(JULY));
        String page = "/readiness?month=" + JULY;
        long id;
        quartz.standby();
        try {
            assertThat(text(clerk(), page)).contains("<progress", "Waiting for a worker");
            id = sql.highest("id", "report_job");
            refused(clerk().get(ADMIN + "/report-jobs/" + id + "/readiness"), 409);
            clerk().get("/readiness?month=2004-06&job=" + id).then().statusCode(404);
            assertThat(text(auditor(), page)).contains("Nothing here would stop a run");
            assertThat(text(clerk(), page + "&download=findings&format=csv")).contains("Subject");
            assertThat(quartz.deleteJob(new JobKey("report " + id, "report"))).isTrue();
        } finally {
            quartz.start();
        }

        stored.resume();

        endOf(ADMIN + "/report-jobs/" + id);
        assertThat(text(clerk(), page))
                .contains("Nothing here would stop a run")
                .doesNotContain("<progress");
        assertThat(count("report_job")).isEqualTo(1);
    }

    static JsonPath endOf(String job) {
        return await().atMost(Duration.ofMinutes(2))
                .pollInSameThread()
                .until(() -> json(clerk(), job), state -> state.get("endedAt") != null);
    }
}
