package org.gridsettle.application.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.schedule.Agenda;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Milestone;
import org.gridsettle.domain.calendar.Occasion;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.statement.Statement;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CalendarKeepingTest extends SettlementSteps {
    @BeforeEach
    void importJuly() {
        on("2003-10-01");
        imported(MarketTables.quiet(JULY));
    }

    @Test
    void aYearWithNoFinalCalendarGoesByTheOffsetsAndADraftIsForStaff() {
        move(Milestone.PRELIMINARY_STATEMENT.of(DAY), "2004-09-10");

        assertThat(binding().status()).isEqualTo(CalendarView.Status.OFFSETS);
        assertThat(binding().dates()).containsEntry(Milestone.PRELIMINARY_STATEMENT.of(DAY), date("2004-09-08"));
        assertThat(binding().steps().steps()).isEmpty();
        assertThat(forbidden(() -> service.calendars.find(participant("A"), 2004, Calendars.Wanted.DRAFT)))
                .contains("clerk");
    }

    @Test
    void aFinalCalendarBindsTheStatementsAndWhatCountsFromAMovedDateMovesToo() {
        move(Milestone.PRELIMINARY_STATEMENT.of(DAY), "2004-09-10");
        post();
        on("2003-10-16");
        makeFinal(APPROVER);
        on("2004-08-20");

        publish(draft(Stage.PRELIMINARY, DAY));

        assertThat(service.statements.heading(CLERK, A, DAY, null))
                .extracting(Statement::issueDate, Statement::disputeBy)
                .containsExactly(date("2004-09-10"), date("2004-09-22"));
    }

    @Test
    void partiesCommentForTenBusinessDaysAndNoneSeesAnothersComment() {
        redraft(null);
        post();
        on("2003-10-15");
        service.calendarKeeping.comment(participant("A"), 2004, null, "Too soon", null);
        assertThat(disallowed(() -> makeFinal(APPROVER))).contains("open to comments through 2003-10-15");
        on("2003-10-16");

        assertThat(disallowed(() -> service.calendarKeeping.comment(participant("B"), 2004, null, "x", null)))
                .contains("closed on 2003-10-15");
        assertThat(service.calendars.comments(CLERK, 2004, null, ALL).items())
                .extracting(CalendarStore.Comment::text)
                .containsExactly("Too soon");
        assertThat(service.calendars.comments(participant("B"), 2004, null, ALL).items())
                .isEmpty();
    }

    @Test
    void aCalendarIsPostedFirstAndMadeFinalByAnotherThanItsDrafter() {
        redraft(null);
        assertThat(disallowed(() -> makeFinal(APPROVER))).contains("first be posted");
        post();
        on("2003-10-16");

        assertThat(forbidden(() -> makeFinal(staff("clerk", Caller.Role.APPROVER))))
                .contains("you drafted");
        assertThat(forbidden(() -> makeFinal(BOARD))).contains("role approver");
    }

    @Test
    void aRevisionNeedsAReasonKeepsThePastAndIsNoticedToAll() {
        redraft(null);
        post();
        on("2003-11-03");
        assertThat(agenda())
                .extracting(Agenda.Task::kind, Agenda.Task::due, Agenda.Task::late)
                .containsExactly(tuple(Agenda.Kind.FINAL_CALENDAR, date("2003-10-31"), true));
        makeFinal(APPROVER);
        assertThat(agenda()).isEmpty();

        on("2004-09-01");
        imported(MarketTables.of(Table.MARKET, "payment_days,7"));
        assertThat(malformed(() -> redraft(null))).contains("reason for the revision");
        assertThat(refused(() -> move(Milestone.FINAL_STATEMENT.of(date("2004-01-05")), "2004-09-10")))
                .contains("does not change the past");
        redraft("FERC has approved seven days.");
        on("2004-09-22");
        assertThat(disallowed(() -> makeFinal(APPROVER))).contains("has passed. Draft it again.");
        redraft("FERC has approved seven days.");
        makeFinal(APPROVER);

        assertThat(binding().dates())
                .containsEntry(Milestone.PRELIMINARY_PAYMENT.of(date("2004-01-31")), date("2004-04-01"))
                .containsEntry(Milestone.PRELIMINARY_PAYMENT.of(DAY), date("2004-10-04"));
        assertThat(Stream.of("A", "B", "C", "T")
                        .map(party -> noticesOf(party, Notice.Kind.CALENDAR).get(0)))
                .containsOnly("The final Payments Calendar for 2004 has been revised. FERC has approved seven days.");
    }

    @Test
    void aMoveMustBeToABusinessDayAndKeepTheOrder() {
        assertThat(refused(() -> move(Milestone.FINAL_STATEMENT.of(DAY), "2004-10-11")))
                .contains("a Business Day");
        assertThat(refused(() -> move(Milestone.FINAL_STATEMENT.of(DAY), "2004-09-10")))
                .contains("before the dispute_deadline of 2004-07-15 on 2004-09-20");
        assertThat(refused(() -> move(Milestone.FINAL_INVOICE.of(date("2005-07-31")), "2005-10-20")))
                .contains("month of 2004");
    }

    @Test
    void aRejectedEditionWaitsForNobodyAndAnotherTakesItsPlace() {
        redraft(null);
        post();
        on("2003-10-16");
        assertThat(service.calendars.awaitingApproval(APPROVER, 2004)).isPresent();

        service.calendarKeeping.reject(APPROVER, 2004, "It misses a holiday", null);

        assertThat(service.calendars.awaitingApproval(APPROVER, 2004)).isEmpty();
        assertThat(service.calendars.rejection(CLERK, 2004))
                .map(Rejection::reason)
                .contains("It misses a holiday");
        assertThat(disallowed(() -> makeFinal(APPROVER))).contains("has been rejected");
        redraft(null);
        makeFinal(APPROVER);
        assertThat(binding().edition()).isEqualTo(2);
    }

    private void redraft(@Nullable String reason) {
        service.calendarKeeping.draft(CLERK, 2004, Map.of(), reason, null);
    }

    private void move(Occasion occasion, String to) {
        service.calendarKeeping.draft(CLERK, 2004, Map.of(occasion, date(to)), "As asked", null);
    }

    private void post() {
        service.calendarKeeping.post(CLERK, 2004, null);
    }

    private void makeFinal(Caller caller) {
        service.calendarKeeping.makeFinal(caller, 2004, null);
    }

    private CalendarView binding() {
        return service.calendars.find(participant("A"), 2004, Calendars.Wanted.BINDING);
    }
}
