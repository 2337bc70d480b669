package org.gridsettle.domain.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.ratemaking.RateFigures.ASPEN;
import static org.gridsettle.domain.ratemaking.RateFigures.NORTH;
import static org.gridsettle.domain.ratemaking.RateFigures.SETTINGS;
import static org.gridsettle.domain.ratemaking.RateFigures.SOUTH;
import static org.gridsettle.domain.ratemaking.RateFigures.day;
import static org.gridsettle.domain.ratemaking.RateFigures.dollars;
import static org.gridsettle.domain.ratemaking.RateFigures.total;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.Timetable;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.ratemaking.BilledAmounts;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.MustOffer;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimRulesTest {
    private static final TradingDay DAY = MarketTime.DEFAULT.day(day("2004-07-15"));
    private static final UnitHour SECOND_HOUR = new UnitHour("UNIT", DAY.date(), 2);

    @ParameterizedTest
    @CsvSource({"2001-06, 2002-08-05", "2002-06, 2002-08-05", "2002-07, 2002-08-21", "2004-06, 2004-07-22"})
    void aClaimIsDueOnTheFifteenthBusinessDayOrForEarlyMonthsOnTheFifthOfAugust(YearMonth month, LocalDate deadline) {
        Timetable calendar = Timetable.of(SETTINGS.calendar());
        new ClaimPeriod(month).requireInTime(deadline, calendar::date);

        assertThatThrownBy(() -> new ClaimPeriod(month).requireInTime(deadline.plusDays(1), calendar::date))
                .hasMessage("Claims for " + month + " were due by " + deadline + " (5.11.6.1).");
    }

    @ParameterizedTest
    @CsvSource({
        "2001-05-28, 2001-07-01, false",
        "2001-05-29, 2001-05-30, true",
        "2001-05-30, 2001-05-30, false",
        "2001-06-01, 2001-07-01, false"
    })
    void aClaimCoversThePastDaysOfItsMonthFromTheTwentyNinthOfMay(LocalDate date, LocalDate today, boolean covered) {
        assertThat(new ClaimPeriod(YearMonth.of(2001, 5)).covers(date, today)).isEqualTo(covered);
    }

    @Test
    void aClaimedHourIsComparedWithItsOwnIntervalsAndEachDifferenceIsNamedOnce() {
        MustOffer.Terms terms = new MustOffer.Terms(
                MustOffer.Cause.SYSTEM,
                null,
                new BigDecimal("50.0"),
                new BigDecimal("10000"),
                new BigDecimal("4.50"),
                BigDecimal.ZERO,
                false);
        List<MustOffer> record = List.of(
                new MustOffer("UNIT", 5, 10, terms),
                new MustOffer("UNIT", 6, 10, terms),
                new MustOffer("UNIT", 11, 5, terms),
                new MustOffer("OTHER", 7, 10, terms));

        HourComparison hour = HourComparison.of(claim(), new DayResults(Map.of(), List.of(), record), DAY);

        assertThat(hour.recordedCauses()).containsExactly(MustOffer.Cause.SYSTEM);
        assertThat(hour.disagreements())
                .containsExactly(
                        new HourComparison.Disagreement(HourComparison.CostFigure.MINUTES, new BigDecimal("15")),
                        new HourComparison.Disagreement(HourComparison.CostFigure.GAS_PRICE, new BigDecimal("4.5")));
    }

    @Test
    void theMeterCountsOnlyWhenEveryIntervalOfTheHourHasAReading() {
        Readings meter = new Readings(DAY.intervalCount());
        IntStream.range(6, 11).forEach(interval -> meter.add(interval, 8_000_000));
        DayResults results = new DayResults(Map.of(SeriesKey.Kind.METER.of("UNIT"), meter), List.of(), List.of());
        assertThat(HourComparison.of(claim(), results, DAY).meteredMwh()).isNull();

        meter.add(11, 500_000);
        assertThat(HourComparison.of(claim(), results, DAY).meteredMwh()).isEqualByComparingTo("40.5");
    }

    @Test
    void aUnitWhoseCostsGoToTwoPtosNeedsAFiling() {
        BilledAmounts month = new BilledAmounts(List.of(
                total(NORTH, Charge.MIN_LOAD_LOCAL, "SHARED", 60),
                total(NORTH, Charge.MIN_LOAD_LOCAL, "OWN", 5),
                total(SOUTH, Charge.MIN_LOAD_LOCAL, "SHARED", 40),
                total(SOUTH, Charge.MIN_LOAD_LOCAL, "OWN", 0),
                total(ASPEN, Charge.MIN_LOAD_PAYMENT, "OWN", -5)));

        assertThat(ReliabilityServicesCost.in(month))
                .containsExactly(
                        new ReliabilityServicesCost(NORTH, "SHARED", dollars(60), true),
                        new ReliabilityServicesCost(NORTH, "OWN", dollars(5), false),
                        new ReliabilityServicesCost(SOUTH, "SHARED", dollars(40), true));
    }

    private static ClaimedHour claim() {
        return new ClaimedHour(SECOND_HOUR, 60, new BigDecimal("50"), new BigDecimal("10000"), new BigDecimal("5"));
    }
}
