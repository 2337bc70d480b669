package org.gridsettle.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.Call;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Grid;
import org.gridsettle.bootstrap.fixture.Settlement;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an untidy file is read as, what is said of it, and where it is refused. */
class UntidyFilesTest {
    private static final String LONG_DAY = "2024-11-03";

    /** Rows are parted by a slash between spaces. */
    private static Call inspect(String name, String rows, Object... options) {
        Path file = Disk.io(() -> Files.writeString(Disk.scratch().resolve(name), rows.replace(" / ", "\n"), UTF_8));
        return Call.of(Stream.concat(Stream.of("inspect", file), Arrays.stream(options))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            resource,date,he,mwh / A,2024-11-04,25,1                                 ! has 24 hours               !                        !
            resource,date,he,mwh / A,2024-11-03,14,1                                 ! --hours clock or elapsed   ! --hours=clock          ! 2024-11-03T13:00-08:00 to
            resource,date,he,mwh / A,2024-11-03,14,1                                 ! --hours clock or elapsed   ! --hours=elapsed        ! 2024-11-03T12:00-08:00 to
            resource,date,he,mwh / A,2024-03-10,14,1                                 ! --hours clock or elapsed   ! --hours=elapsed        ! 2024-03-10T14:00-07:00 to
            resource,date,he,mwh / A,2024-11-03,2,1 / A,2024-11-03,25,1              ! hour 25 follows hour 2     ! --hours=oasis          ! to 2024-11-03T02:00-08:00
            resource,date,hour,mwh / A,2024-11-04,0,1                                ! hour_beginning             !                        !
            resource,start,minutes,mwh / A,2024-11-03 01:00,60,1                     ! --repeated-hour first      ! --repeated-hour=second ! 2024-11-03T01:00-08:00 to
            resource,start,minutes,mwh / A,2024-03-10 02:30,30,1                     ! no such time               !                        !
            resource,start,minutes,mwh / A,3/4/2024 02:00,60,1                       ! --date-order mdy or dmy    ! --date-order=dmy       ! 2024-04-03T02:00-07:00 to
            resource,start,minutes,mwh / A,3/14/2024 2:00,60,1 / A,14/3/2024 3:00,60,1 ! some dates of the file   !                        !
            resource,start,minutes,mwh / A,2024-07-04 02:00 PST,60,1                 ! did not show PST           !                        !
            resource,timestamp,minutes,mwh / A,2024-07-04 02:00,60,1                 ! starts or ends             !                        !
            resource;start;minutes;mwh / A;2024-07-04 02:00;60;1.234                 ! --decimal point or comma   ! --decimal=comma        ! Total mwh      1234
            resource,start,minutes,mwh,unit / A,2024-07-04 02:00,60,5,kWh            ! another unit               !                        !
            resource,start,minutes,mwh / A,2024-07-04 02:00,60,5%                    ! expected a number          !                        !
            A,2024-07-04 01:00,60,1 / resource,start,minutes,mwh                     ! above the header           !                        !
            resource,start,minutes,mwh / Now in kWh / A,2024-07-04 01:00,60,1        ! more rows follow           !                        !
            resource,start,minutes,mwh / A,2024-07-04 01:00,60,1 / A,2024-07-04 0    ! expected 4 fields          !                        !
            """)
    void whatIsOpenToDoubtIsRefusedUntilAnOptionSettlesIt(String rows, String cause, String option, String then) {
        Call refused = inspect("meter.csv", rows);

        assertThat(refused.err()).contains(cause);
        assertThat(refused.status()).isEqualTo(2);
        if (option != null) {
            assertThat(inspect("meter.csv", rows, option).out()).contains(then);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            resource,start,minutes,mwh / 007,2024-07-04 01:00,60,1 / Total,2024-07-04 01:00,60,1 ! 007  1   ! total rows that were not counted: 1 (line 3)
            resource,start,minutes,mwh / A,2024-07-04 01:00,60,2 / ,,,2                ! Total mwh      2    ! footer rows that were not read: 1
            resource,start,minutes,MW / A,2024-07-04 01:00,10,1                        ! 0.166667            ! rounded to 6 decimals: 1
            resource,start,minutes,value,unit / A,2024-07-04 01:00,60,5,kWh            ! Total mwh      0.005 ! mwh from kWh
            Readings in kWh / date,he,A,B (MWh),Total / 2024-07-04,1,1500,2,9          ! Total mwh      3.5  ! "Total" is a total
            resource,date,he,interval,minutes,mwh / A,2024-07-04,2,6,10,1              ! 01:50-07:00 to      ! an hour ending
            resource,date,he,interval,minutes,mwh / A,2024-07-04,2.0,6.0,10.0,1        ! 01:50-07:00 to      ! an hour ending
            resource,date,start,end,mwh / A,2024-07-04,11:00 PM,12:00 AM,1             ! to 2024-07-05T00:00 ! starts and ends
            resource,Start (UTC),minutes,mwh / A,45477.5,60,1                          ! 2024-07-04T05:00    ! serial numbers
            """)
    void inspectSaysHowAFileIsUnderstood(String rows, String figure, String remark) {
        Call call = inspect("meter.csv", rows);

        assertThat(call.out()).as(call.err()).contains("Table          meter", "UTF-8", "commas", figure, remark);
        assertThat(call.status()).isZero();
    }

    @Test
    void aNumberThatSpillsIntoAnEmptyColumnIsRefused() {
        assertThat(inspect(
                                "prices.csv",
                                "zone,interval_start,minutes,price,dec_price / Z,2024-07-04T01:00Z,60,2,400.5,")
                        .err())
                .contains("needs quotes");
    }

    @Test
    void aPartyMayBeCalledTotal() {
        assertThat(inspect("parties.csv", "party,name,roles / TOTAL,Total,SC").out())
                .contains("Rows           1")
                .doesNotContain("Warning");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "MISSING", "N/A"})
    void aReadingThatIsAbsentIsEstimatedAndNeverZero(String cell) {
        String row = "L1,2002-07-01T00:00-07:00,1440,";
        Settlement settled = TestMarket.small()
                .replace("meter.csv", row + "2400.0", row + cell)
                .settle();

        assertThat(settled.file("lines.csv"))
                .isEqualTo(TestMarket.small()
                        .replace("meter.csv", row + "2400.0", "")
                        .settle()
                        .file("lines.csv"));
        assertThat(settled.call().err()).contains("meter.csv: missing readings, which a run estimates: 1 (line 2)");
        assertThat(settled.call().out()).contains("Estimated: 144 of");
    }

    @Test
    void anIntervalThatLacksAPartHasNoReading() {
        TestMarket market = TestMarket.quiet("2004-07")
                .with(Table.METER, "LA,2004-07-01T00:00-07:00,30,9", "LA,2004-07-01T00:30-07:00,30,MISSING");

        assertThat(market.settle().file("lines.csv"))
                .isEqualTo(TestMarket.quiet("2004-07").settle().file("lines.csv"));
    }

    @Test
    void theLongDayGivesTheSameAmountsHoweverItsHoursAreWritten() {
        List<List<String>> amounts = Stream.<IntFunction<String>>of(
                        hour -> hour + ",", hour -> (hour < 3 ? hour : hour - 1) + (hour == 3 ? ",Y" : ",N"))
                .map(label -> {
                    TestMarket market = TestMarket.quiet("2024-11")
                            .with("meter.csv", "resource,date,hour,repeated_hour,mwh")
                            .with(Table.PRICES, "Z," + LONG_DAY + "T00:00-07:00,1500,10");
                    IntStream.rangeClosed(1, 25)
                            .forEach(hour -> market.add(
                                    "meter.csv", "LB," + LONG_DAY + "," + label.apply(hour) + "," + (1 + hour)));
                    return market.settle().lines("UNINSTRUCTED_ENERGY", "hour", "amount");
                })
                .toList();

        assertThat(amounts)
                .containsOnly(IntStream.rangeClosed(1, 25)
                        .mapToObj(hour -> hour + " " + hour + "0.00")
                        .toList());
    }

    @Test
    void aReadingInTheWrongUnitIsSettledAsItStandsWithAWarning() {
        TestMarket market = TestMarket.quiet("2004-07")
                .with(Table.PRICES, "Z,2004-07-15T12:00-07:00,60,10")
                .with(Table.METER, "LA,2004-07-15T12:00-07:00,60,1000");
        Call check = Call.of("check", market.folder());

        assertThat(Stream.of(check, market.settle().call())).allSatisfy(call -> {
            assertThat(call.err()).contains("Warning: meter of LA", "1,000 times its schedule. The unit may be kWh");
            assertThat(call.status()).isZero();
        });
        assertThat(check.out())
                .contains("meter.csv was read as meter.", "prices.csv was read as prices. Columns: zone");
    }

    @Test
    void aWholeMarketMayBeOneWorkbook() throws IOException {
        Map<String, Grid> sheets = new TreeMap<>();
        TestMarket.small().files().forEach((name, text) -> sheets.put(name.replace(".csv", ""), Grid.of(text)));
        Path workbook = Files.write(Disk.scratch().resolve("market.xlsx"), Grid.workbook(sheets));

        assertThat(Settlement.of(workbook, "2002-07", "--no-pdf").file("lines.csv"))
                .isEqualTo(TestMarket.small().settle().file("lines.csv"));
    }

    @Test
    void filesOfOneTableAreCheckedAgainstEachOther() {
        TestMarket market = TestMarket.small();
        String flow = "party,path,interval_start,mwh\nALDER,P,2002-07-01T07:00Z,1";

        assertThat(market.with(
                                "meter/again.csv",
                                market.files().get("meter.csv").lines().limit(2).toArray(String[]::new))
                        .settle()
                        .refusal())
                .containsPattern("overlaps line 2 of meter[./]");
        assertThat(TestMarket.small()
                        .with("flows/a.csv", flow)
                        .with("flows/a - Copy.csv", flow)
                        .settle()
                        .refusal())
                .contains("would be counted twice");
    }

    @Test
    void checkReportsFaultsWarningsAndReadinessAndWritesNothing() {
        Path folder = TestMarket.small().with("todo.txt", "x").folder();
        Map<String, String> before = Disk.contents(folder);
        Call ready = Call.of("check", folder);
        Call unready = Call.of("check", TestMarket.small().without("prices.csv").folder(), "--month", "2002-07");
        Call faulty = Call.of(
                "check",
                TestMarket.small()
                        .with("todo.txt", "x")
                        .replace("meter.csv", "2400.0", "x")
                        .folder());

        assertThat(ready.out() + ready.err()).contains("2002-07 is ready to settle", "Warning: todo.txt");
        assertThat(unready.out())
                .contains("is not ready", "2002-07-15  price of SP15, 144 from 2002-07-15T00:00-07:00");
        assertThat(faulty.err()).contains("Warning: todo.txt", "meter.csv, line 2, column mwh");
        assertThat(Stream.of(ready, unready, faulty).map(Call::status)).containsExactly(0, 2, 2);
        assertThat(Disk.contents(folder)).isEqualTo(before);
    }
}
