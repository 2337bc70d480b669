package org.gridsettle.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gridsettle.files.table.NodalMarket.LMPS;
import static org.gridsettle.files.table.NodalMarket.OASIS;
import static org.gridsettle.files.table.NodalMarket.dayAhead;
import static org.gridsettle.files.table.NodalMarket.oasis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.domain.trading.AncillaryService;
import org.gridsettle.domain.trading.Auction;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.domain.trading.SeriesKey.Kind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Downloads of prices under the nodal tariff. All of them are made up. */
class NodalDownloadsTest {
    private static final String NOON = "2024-07-16T19:00";
    private static final String PRICES = dayAhead("TOWN", "LMP_PRC", "40") + dayAhead("PLANT", "LMP_PRC", "30");
    private static final String CONGESTION =
            dayAhead("TOWN", "LMP_CONG_PRC", "3") + dayAhead("PLANT", "LMP_CONG_PRC", "-2");
    private static final String GRIDSTATUS = "Interval Start,Interval End,Market,Location,LMP,Energy,Congestion,Loss";

    /** 288 MWh go from $30 to $40, of which $5 is congestion. */
    private static final Map<String, String> SETTLED =
            Map.of("DAY_AHEAD_ENERGY", "2880.00", "CRR_BALANCING", "-1440.00", "DAY_AHEAD_LOSS_SURPLUS", "-1440.00");

    @TempDir
    private Path folder;

    private NodalMarket market;

    @BeforeEach
    void start() throws IOException {
        market = new NodalMarket(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PRC_LMP.csv", "lmps/july.csv", "prices/july.csv", "lmps.csv", "prices.csv", "lmp.csv"})
    void aReportFillsLmpsWhereverItLies(String name) throws IOException {
        market.with(name, OASIS + CONGESTION + PRICES);

        assertThat(market.settle()).containsAllEntriesOf(SETTLED);
        assertThat(market.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"MW,DAM,60,DAY_AHEAD_LMP", "PRC,RTPD,15,FIFTEEN_MINUTE_LMP", "VALUE,RTM,5,FIVE_MINUTE_LMP"})
    void theRunAndTheLengthGiveTheMarket(String column, String run, int minutes, Kind kind) throws IOException {
        market.with("aliases.csv", "alias,name / TOWN_7_N001,TOWN")
                .with(
                        "report.csv",
                        OASIS.replace(",MW", "," + column)
                                + oasis(NOON, minutes, "TOWN_7_N001", run, "LMP_PRC", "-4.25")
                                + oasis(NOON, 60, "TOWN_7_N001", "RUC", "LMP_PRC", "9")
                                + oasis(NOON, minutes, "ELSEWHERE", run, "LMP_PRC", "9"));

        assertThat(market.firstValues(kind.of("TOWN"))).containsExactly("-4.25");
        assertThat(market.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).endsWith("skipped: 1 (LMP_PRC of RUC)"),
                        warning -> assertThat(warning).endsWith("own: 1 (ELSEWHERE)"));
    }

    @Test
    void aReportInXmlHasItsCongestionPartToo() throws IOException {
        String row = "<REPORT_DATA><DATA_ITEM>%s</DATA_ITEM><RESOURCE_NAME>TOWN</RESOURCE_NAME>"
                + "<INTERVAL_START_GMT>2024-07-16T19:05:00-00:00</INTERVAL_START_GMT>"
                + "<INTERVAL_END_GMT>2024-07-16T19:10:00-00:00</INTERVAL_END_GMT><VALUE>%s</VALUE></REPORT_DATA>";
        market.with(
                "report.xml",
                "<?xml version=\"1.0\"?><OASISReport><REPORT_HEADER><REPORT>PRC_INTVL_LMP</REPORT><MKT_TYPE>RTM</MKT_TYPE>"
                        + "</REPORT_HEADER>" + row.replaceFirst("%s", "LMP_PRC").replace("%s", "41")
                        + row.replaceFirst("%s", "LMP_CONG_PRC").replace("%s", "2") + "</OASISReport>");

        assertThat(market.firstValues(Kind.FIVE_MINUTE_LMP.of("TOWN"))).containsExactly("41");
        assertThat(market.firstValues(Kind.FIVE_MINUTE_CONGESTION.of("TOWN"))).containsExactly("2");
    }

    @Test
    void aGroupArchiveHasTheCongestionPartInAFileOfItsOwn() throws IOException {
        Map<String, String> parts =
                Map.of("LMP", PRICES, "MCC", CONGESTION, "MCL", dayAhead("TOWN", "LMP_LOSS_PRC", "1"));
        Path archive = folder.resolve("DAM_LMP_GRP.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry("PRC_LMP_DAM_" + part.getKey() + "_v1.csv"));
                zip.write((OASIS + part.getValue()).replace(" / ", "\n").getBytes(UTF_8));
            }
        }

        assertThat(market.settle()).containsAllEntriesOf(SETTLED);
        assertThat(market.warnings()).singleElement().asString().contains("_MCL_", "only parts of a price");
        Inspected.of(archive, Conventions.NONE).isReadWith("Total congestion 24");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2024-07-16T19:00 | 15 | RTM  | prices are for 5 minutes, and this row is for 15
        2024-07-16T19:00 | 5  | RTPD | prices are for 15 minutes, and this row is for 5
        2024-07-16T19:00 | 15 | DAM  | prices are for 60 minutes, and this row is for 15
        2024-07-16T19:00 | 15 | HASP | the run HASP
        2024-07-16T12:25 | 15 | RTPD | the start of one of the fifteen_minute market's 15-minute periods
        """)
    void aRowThatFitsNoMarketIsRefusedOnce(String start, int minutes, String run, String cause) throws IOException {
        // A market with both tariffs reads a download twice.
        market.settings("tariff,nodal,2024-07-01")
                .with("report.csv", OASIS + oasis(start, minutes, "TOWN", run, "LMP_PRC", "40"));

        assertThat(market.faults()).singleElement().asString().contains("report.csv, line 2", cause);
    }

    @Test
    void theIntertieReportIsRefusedByName() throws IOException {
        market.with("report.csv", OASIS + ",TIE" + oasis(NOON, 15, "TOWN", "RTPD", "LMP_PRC", "40,GATE"));

        assertThat(market.faults()).singleElement().asString().contains("intertie prices");
    }

    @Test
    void aPriceThatTwoDownloadsRepeatCountsOnce() throws IOException {
        market.with("first.csv", OASIS + PRICES + CONGESTION)
                .with("second.csv", OASIS + oasis(NOON, 60, "TOWN", "DAM", "LMP_PRC", "40.00"))
                .with("third.csv", GRIDSTATUS + " / DAY 12:00-07:00,DAY 13:00-07:00,DAY_AHEAD_HOURLY,TOWN,40,36,3,1")
                .with("lmps.csv", LMPS + " / PLANT,day_ahead,MIDNIGHT,120,30,");

        assertThat(market.settle()).containsAllEntriesOf(SETTLED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LMP_PRC", "LMP_CONG_PRC"})
    void twoPricesForOneHourAreRefusedWithBothFiles(String item) throws IOException {
        market.with("first.csv", OASIS + oasis(NOON, 60, "TOWN", "DAM", item, "40"))
                .with("second.csv", OASIS + oasis(NOON, 60, "TOWN", "DAM", item, "45"));

        assertThat(market.faults())
                .singleElement()
                .asString()
                .contains("first.csv", "second.csv", "gives 40, and this one 45", "corrected the price");
    }

    @Test
    void reservePricesThatTwoDownloadsRepeatCountOnce() throws IOException {
        market.with(
                        "first.csv",
                        OASIS.replace("NODE", "ANC_REGION") + oasis(NOON, 60, "NORTH", "DAM", "SP_CLR_PRC", "7"))
                .with(
                        "second.csv",
                        "Interval Start,Interval End,Region,Market,Spinning Reserves / DAY 12:00-07:00,DAY 13:00-07:00,NORTH,DAM,7");

        assertThat(market.firstValues(Kind.ANCILLARY_PRICE.of("NORTH", AncillaryService.SPIN, Auction.DAY_AHEAD)))
                .containsExactly("7");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eachRowGoesToTheTableOfItsOwnDaysTariff(boolean ofOasis) throws IOException {
        String rows = ofOasis
                ? OASIS
                        + oasis("2024-07-01T06:00", 60, "HUB", "DAM", "LMP_PRC", "30")
                        + oasis("2024-07-01T07:00", 60, "HUB", "DAM", "LMP_PRC", "31")
                        + oasis("2024-07-01T07:00", 60, "ELSEWHERE", "DAM", "LMP_PRC", "9")
                : GRIDSTATUS + " / 2024-07-01 06:00Z,2024-07-01 07:00Z,DAY_AHEAD_HOURLY,HUB,30,27,2,1"
                        + " / 2024-07-01 07:00Z,2024-07-01 08:00Z,DAY_AHEAD_HOURLY,HUB,31,28,2,1"
                        + " / 2024-07-01 07:00Z,2024-07-01 08:00Z,DAY_AHEAD_HOURLY,ELSEWHERE,9,9,0,0";
        market.settings("tariff,nodal,2024-07-01")
                .with("aliases.csv", "alias,name / HUB,NORTH / HUB,TOWN")
                .with("download.csv", rows);

        assertThat(market.firstValues(Kind.PRICE.of("NORTH"))).containsExactly("30");
        assertThat(market.firstValues(Kind.DAY_AHEAD_LMP.of("TOWN"))).containsExactly("31");
        assertThat(market.warnings()).singleElement().asString().endsWith("1 (ELSEWHERE)");
        assertThat(market.files().said()).contains("download.csv was read as prices and lmps.");
    }

    @Test
    void inAZonalMonthTwoMarketsPricesOverlapEvenIfTheyAreEqual() throws IOException {
        market.settings("interval_minutes,5,")
                .with("first.csv", OASIS + oasis(NOON, 60, "NORTH", "DAM", "LMP_PRC", "40"))
                .with("second.csv", OASIS + oasis(NOON, 5, "NORTH", "RTM", "LMP_PRC", "40"));

        assertThat(market.faults()).singleElement().asString().contains("overlaps line 2 of first.csv");
    }

    @Test
    void aResourcesEarlierNodeIsKeptAndSoIsOneThatOnlyARightNames() throws IOException {
        market.with(
                        "resources.csv",
                        "resource,type,party,zone,service_area,from,to,node / OAK,load,A,NORTH,P,,,TOWN"
                                + " / GEN,generator,A,NORTH,P,,2024-06-30,OLD / GEN,generator,A,NORTH,P,2024-07-01,,PLANT")
                .with("crrs.csv", "crr,party,source,sink,mw / R1,A,HUB,TOWN,5")
                .with(
                        "june.csv",
                        OASIS
                                + oasis("2024-06-10T19:00", 60, "OLD", "DAM", "LMP_PRC", "20")
                                + oasis("2024-06-10T19:00", 60, "HUB", "DAM", "LMP_CONG_PRC", "4"));

        assertThat(market.firstValues(Kind.DAY_AHEAD_LMP.of("OLD"))).containsExactly("20");
        assertThat(market.firstValues(Kind.DAY_AHEAD_CONGESTION.of("HUB"))).containsExactly("4");
    }

    @Test
    void aDownloadWithNoKnownNodeSaysSo() throws IOException {
        market.with("report.csv", OASIS + oasis(NOON, 60, "TOWNE", "DAM", "LMP_PRC", "40"));

        assertThat(String.join("\n", market.warnings())).contains("nothing was taken from it", "did you mean TOWN?");
    }

    @ParameterizedTest
    @CsvSource({
        "DAY_AHEAD_HOURLY,13:00,DAY_AHEAD",
        "REAL_TIME_15_MIN,12:15,FIFTEEN_MINUTE",
        "REAL_TIME_5_MIN,12:05,FIVE_MINUTE"
    })
    void gridstatusGivesThePriceAndItsCongestionPart(String name, String end, EnergyMarket of) throws IOException {
        market.with(
                "export.csv", GRIDSTATUS + " / DAY 12:00-07:00,DAY " + end + "-07:00," + name + ",TOWN,40.5,36,3.5,1");

        assertThat(market.firstValues(of.price().of("TOWN"))).containsExactly("40.5");
        assertThat(market.firstValues(of.congestion().of("TOWN"))).containsExactly("3.5");
        assertThat(market.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Interval Start,Interval End,Location,LMP / DAY 12:00-07:00,DAY 13:00-07:00,TOWN,40                         | needs its market
        Interval Start,Interval End,Market,Location,LMP / DAY 12:00-07:00,DAY 13:00-07:00,REAL_TIME_HOURLY,TOWN,40 | needs its market
        Interval Start,Interval End,Market,Location,LMP,Congestion / DAY 12:00-07:00,DAY 13:00-07:00,DAM,TOWN,,3   | the cell is empty
        """)
    void aGridstatusRowWithNoPlainMarketOrNoPriceIsRefused(String rows, String cause) throws IOException {
        market.with("export.csv", rows);

        assertThat(market.faults()).singleElement().asString().contains("export.csv, line 2", cause);
    }
}
