package org.gridsettle.application.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.gridsettle.application.fixture.PaymentSteps;
import org.gridsettle.application.order.OrderKind;
import org.junit.jupiter.api.Test;

class FinishedTasksTest extends PaymentSteps {

    @Test
    void aReceiptLeavesTheAgendaWhileItsMatchWaitsAndComesBackIfThatIsRejected() {
        preliminary(roundMarket());
        on(PAYMENT_DATE);
        receive(wire("5", "W1", "With thanks"));
        assertThat(kinds()).contains(Agenda.Kind.BANK_ENTRY);

        long match = propose(
                        OrderKind.MATCH, "bankEntry", service.bankStore.lastEntryId(), "as", "payment", "party", "A")
                .order()
                .id();
        assertThat(kinds()).contains(Agenda.Kind.ORDER).doesNotContain(Agenda.Kind.BANK_ENTRY);

        service.orders.reject(APPROVER, match, "It is B's", null);
        assertThat(kinds()).contains(Agenda.Kind.BANK_ENTRY).doesNotContain(Agenda.Kind.ORDER);
    }

    @Test
    void aPayoutThatIsProposedIsNotAskedForAgain() {
        clearJuly();
        bankDetails("D", "1234567");

        propose(OrderKind.PAYOUT, "party", "D");

        assertThat(agenda())
                .filteredOn(task -> task.kind() == Agenda.Kind.PAYOUT)
                .extracting(Agenda.Task::subject)
                .containsExactly("E");
    }

    @Test
    void aRerunThatHasItsDraftWaitsForTheApprover() {
        preliminary(julyWithExcess());
        publish(finalDraft());
        correctExcess();

        long run = rerunDraft();

        assertThat(agenda())
                .filteredOn(task -> task.kind() == Agenda.Kind.RERUN)
                .extracting(Agenda.Task::run, Agenda.Task::next)
                .containsExactly(tuple(run, "An approver is to publish the re-run of 2004-07."));
    }

    private List<Agenda.Kind> kinds() {
        return agenda().stream().map(Agenda.Task::kind).toList();
    }
}
