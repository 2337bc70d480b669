package org.gridsettle.application.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.PaymentSteps;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.statement.Stage;
import org.junit.jupiter.api.Test;

class SchedulerTest extends PaymentSteps {

    @Test
    void aRoundDraftsTheDaysThatHaveFallenDueOnceAndPublishesNothing() {
        on("2004-08-26");
        imported(MarketTables.quiet(JULY));

        assertThat(List.of(round(), round())).containsOnly(List.of("scheduler draft"));

        assertThat(service.runs.find(CLERK, 1).order().days()).isEqualTo(new Days(JULY.atDay(1), JULY.atDay(5)));
        assertThat(service.agenda.until(CLERK, date("2004-08-26")))
                .extracting(Agenda.Task::subject, Agenda.Task::late, Agenda.Task::next)
                .containsExactly(
                        tuple("2004-07-01", true, "An approver is to publish the draft."),
                        tuple("2004-07-02 to 2004-07-05", false, "An approver is to publish the draft."));
        assertThat(forbidden(() -> service.agenda.until(participant("A"), null)))
                .contains("clerk, approver or auditor");
    }

    @Test
    void aClerkNeedNotWaitForTheSchedulersRunOnOlderInputs() {
        on("2004-08-25");
        imported(MarketTables.quiet(JULY));
        service.scheduler.catchUp();
        sendMeterData("A", "LA,2004-07-01T12:00-07:00,60,9");

        start(JULY, Stage.PRELIMINARY, null);

        assertThat(disallowed(() -> start(JULY, Stage.PRELIMINARY, DAY))).contains("Start again when it has ended");
        assertThat(round()).containsExactly("clerk draft", "scheduler superseded");
    }

    @Test
    void aClerksDraftOfFewerDaysIsLeftAlone() {
        on("2004-09-08");
        imported(MarketTables.quiet(JULY));
        draft(Stage.PRELIMINARY, JULY.atDay(10));

        assertThat(round()).containsExactly("clerk draft");
    }

    @Test
    void aRefusedRunIsTriedAgainOnlyOnceTheInputsHaveChanged() {
        on("2004-08-25");
        imported(MarketTables.quiet(JULY).without(Table.GMC_BUDGET));

        assertThat(List.of(round(), round())).containsOnly(List.of("scheduler refused"));
        assertThat(agenda().get(0).next()).contains("Mend the inputs");
        imported(MarketTables.quiet(JULY).only(Table.GMC_BUDGET));
        assertThat(round()).containsExactly("scheduler draft", "scheduler refused");
    }

    @Test
    void onePaymentRunIsOnOfferAndIsReplacedWhenTheBooksChange() {
        preliminary(roundMarket());
        at(PAYMENT_DATE, "10:00");
        round();
        round();
        assertThat(paymentRuns()).containsExactly(Order.Status.PROPOSED);

        allPayBut();
        round();

        assertThat(paymentRuns()).containsExactly(Order.Status.PROPOSED, Order.Status.REJECTED);
    }

    @Test
    void aPartyIsRemindedOfAnUnpaidInvoiceOnceAndOfAPaidOneNever() {
        preliminary(roundMarket());
        allPayBut("C");
        on("2004-09-27");
        round();
        assertThat(noticesOf("C", Notice.Kind.PAYMENT_DEADLINE)).isEmpty();

        on("2004-09-28");
        round();
        round();

        assertThat(noticesOf("C", Notice.Kind.PAYMENT_DEADLINE))
                .singleElement()
                .asString()
                .contains("for 744.00, is payable by 10:00 on 2004-09-30");
        assertThat(noticesOf("A", Notice.Kind.PAYMENT_DEADLINE)).isEmpty();
    }

    @Test
    void aPartyIsWarnedWhenItsExposureNearsItsSecurity() {
        preliminary(roundMarket());
        guarantee("A", "36000", "2004-12-31");
        guarantee("B", "36000", "2004-12-31");

        round();
        round();

        assertThat(noticesOf("A", Notice.Kind.EXPOSURE))
                .containsExactly("Your exposure of 32744.00 has reached 90% of your security of 36000.00.");
        assertThat(noticesOf("B", Notice.Kind.EXPOSURE)).isEmpty();
    }

    /** Who started each run and how it stands afterwards, newest first. */
    private List<String> round() {
        service.scheduler.catchUp();
        service.doJobs();
        return service.runs.list(CLERK, null, null, ALL).items().stream()
                .map(run -> run.startedBy().name() + " " + Keyword.of(run.status()))
                .toList();
    }

    private List<Order.Status> paymentRuns() {
        return service.orders.list(CLERK, OrderKind.PAYMENT_RUN, null, ALL).items().stream()
                .map(Order::status)
                .toList();
    }
}
