package org.gridsettle.application.publication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.TreeSet;
import java.util.function.Consumer;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditEvent;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Stage;
import org.junit.jupiter.api.Test;

class PublishingTest extends SettlementSteps {

    @Test
    void theReviewShowsWhatEachPartyWouldBeBilledAndWhatAwaitsApproval() {
        imported(julyWithExcess());

        Reviews.Review review = review(draft(Stage.PRELIMINARY));

        // A's GMC is 844 for its load and 100 for its deviation.
        assertThat(review.effects().get(0))
                .isEqualTo(new Reviews.Effect(A, Money.ZERO, dollars("1781.21"), dollars("1781.21")));
        assertThat(review.awaitingApproval())
                .extracting(StandingEntry::table)
                .containsOnly(Table.GMC_BUDGET, Table.GMC_SERVICES, Table.MARKET);
    }

    @Test
    void someDaysBringStatementsAndTheLastDayBringsInvoicesThatAreInTheLedger() {
        imported(julyWithExcess());
        publish(draft(Stage.PRELIMINARY, DAY));
        assertThat(service.statements.list(CLERK, null, JULY, null, null, ALL).total())
                .isEqualTo(4 * 15);
        assertThat(invoicesOf(CLERK, null)).isEmpty();

        publish(draft(Stage.PRELIMINARY));

        assertThat(invoicesOf(participant("A"), null))
                .extracting(Invoice::kind, Invoice::total, Invoice::paymentDate)
                .containsExactly(
                        tuple(InvoiceKind.MARKET, dollars("837.21"), date("2004-09-30")),
                        tuple(InvoiceKind.GMC, dollars("944"), date("2004-09-30")));
        assertThat(service.accounts.position(CLERK, A).exposure().billed()).isEqualTo(dollars("1781.21"));
    }

    @Test
    void aDraftIsPublishedOnceAndOnlyByAnApprover() {
        imported(julyWithExcess());
        long run = draft(Stage.PRELIMINARY);

        assertThat(forbidden(() -> publishAs(BOARD, run))).contains("role approver");
        assertThat(notFound(() -> publish(run + 1))).contains("run 2");
        publish(run);
        assertThat(disallowed(() -> publish(run))).contains("is published, and only a draft");
    }

    @Test
    void nobodyApprovesTheirOwnWorkWhateverRolesTheyHold() {
        Caller importer = staff("importer", Caller.Role.CLERK, Caller.Role.APPROVER);
        importAs(importer, julyWithExcess());
        long run = draft(Stage.PRELIMINARY);

        assertThat(forbidden(() -> publishAs(importer, run))).contains("entered some of its inputs");
        assertThat(forbidden(() -> publishAs(staff("clerk", Caller.Role.APPROVER), run)))
                .contains("started this run");
        publishAs(staff("third", Caller.Role.CLERK, Caller.Role.APPROVER), run);
        assertThat(service.runs.find(CLERK, run).publication().by().name()).isEqualTo("third");
    }

    @Test
    void aChangeThatWentOutWithAnotherMonthStillNeedsASecondPersonForThisOne() {
        preliminary(MarketTables.quiet(JULY));
        changeResource(staff("typist", Caller.Role.CLERK), "LA", null, "party", "B");
        imported(MarketTables.quiet(JULY.plusMonths(1)).only(Table.METER, Table.SCHEDULES, Table.PRICES));
        publish(asDraft(start(JULY.plusMonths(1), Stage.PRELIMINARY, null)));
        long run = finalDraft();

        assertThat(forbidden(() -> publishAs(staff("typist", Caller.Role.APPROVER), run)))
                .contains("entered some of its inputs");
    }

    @Test
    void aDatedChangeNeedsASecondPersonForTheFirstDaysThatItBearsOn() {
        imported(MarketTables.quiet(JULY));
        changeResource(staff("typist", Caller.Role.CLERK), "LA", DAY, "party", "B");
        publish(draft(Stage.PRELIMINARY, JULY.atDay(10)));
        long run = draft(Stage.PRELIMINARY);

        assertThat(forbidden(() -> publishAs(staff("typist", Caller.Role.APPROVER), run)))
                .contains("entered some of its inputs");
    }

    @Test
    void aRunConcernsThePartiesInItAndThoseWhoseAdjustmentsItApproves() {
        imported(julyWithExcess().add(Table.PARTIES, "M,M Example,SC,2004-08-01", "N,N Example,SC,2004-08-01"));
        imported(MarketTables.of(Table.ADJUSTMENTS, "2004-08-02,penalty,M,1,,Late,P1"));
        long run = draft(Stage.PRELIMINARY);

        assertThat(forbidden(() -> publishAs(staffOf("C"), run))).contains("You act for C");
        assertThat(forbidden(() -> publishAs(staffOf("M"), run))).contains("You act for M");
        publishAs(staffOf("N"), run);
        assertThat(service.runs.find(CLERK, run).status()).isEqualTo(Run.Status.PUBLISHED);
    }

    @Test
    void nothingIsPublishedWithoutWireDetails() {
        imported(julyWithExcess().without(Table.MARKET));
        long run = draft(Stage.PRELIMINARY);

        assertThat(disallowed(() -> publish(run))).contains("clearing_bank");
    }

    @Test
    void aDraftWaitsWhileANewerRunIsUnderWayAndIsThenSuperseded() {
        imported(julyWithExcess());
        long older = draft(Stage.PRELIMINARY);
        long newer = start(JULY, Stage.PRELIMINARY, null);

        assertThat(disallowed(() -> publish(older))).contains("is being settled again");
        asDraft(newer);
        assertThat(disallowed(() -> publish(older))).contains("superseded");
    }

    @Test
    void aDraftGoesStaleWhenADayThatItBuildsOnIsPublishedAnew() {
        on("2004-09-08");
        imported(julyWithExcess());
        publish(draft(Stage.PRELIMINARY, DAY));
        correctExcess();
        on("2004-09-27");
        long monthEnd = draft(Stage.PRELIMINARY);

        publish(draft(Stage.FINAL));

        assertThat(disallowed(() -> publish(monthEnd))).contains("is stale");
    }

    @Test
    void aFinalStatementWaitsForTheDisputeWindowUnlessTheApproverGivesAReason() {
        preliminary(julyWithExcess());
        long run = draft(Stage.FINAL, JULY.atDay(2));
        Consumer<String> early = reason ->
                service.publishing.publish(APPROVER, run, new Publishing.Release(reason, true, new TreeSet<>()), null);

        assertThat(disallowed(() -> publish(run))).contains("can be disputed through 2004-09-08");
        assertThat(malformed(() -> early.accept(null))).contains("Give the reason");
        early.accept("All have agreed");
        assertThat(audited(Act.PUBLISH_RUN)).extracting(AuditEvent::reason).containsExactly("", "All have agreed");
    }

    @Test
    void aFinalInvoiceBillsOnlyWhatHasChanged() {
        preliminary(julyWithExcess());
        correctExcess();

        publish(finalDraft());

        assertThat(invoicesOf(participant("A"), Stage.FINAL))
                .extracting(Invoice::kind, Invoice::billed, Invoice::total)
                .containsExactly(
                        tuple(InvoiceKind.MARKET, dollars("837.21"), dollars("-37.21")),
                        tuple(InvoiceKind.GMC, dollars("944"), dollars("-20")));
    }
}
