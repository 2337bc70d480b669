package org.gridsettle.application.publication;

import static org.assertj.core.api.Assertions.assertThat;

import org.gridsettle.application.access.Rejection;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.run.Run;
import org.gridsettle.domain.statement.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DraftRejectionTest extends SettlementSteps {

    @BeforeEach
    void importJuly() {
        imported(julyWithExcess());
    }

    @Test
    void aRejectedDraftIsSupersededKeepsItsReasonAndIsNeverPublished() {
        long run = draft(Stage.PRELIMINARY);

        service.draftRejection.reject(APPROVER, run, "LA looks like kWh", null);

        Run rejected = service.runs.find(CLERK, run);
        assertThat(rejected.status()).isEqualTo(Run.Status.SUPERSEDED);
        assertThat(rejected.rejection())
                .isEqualTo(new Rejection(APPROVER.actor(), service.clock.instant(), "LA looks like kWh"));
        assertThat(audited(Act.REJECT_RUN)).hasSize(1);
        assertThat(disallowed(() -> publish(run))).contains("superseded");
        assertThat(service.runs.find(CLERK, publish(draft(Stage.PRELIMINARY))).status())
                .isEqualTo(Run.Status.PUBLISHED);
    }

    @Test
    void rejectingTheNewerDraftDoesNotBringTheOlderBack() {
        long older = draft(Stage.PRELIMINARY);
        service.draftRejection.reject(APPROVER, draft(Stage.PRELIMINARY), "No", null);

        assertThat(service.runs.find(CLERK, older).status()).isEqualTo(Run.Status.SUPERSEDED);
    }

    @Test
    void itTakesAnImpartialApproverAReasonAndADraft() {
        long run = draft(Stage.PRELIMINARY);

        assertThat(forbidden(() -> service.draftRejection.reject(CLERK, run, "No", null)))
                .contains("role approver");
        assertThat(forbidden(() -> service.draftRejection.reject(staffOf("A"), run, "No", null)))
                .contains("You act for A");
        assertThat(malformed(() -> service.draftRejection.reject(APPROVER, run, " ", null)))
                .contains("reason");
        publish(run);
        assertThat(disallowed(() -> service.draftRejection.reject(APPROVER, run, "No", null)))
                .contains("is published");
    }

    @Test
    void theSchedulerOffersARejectedRunAgainOnlyOnNewInputs() {
        long run = draft(Stage.PRELIMINARY);
        service.draftRejection.reject(APPROVER, run, "LA is misread", null);

        service.runs.prepare(JULY, Stage.PRELIMINARY, DAY);
        assertThat(service.runs.list(CLERK, JULY, null, ALL).total()).isEqualTo(1);

        correctExcess();
        service.runs.prepare(JULY, Stage.PRELIMINARY, JULY.atEndOfMonth());
        assertThat(service.runs.list(CLERK, JULY, null, ALL).total()).isEqualTo(2);
    }
}
