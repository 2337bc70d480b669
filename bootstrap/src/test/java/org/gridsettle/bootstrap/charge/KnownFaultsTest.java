package org.gridsettle.bootstrap.charge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridsettle.application.table.Table.METER;
import static org.gridsettle.application.table.Table.PRICES;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.calendar.MarketTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that other billing systems have shipped. Those that need a database are among the service's tests. */
class KnownFaultsTest {
    @ParameterizedTest
    @CsvSource({"2024-11-03, 25, 250.00", "2024-03-10, 23, 230.00"})
    void noHourIsDoubledOrLostWhenTheClocksChange(LocalDate date, int hours, BigDecimal total) {
        List<String> amounts = deviatingAllDay(date).settle().lines("UNINSTRUCTED_ENERGY", "hour", "amount");

        assertThat(amounts)
                .isEqualTo(IntStream.rangeClosed(1, hours)
                        .mapToObj(hour -> hour + " 10.00")
                        .toList());
        assertThat(amounts.stream()
                        .map(line -> new BigDecimal(line.substring(line.indexOf(' ') + 1)))
                        .reduce(BigDecimal::add))
                .contains(total);
    }

    @Test
    void theFirstOfTheTwoOneOClockHoursDoesNotBorrowTheSecondsPrice() {
        String refusal = deviatingAllDay(LocalDate.of(2024, 11, 3))
                .replace("prices.csv", "Z,2024-11-03T01:00-07:00,60,10,", "")
                .settle()
                .refusal();

        assertThat(refusal).contains("1 fault", "no price for 2024-11-03T01:00-07:00");
    }

    @Test
    void rowsThatSayFifteenMinutesButStartFiveApartOverlap() {
        String refusal = TestMarket.quiet("2004-07")
                .with(
                        METER,
                        "LA,2004-07-01T00:00-07:00,15,1",
                        "LA,2004-07-01T00:05-07:00,15,1",
                        "LA,2004-07-01T00:10-07:00,15,1")
                .settle()
                .refusal();

        assertThat(refusal).containsPattern("line 3, .* overlaps line 2").containsPattern("line 4, .* overlaps line 2");
    }

    @Test
    void columnsAreReadByNameAndAMissingOneIsNamed() {
        TestMarket market = TestMarket.small();
        String expected = market.settle().file("lines.csv");

        assertThat(market.with(
                                "prices.csv",
                                "price,minutes,zone,interval_start",
                                "40.00,1440,SP15,2002-07-15T00:00-07:00")
                        .settle()
                        .file("lines.csv"))
                .isEqualTo(expected);
        assertThat(market.with("prices.csv", "price,zone,interval_start")
                        .settle()
                        .refusal())
                .contains("prices.csv, line 1, column minutes");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aHundredDollarsSharedByThreeEqualLoadsAlwaysFallTheSameWay(long seed) {
        TestMarket market = TestMarket.quiet("2004-07")
                .with(Table.ADJUSTMENTS, "2004-07-05,regulation_energy,T,-100.00")
                .shuffled(new Random(seed));

        assertThat(market.settle().amounts("REGULATION_ENERGY_CHARGE"))
                .containsExactly("A 33.34", "B 33.33", "C 33.33");
    }

    private static TestMarket deviatingAllDay(LocalDate date) {
        TestMarket market =
                TestMarket.quiet(YearMonth.from(date).toString()).with(METER).with(PRICES);
        MarketTime.DEFAULT
                .day(date)
                .hours()
                .forEach(hour ->
                        market.add(METER, "LB," + hour.start() + ",60,2").add(PRICES, "Z," + hour.start() + ",60,10"));
        return market;
    }
}
