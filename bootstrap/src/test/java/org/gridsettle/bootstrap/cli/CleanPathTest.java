package org.gridsettle.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.table.EnergyRows;
import org.gridsettle.application.table.Limits;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.trading.WholeMarket;
import org.gridsettle.bootstrap.fixture.RandomNodalMarket;
import org.gridsettle.bootstrap.fixture.Settlement;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.files.table.MarketFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A clean file is read from its bytes, and any other cell by cell. The two ways must agree. */
class CleanPathTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void bothWaysGiveTheSameReadings(long seed) {
        Random random = new Random(seed);
        StringBuilder rows = new StringBuilder("resource,interval_start,minutes,mwh,quality\n");
        for (LocalDate date : MarketTime.datesOf(YearMonth.of(2004, 10))) {
            TradingDay day = MarketTime.DEFAULT.day(date);
            for (String resource : List.of("LA", "LB", "GA")) {
                for (int at = 0, count; at < day.intervalCount(); at += count) {
                    count = 1 + random.nextInt(Math.min(3, day.intervalCount() - at));
                    rows.append(String.join(
                                    ",",
                                    resource,
                                    day.startOf(at).toString(),
                                    Integer.toString(10 * count),
                                    BigDecimal.valueOf(random.nextInt(), 1 + random.nextInt(6))
                                            .toPlainString(),
                                    List.of("", "actual", "estimated").get(random.nextInt(3))))
                            .append(random.nextBoolean() ? "\n" : "\r\n");
                }
            }
        }
        TestMarket market =
                TestMarket.quiet("2004-10").replace("market.csv", "interval_minutes,60", "interval_minutes,10");
        market.files().put("meter.csv", rows.toString().strip());
        Map<LocalDate, DayResults> fromBytes = read(market, true);

        assertThat(fromBytes).hasSize(31).isEqualTo(read(market.replace("meter.csv", "resource", "Resource"), false));
    }

    @Test
    void anOverlapInAnotherMonthIsStillRefused() {
        assertThat(TestMarket.quiet("2004-07")
                        .with(Table.METER, "LA,2004-09-01T07:00Z,120,1", "LA,2004-09-01T08:00Z,60,1")
                        .settle()
                        .refusal())
                .contains("overlaps line 2");
    }

    @Test
    void bothWaysGiveTheSameDispatchAndNodalPrices() {
        TestMarket market = RandomNodalMarket.of(new Random(1), YearMonth.of(2024, 11));
        Map<LocalDate, DayResults> fromBytes = readOn(
                1,
                market,
                "lmps.csv was read as lmps. Form: the clean one.",
                "dispatch.csv was read as dispatch. Form: the clean one.");

        assertThat(fromBytes)
                .hasSize(30)
                .isEqualTo(readOn(
                        1, market.replace("lmps.csv", "node", "Node").replace("dispatch.csv", "resource", "Resource")));
    }

    @Test
    void aLargeFileIsReadInPartsWhateverItsOrder() {
        TestMarket market = large();
        Map<LocalDate, DayResults> whole = readOn(1, market);

        assertThat(readOn(3, market, "meter.csv was read as meter. Form: the clean one."))
                .hasSize(92)
                .isEqualTo(whole);
        assertThat(readOn(3, market.shuffled(new Random(1)), "meter.csv was read as meter. Form: the clean one."))
                .isEqualTo(whole);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "LA,2004-07-01T00:00-07:00,5,1, | overlaps line 2 ",
                "LA,2004-08-01T00:00-07:00,5,1, | overlaps line 35714 ",
                "LA,2004-10-01T00:00-07:00,5,x, | expected a number"
            })
    void aFaultInALaterPartKeepsItsTrueLine(String row, String cause) {
        assertThat(Settlement.of(large().add("meter.csv", row).folder(), "2004-07", "--threads", 3)
                        .refusal())
                .contains("105986", cause);
    }

    /** Over 3 MB of readings, for three months. */
    private static TestMarket large() {
        Stream<String> rows = LocalDate.of(2004, 7, 1)
                .datesUntil(LocalDate.of(2004, 10, 1))
                .map(new MarketTime(MarketTime.DEFAULT.zone(), 5)::day)
                .flatMap(day -> IntStream.range(0, day.intervalCount())
                        .boxed()
                        .flatMap(at -> Stream.of("LA", "LB", "LC", "GA")
                                .map(id -> id + "," + day.startOf(at) + ",5," + at * 17 + ".5,"
                                        + (at % 97 == 0 ? "estimated" : ""))));
        return TestMarket.quiet("2004-07")
                .replace("market.csv", "interval_minutes,60", "interval_minutes,5")
                .with(Table.METER)
                .add("meter.csv", rows.collect(Collectors.joining("\n")));
    }

    private static Map<LocalDate, DayResults> readOn(int threads, TestMarket market, String... accounts) {
        try (MarketFiles files = MarketFiles.open(market.folder(), Limits.COMMAND)) {
            Map<LocalDate, DayResults> days =
                    WholeMarket.read(files, date -> true, threads).days();
            assertThat(files.howRead()).containsAll(List.of(accounts));
            return days;
        }
    }

    private static Map<LocalDate, DayResults> read(TestMarket market, boolean clean) {
        try (MarketFiles files = MarketFiles.open(market.folder(), Limits.COMMAND)) {
            assertThat(files.readClean(Table.METER, new EnergyRows() {
                        @Override
                        public boolean resource(String name) {
                            return true;
                        }

                        @Override
                        public boolean start(String text) {
                            return true;
                        }

                        @Override
                        public boolean row(int resource, int start, int minutes, long millionths, boolean estimated) {
                            return true;
                        }
                    }))
                    .isEqualTo(clean);
            return WholeMarket.read(files, date -> true, 1).days();
        }
    }
}
