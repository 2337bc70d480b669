package org.gridsettle.domain.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Payment Dates that the California ISO gave in its market notices of February, March and April 2001. */
class PaymentDatesOf2001Test {
    @ParameterizedTest
    @CsvSource({"2000-11, 2001-02-02", "2000-12, 2001-03-05", "2001-02, 2001-04-30"})
    void theDefaultCalendarGivesTheRealDateOfAMonthsPreliminaryInvoices(YearMonth month, LocalDate paymentDate) {
        Timetable calendar = Timetable.of(new PaymentsCalendar(new BusinessDays(Set.of()), Map.of()));

        assertThat(calendar.date(Milestone.PRELIMINARY_PAYMENT.of(month.atEndOfMonth())))
                .isEqualTo(paymentDate);
    }
}
