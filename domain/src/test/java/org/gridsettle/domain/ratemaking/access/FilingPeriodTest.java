package org.gridsettle.domain.ratemaking.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridsettle.domain.ratemaking.RateFigures.NORTH;
import static org.gridsettle.domain.ratemaking.RateFigures.SOUTH;
import static org.gridsettle.domain.ratemaking.RateFigures.day;
import static org.gridsettle.domain.ratemaking.RateFigures.dollars;
import static org.gridsettle.domain.ratemaking.RateFigures.filing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.gridsettle.domain.market.TransmissionFiling;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.rate.FilingHistory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilingPeriodTest {
    private static final FilingHistory HISTORY =
            new FilingHistory(List.of(filing(NORTH, "2003-01-01", 100), filing(NORTH, "2005-01-01", 300)));

    @Test
    void aLateFilingEntersTheRatesOnTheFirstOpenDayAndEndsAtTheNextRequirement() {
        assertThat(FilingPeriod.of(filing(NORTH, "2004-03-01", 200), HISTORY, day("2004-07-01"), List.of()))
                .isEqualTo(new FilingPeriod(NORTH, day("2004-03-01"), day("2004-07-01"), day("2005-01-01")));
    }

    @Test
    void aFilingThatReachesBackEndsAtTheEffectiveDateOfALaterOne() {
        TransmissionFiling first = filing(NORTH, "2004-03-01", 200);
        FilingPeriod late = FilingPeriod.of(first, HISTORY, day("2004-07-01"), List.of());

        assertThat(FilingPeriod.of(
                                filing(NORTH, "2004-01-01", 150),
                                late.enter(first, HISTORY),
                                day("2004-07-01"),
                                List.of(late))
                        .until())
                .isEqualTo(day("2004-03-01"));
        assertThat(FilingPeriod.of(
                                filing(NORTH, "2004-05-01", 150),
                                late.enter(first, HISTORY),
                                day("2004-07-01"),
                                List.of(late))
                        .until())
                .isEqualTo(day("2005-01-01"));
    }

    @ParameterizedTest
    @CsvSource({"2004-03-01, 2004-07-01", "2004-07-01, 2004-07-01", "2004-07-02, 2005-01-01"})
    void aNewPtoEntersInJanuaryOrJuly(LocalDate effective, LocalDate enters) {
        TransmissionFiling newcomer = new TransmissionFiling(
                SOUTH,
                effective,
                "AREA",
                false,
                dollars(1),
                BigDecimal.ONE,
                Money.ZERO,
                Money.ZERO,
                Money.ZERO,
                Money.ZERO,
                Money.ZERO,
                Money.ZERO,
                Money.ZERO);

        assertThat(FilingPeriod.of(newcomer, HISTORY, day("2004-02-01"), List.of()))
                .isEqualTo(new FilingPeriod(SOUTH, enters, enters, FilingHistory.OPEN));
    }
}
