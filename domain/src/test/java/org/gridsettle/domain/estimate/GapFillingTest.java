package org.gridsettle.domain.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.junit.jupiter.api.Test;

class GapFillingTest {
    private static final MarketTime TIME = new MarketTime(MarketTime.DEFAULT.zone(), 60);
    private static final SeriesKey LOAD = SeriesKey.Kind.METER.of("L");

    private final Map<LocalDate, Readings> days = new HashMap<>();

    @Test
    void interpolationReachesOverMidnightAndPassesOverEstimates() {
        on("2004-07-14").add(23, 100);
        on("2004-07-15").add(1, 999);
        on("2004-07-15").markEstimated(1);
        on("2004-07-15").add(2, -100);

        assertThat(filling("2004-07-15", 0).interpolate().values()).containsExactly(Map.entry(0, 33L));
    }

    @Test
    void interpolationNeedsBothSides() {
        on("2004-07-15").add(2, 5);

        assertThatThrownBy(filling("2004-07-15", 3)::interpolate)
                .hasMessageContaining("both sides of 2004-07-15T03:00-07:00");
    }

    @Test
    void aLikeDayGoesByTheClockSoBothRepeatedHoursTakeOneValue() {
        IntStream.range(0, 24).forEach(hour -> on("2004-10-24").add(hour, hour));

        assertThat(filling("2004-10-31", 1, 2, 24).likeDay(null).values().values())
                .containsExactly(1L, 1L, 23L);
    }

    @Test
    void aLikeDayThatLacksAnHourIsPassedOver() {
        IntStream.range(0, 23).forEach(hour -> on("2004-04-04").add(hour, 1));
        on("2004-03-28").add(2, 7);

        assertThat(filling("2004-04-11", 2).likeDay(null).description()).isEqualTo("like day 2004-03-28");
        assertThatThrownBy(() -> filling("2004-04-11", 2).likeDay(LocalDate.of(2004, 4, 4)))
                .hasMessageContaining("on 2004-04-04");
    }

    private Readings on(String date) {
        return days.computeIfAbsent(
                LocalDate.parse(date), day -> new Readings(TIME.day(day).intervalCount()));
    }

    private GapFilling filling(String date, int... slots) {
        BitSet gaps = new BitSet();
        IntStream.of(slots).forEach(gaps::set);
        return new GapFilling(TIME, LOAD, LocalDate.parse(date), gaps, day -> on(day.toString()));
    }
}
