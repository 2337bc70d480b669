package org.gridsettle.application.rounding;

import static org.assertj.core.api.Assertions.assertThat;

import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.statement.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Exactly, the market invoices come to 837.21, -418.61, -418.60 and 10.50, so their rounding is -0.50. */
class RoundingTest extends SettlementSteps {
    @BeforeEach
    void invoiceInWholeDollars() {
        preliminary(julyWithExcess()
                .add(Table.MARKET, "round_invoices,yes")
                .add(Table.ADJUSTMENTS, DAY + ",penalty,T,10.50"));
    }

    @Test
    void roundingIsSharedByMeasuredDemandAndGoesOnTheNextInvoices() {
        assertThat(service.rounding.account(AUDITOR).uncleared()).isEqualTo(dollars("-0.50"));
        service.rounding.approve(APPROVER, propose(CLERK), null);
        correctExcess();

        publish(finalDraft());

        // By 844, 744 and 744 MWh.
        assertThat(service.invoices
                        .list(CLERK, null, JULY, InvoiceKind.MARKET, Stage.FINAL, ALL)
                        .items())
                .extracting(Invoice::roundingShare)
                .containsExactly(dollars("0.18"), dollars("0.16"), dollars("0.16"));
        assertThat(service.rounding.account(AUDITOR).unbilledShares()).isEmpty();
    }

    @Test
    void oneRoundingIsClearedOnce() {
        long first = propose(CLERK);
        long rival = propose(CLERK);
        service.rounding.approve(APPROVER, first, null);

        assertThat(disallowed(() -> service.rounding.approve(APPROVER, rival, null)))
                .contains("already been cleared");
        assertThat(disallowed(() -> propose(CLERK))).contains("no rounding left");
    }

    @Test
    void aClearingNeedsASecondPersonAndConcernsThoseWhoShareInIt() {
        assertThat(forbidden(() -> propose(staffOf("B")))).contains("You act for B");
        long id = propose(CLERK);

        assertThat(forbidden(() -> service.rounding.approve(staffOf("B"), id, null)))
                .contains("You act for B");
        assertThat(forbidden(() -> service.rounding.approve(staff("clerk", Caller.Role.APPROVER), id, null)))
                .contains("their own work");
    }

    @Test
    void aClearingThatIsRejectedOrOvertakenWaitsForNobody() {
        long rejected = propose(CLERK);
        long approved = propose(CLERK);
        long overtaken = propose(CLERK);

        assertThat(service.rounding
                        .reject(APPROVER, rejected, "Wait for August", null)
                        .rejection())
                .extracting(Rejection::reason)
                .isEqualTo("Wait for August");
        assertThat(disallowed(() -> service.rounding.approve(APPROVER, rejected, null)))
                .contains("has been rejected");
        assertThat(service.rounding.waiting(APPROVER)).extracting(Clearing::id).containsExactly(overtaken, approved);

        service.rounding.approve(APPROVER, approved, null);

        assertThat(service.rounding.waiting(APPROVER)).isEmpty();
        assertThat(disallowed(() -> service.rounding.reject(APPROVER, approved, "No", null)))
                .contains("already been decided");
    }

    private long propose(Caller caller) {
        return service.rounding.propose(caller, JULY, JULY, null, null).id();
    }
}
