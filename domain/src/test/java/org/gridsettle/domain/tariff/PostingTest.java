package org.gridsettle.domain.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.fixture.SampleCalculator.LEVY;
import static org.gridsettle.domain.fixture.SampleCalculator.REBATE;
import static org.gridsettle.domain.fixture.SampleCalculator.TOLL;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.fixture.SampleCalculator;
import org.gridsettle.domain.fixture.SampleLines;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.trading.SeriesKey;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a new tariff's calculator may rely on when it prices and posts, and the slips that it is stopped for. */
class PostingTest {
    private static final Determinant TRIPS = new Determinant("TRIPS", "trips");
    private static final PartyId A = new PartyId("A");
    private static final SeriesKey FIVE_MINUTE_PRICE = SeriesKey.Kind.FIVE_MINUTE_LMP.of("N");

    private final SampleMarket market = new SampleMarket();
    private final SampleCalculator calculator = new SampleCalculator(TOLL, REBATE, LEVY)
            .readingEachDay(ResultTable.METER, ResultTable.SCHEDULES, ResultTable.LMPS, Input.Lines.POSTED_EARLIER)
            .addingUp(TRIPS);

    @BeforeEach
    void useTheCalculator() {
        market.under(Edition.first("sample", calculator)).settings().intervalMinutes(5);
    }

    @Test
    void aChargeCanBePostedOnlyForItsOwnPeriod() {
        calculator.atMonthEnd(month -> month.monthly(REBATE));

        assertThatIllegalStateException()
                .isThrownBy(market::monthlyLines)
                .withMessage("SampleCalculator posts REBATE by the month, and its period is the day");
        assertThatIllegalStateException()
                .isThrownBy(() -> settle(day -> day.daily(LEVY)))
                .withMessageContaining("LEVY by the day");
        assertThatIllegalStateException()
                .isThrownBy(() -> settle(day -> day.hourly(REBATE, noon(day))))
                .withMessageContaining("REBATE by the hour");
        assertThatIllegalStateException()
                .isThrownBy(() -> settle(day -> day.towardMonth(TOLL, noon(day), "Z")))
                .withMessageContaining("TOLL by the month");
    }

    @Test
    void aPartyCannotHaveTwoLinesOfOneChargeTimeAndPlace() {
        Consumer<Day> toll = day -> day.hourly(TOLL, noon(day), "Z").postAmount(A, Figure.ONE);

        assertThatIllegalStateException()
                .isThrownBy(() -> settle(toll.andThen(toll)))
                .withMessage("A has two lines of TOLL in hour 13 at Z");
    }

    @Test
    void anItemOfTheSummaryNeedsADetailOfItsOwn() {
        Consumer<Day> byRoad = day -> day.addItem(TRIPS, "Z", A, "by road", List.of(Figure.ONE));

        assertThatIllegalStateException()
                .isThrownBy(() -> settle(byRoad.andThen(byRoad)))
                .withMessageEndingWith("was added twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> settle(day -> day.addItem(TRIPS, "Z", A, "", List.of(Figure.ONE))))
                .withMessage("an item of TRIPS needs a detail");
    }

    @Test
    void earlierHourlyLinesCanBeReadAsOneTotalOrByHourAndCharge() {
        List<BigDecimal> read = new ArrayList<>();

        settle(day -> {
            day.hourly(TOLL, noon(day), "Y").postAmount(A, Figure.of(2));
            day.hourly(TOLL, noon(day), "Z").postAmount(A, Figure.of(3));
            day.hourly(TOLL, day.hours().get(0), "Z").postAmount(A, Figure.of(10));
            day.daily(REBATE).postAmount(A, Figure.of(100));
            read.add(day.allHourlyLines().decimal());
            read.add(day.postedByHour(List.of(TOLL)).get(12).of(A).decimal());
            read.add(day.postedByHour(List.of(REBATE)).get(12).of(A).decimal());
        });

        assertThat(read).map(BigDecimal::intValueExact).containsExactly(15, 5, 0);
    }

    @Test
    void anHoursMeanPriceIsRoundedToFiveDecimals() {
        IntStream.range(0, 12)
                .forEach(at -> market.noon().plusMinutes(5 * at).put(FIVE_MINUTE_PRICE, at == 11 ? "20" : "0"));

        SampleLines lines = settle(day -> day.hourly(TOLL, noon(day))
                .postStatingRate(
                        A, Figure.of(3000), day.prices(FIVE_MINUTE_PRICE).meanIn(noon(day))));

        assertThat(lines.priced(TOLL)).containsExactly("A 3000 × 1.66667 = 5000.01");
    }

    @Test
    void onlyDustMayGoWithoutAPrice() {
        market.at(DAY, 1).put(FIVE_MINUTE_PRICE, "7");
        List<Boolean> needed = new ArrayList<>();

        settle(day -> {
            PriceSeries prices = day.prices(FIVE_MINUTE_PRICE);
            needed.add(prices.orDust(0, 999).equals(prices));
            needed.add(prices.orDust(1, 999).equals(prices));
            needed.add(prices.orDust(1, -1000).equals(prices));
        });

        assertThat(needed).containsExactly(true, false, true);
    }

    @ParameterizedTest
    @CsvSource({
        "FIFTEEN_MINUTE_LMP, no fifteen_minute price for 2004-07-15T00:15",
        "DAY_AHEAD_CONGESTION, no congestion part of the day_ahead price for 2004-07-15T00:00"
    })
    void aMissingPriceAtANodeIsNamedByItsMarketAndItsPeriodsStart(SeriesKey.Kind kind, String words) {
        assertThatThrownBy(() -> settle(day -> day.prices(kind.of("N")).at(4)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("lmps.csv, column node, value \"N\"", words);
    }

    private SampleLines settle(Consumer<Day> formula) {
        calculator.eachDay(formula);
        return market.dayLines();
    }

    private static Hour noon(Day day) {
        return day.hours().get(12);
    }
}
