package org.gridsettle.domain.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BusinessDaysTest {
    private static final BusinessDays DAYS = new BusinessDays(Set.of());

    @Test
    void theWeekdaysOffIn2022AreTheFederalReserveHolidays() {
        Stream<LocalDate> weekdays =
                LocalDate.of(2022, 1, 1).datesUntil(LocalDate.of(2023, 1, 1)).filter(BusinessDaysTest::isWeekday);

        // New Year's Day fell on a Saturday and did not move. Juneteenth and Christmas fell on Sundays.
        assertThat(weekdays.filter(date -> !DAYS.includes(date))
                        .map(date -> MonthDay.from(date).toString().substring(2)))
                .containsExactly(
                        "01-17", "02-21", "05-30", "06-20", "07-04", "09-05", "10-10", "11-11", "11-24", "12-26");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2020-06-19", "2021-06-18", "2021-12-31", "2020-07-03"})
    void banksWereOpenOn(LocalDate date) {
        assertThat(DAYS.includes(date)).isTrue();
    }

    @Test
    void countingSkipsWeekendsHolidaysAndAddedDays() {
        LocalDate saturday = LocalDate.of(2003, 11, 22);

        assertThat(DAYS.after(saturday, 4)).isEqualTo("2003-11-28");
        assertThat(new BusinessDays(Set.of(saturday.plusDays(2))).after(saturday, 4))
                .isEqualTo("2003-12-01");
        assertThat(DAYS.after(saturday, 0)).isEqualTo(saturday);
    }

    @Test
    void agreesWithTheDaysOnWhichTheNewYorkFedPublishedNoRate() throws IOException {
        Path rates = Path.of(System.getProperty("gridsettle.root"), "../shared/data/rates/EFFR_2000-2026_ddmmyyyy.csv");
        assumeTrue(Files.exists(rates), "the Effective Federal Funds Rate file is not beside the project");
        Map<LocalDate, Boolean> published = Files.readAllLines(rates, UTF_8).stream()
                .skip(1)
                .collect(Collectors.toMap(
                        row -> LocalDate.parse(
                                row.substring(0, 10), DateTimeFormatter.ofPattern("dd/MM/uuuu", Locale.ROOT)),
                        row -> !row.strip().endsWith(",")));
        published.keySet().removeIf(date -> date.getYear() < 2007);

        assertThat(published)
                .hasSizeGreaterThan(4900)
                .allSatisfy((date, open) ->
                        assertThat(DAYS.includes(date)).as("%s", date).isEqualTo(open));
    }

    private static boolean isWeekday(LocalDate date) {
        return date.getDayOfWeek() != DayOfWeek.SATURDAY && date.getDayOfWeek() != DayOfWeek.SUNDAY;
    }
}
