package org.gridsettle.application.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.stream.IntStream;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.statement.Stage;
import org.junit.jupiter.api.Test;

class RunsTest extends SettlementSteps {
    private static final Runs.Request ALL_OF_JULY = new Runs.Request(JULY, Stage.PRELIMINARY, null, null, null);

    @Test
    void aRunWaitsForItsJobsAndEndsAsADraftWhoseLinesOnlyStaffSee() {
        imported(julyWithExcess());
        long run = service.runs.start(CLERK, ALL_OF_JULY, null);
        assertThat(disallowed(() -> service.runs.totals(CLERK, run))).isEqualTo("Run 1 is queued, and has no lines.");

        asDraft(run);

        assertThat(service.runs.find(AUDITOR, run).daysSettled()).isEqualTo(31);
        assertThat(service.runs
                        .lines(AUDITOR, run, A, null, Charge.UNINSTRUCTED_ENERGY)
                        .all())
                .extracting(Line::tradeDate, Line::hour, Line::amount)
                .containsExactly(tuple(DAY, 13, dollars("3000")));
        assertThat(forbidden(() -> service.runs.lines(participant("A"), run, A, DAY, null)))
                .contains("clerk, approver or auditor");
        assertThat(service.statements
                        .list(participant("A"), null, null, null, null, ALL)
                        .items())
                .isEmpty();
    }

    @Test
    void onlyAClerkStartsARunAndOnlyOnceThereAreInputs() {
        assertThat(forbidden(() -> service.runs.start(APPROVER, ALL_OF_JULY, null)))
                .contains("role clerk");
        assertThat(disallowed(() -> service.runs.start(CLERK, ALL_OF_JULY, null)))
                .contains("Nothing has been imported");
    }

    @Test
    void askingAgainGivesTheRunThatIsUnderWayAndAskingOtherwiseMustWait() {
        imported(julyWithExcess());
        long run = service.runs.start(CLERK, ALL_OF_JULY, null);

        assertThat(service.runs.start(CLERK, ALL_OF_JULY, null)).isEqualTo(run);
        assertThat(disallowed(() -> start(JULY, Stage.PRELIMINARY, DAY))).contains("Start again when it has ended");
    }

    @Test
    void aRunKeepsToTheInputsOfItsStart() {
        imported(julyWithExcess());
        long run = service.runs.start(CLERK, ALL_OF_JULY, null);
        correctExcess();

        assertThat(service.runs
                        .lines(CLERK, asDraft(run), A, DAY, Charge.UNINSTRUCTED_ENERGY)
                        .all())
                .extracting(Line::amount)
                .containsExactly(dollars("3000"));
        assertThat(review(run).latestInputVersion()).isEqualTo(2);
    }

    @Test
    void aRunOnFaultyInputsIsRefusedWithTheFaultsOfAllItsDaysAndKeepsNoLines() {
        imported(julyWithExcess().atNoon("LB", JULY.atDay(20), "2", 1));
        withdraw(MarketTables.of(Table.PRICES, "Z," + NOON + ",60,30", "Z,2004-07-20T12:00-07:00,60,30"));
        long id = service.runs.start(CLERK, ALL_OF_JULY, null);

        service.doJobs();

        Run run = service.runs.find(CLERK, id);
        assertThat(run.status()).isEqualTo(Run.Status.REFUSED);
        assertThat(run.refusal()).hasMessageContaining("2004-07-15").hasMessageContaining("2004-07-20");
        assertThat(service.days.of(id)).isEmpty();
    }

    @Test
    void aRunThatIsRetriedTooOftenWithoutProgressFails() {
        imported(julyWithExcess());
        long run = service.runs.start(CLERK, ALL_OF_JULY, null);
        IntStream.range(0, 10).forEach(crash -> service.runStore.begin(run, true));

        service.closing.carryOut(run, true);

        assertThat(service.runs.find(CLERK, run).status()).isEqualTo(Run.Status.FAILED);
    }

    @Test
    void aJobThatIsDoneTwiceStoresItsDayOnce() {
        imported(julyWithExcess());
        long run = service.runs.start(CLERK, ALL_OF_JULY, null);
        service.closing.carryOut(run, false);
        service.closing.settleDay(run, DAY, false);
        service.closing.settleDay(run, DAY, true);

        assertThat(service.runs
                        .lines(CLERK, asDraft(run), A, DAY, Charge.UNINSTRUCTED_ENERGY)
                        .all())
                .hasSize(1);
    }

    @Test
    void daysGoOutInOrderAndAFinalFollowsItsPreliminary() {
        imported(julyWithExcess());
        assertThat(disallowed(() -> start(JULY, Stage.FINAL, null))).contains("follows a preliminary one");

        publish(draft(Stage.PRELIMINARY, JULY.atDay(2)));

        assertThat(disallowed(() -> start(JULY, Stage.PRELIMINARY, JULY.atDay(2))))
                .contains("are 2004-07-03 to 2004-07-31");
        assertThat(service.runs.find(CLERK, draft(Stage.FINAL)).order().days())
                .isEqualTo(new Days(JULY.atDay(1), JULY.atDay(2)));
    }

    @Test
    void aRepetitionReproducesAnOldRunAndIsNeverPublished() {
        long first = preliminary(julyWithExcess());
        correctExcess();
        publish(finalDraft());

        long again = service.runs.repeat(CLERK, first, null);
        service.doJobs();

        assertThat(review(again).reproduced()).isTrue();
        assertThat(review(again).recomputed()).hasSize(31);
        assertThat(disallowed(() -> publish(again))).contains("is repeated");
    }
}
