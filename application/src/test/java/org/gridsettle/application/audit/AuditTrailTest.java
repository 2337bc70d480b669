package org.gridsettle.application.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.domain.market.Keyword;
import org.junit.jupiter.api.Test;

class AuditTrailTest extends SettlementSteps {

    @Test
    void eachStepOfAMonthIsRecordedWithWhoTookIt() {
        preliminary(MarketTables.quiet(JULY));

        assertThat(audited(null).stream()
                        .map(event -> event.actor().name() + " " + Keyword.of(event.act()))
                        .distinct())
                .containsExactlyInAnyOrder(
                        "clerk change_inputs",
                        "clerk start_run",
                        "approver approve_inputs",
                        "approver publish_run",
                        "approver issue_invoice");
    }

    @Test
    void onlyAnAuditorSearchesIt() {
        AuditTrail.Search all = new AuditTrail.Search(null, null, null, null, null, null);

        assertThat(List.of(CLERK, APPROVER, BOARD, participant("A")))
                .allSatisfy(other -> assertThat(forbidden(() -> service.audit.search(other, all, ALL)))
                        .isEqualTo("This needs the role auditor."));
    }

    @Test
    void aRefusedAttemptIsCutShortAndLosesItsControlCharacters() {
        service.audit.addRefusal(CLERK.actor(), "order\0" + "9".repeat(300), "POST", "No\nrole");

        assertThat(audited(Act.REFUSED))
                .extracting(AuditEvent::subject, AuditEvent::reason)
                .containsExactly(tuple("order?" + "9".repeat(194), "No?role"));
    }
}
