package org.gridsettle.application.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.domain.calendar.Milestone;
import org.gridsettle.domain.calendar.Occasion;
import org.gridsettle.domain.statement.Stage;
import org.junit.jupiter.api.Test;

class IssuedCalendarsTest extends SettlementSteps {
    private Map<Occasion, LocalDate> shown() {
        return new IssuedCalendars(service.calendars, service.statementStore, service.invoiceStore, service.inputs)
                .find(participant("A"), 2004, Calendars.Wanted.BINDING)
                .dates();
    }

    private Map<Occasion, LocalDate> planned() {
        return service.calendars.find(CLERK, 2004, Calendars.Wanted.BINDING).dates();
    }

    @Test
    void publishingOnTimeMovesNoDate() {
        preliminary(julyWithExcess());
        assertThat(shown()).isEqualTo(planned());
    }

    @Test
    void afterALatePublicationTheCalendarHasTheDatesThatTheDocumentsBear() {
        // The banks close for Columbus Day, on the 11th.
        on("2004-10-04");
        preliminary(julyWithExcess());
        Map<Occasion, LocalDate> shown = shown();
        assertThat(shown.get(Milestone.PRELIMINARY_STATEMENT.of(DAY))).isEqualTo("2004-10-04");
        assertThat(shown.get(Milestone.DISPUTE_DEADLINE.of(DAY)))
                .isEqualTo(service.statements.heading(CLERK, A, DAY, null).disputeBy())
                .isEqualTo("2004-10-15");
        assertThat(shown.get(Milestone.PRELIMINARY_PAYMENT.of(DAY)))
                .isEqualTo(invoicesOf(CLERK, null).get(0).paymentDate())
                .isEqualTo("2004-10-12");
        assertThat(List.of(Milestone.FINAL_STATEMENT, Milestone.FINAL_INVOICE))
                .as("13 Business Days after the preliminary ones, as the agenda has them")
                .allSatisfy(
                        milestone -> assertThat(shown.get(milestone.of(DAY))).isEqualTo("2004-10-22"));

        on("2004-10-25");
        publish(draft(Stage.FINAL));
        assertThat(shown().get(Milestone.FINAL_DISPUTE_DEADLINE.of(DAY)))
                .isEqualTo(service.statements.heading(CLERK, A, DAY, null).disputeBy())
                .isEqualTo("2004-11-08");
    }
}
