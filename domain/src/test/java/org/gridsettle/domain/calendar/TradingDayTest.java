package org.gridsettle.domain.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gridsettle.domain.refusal.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TradingDayTest {
    private static final TradingDay LONG_DAY = MarketTime.DEFAULT.day(LocalDate.of(2024, 11, 3));

    @ParameterizedTest
    @CsvSource({"2024-11-03, 25", "2024-03-10, 23", "2024-07-04, 24", "2003-10-26, 25", "2002-04-07, 23"})
    void aDayHasTheHoursThatHappenInIt(LocalDate date, int hours) {
        assertThat(MarketTime.DEFAULT.day(date).hours()).hasSize(hours);
    }

    @Test
    void theTwoOneOClockHoursAreToldApartByTheirOffsets() {
        assertThat(LONG_DAY.hours().subList(1, 3))
                .map(Hour::toString)
                .containsExactly("hour 2 (2024-11-03T01:00-07:00)", "hour 3 (2024-11-03T01:00-08:00)");
    }

    @Test
    void aRowIsSpreadByItsMinutesOfOverlapAndATieGoesToTheEarlierInterval() {
        assertThat(LONG_DAY.spread(new Span(5, 15), 3_000_000)).containsExactly(1_000_000, 2_000_000);
        assertThat(LONG_DAY.spread(new Span(0, 30), -1_000_000)).containsExactly(-333_334, -333_333, -333_333);
    }

    @Property(seed = "4", tries = 500)
    void spreadingKeepsEveryMillionth(
            @ForAll @IntRange(max = 150) int start,
            @ForAll @IntRange(min = 1, max = 150) int steps,
            @ForAll int energy) {
        assertThat(Arrays.stream(LONG_DAY.spread(new Span(start * 5, steps * 5), energy))
                        .sum())
                .isEqualTo(energy);
    }

    @Test
    void aDayOfBrokenHoursIsRefused() {
        MarketTime lordHowe = new MarketTime(ZoneId.of("Australia/Lord_Howe"), 10);

        assertThatThrownBy(() -> lordHowe.day(LocalDate.of(2024, 4, 7)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("not a whole number of hours");
    }
}
