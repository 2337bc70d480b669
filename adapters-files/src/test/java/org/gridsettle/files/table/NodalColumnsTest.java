package org.gridsettle.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.domain.market.CongestionRevenueRight;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule for reading tables holds for the nodal ones, and a zonal market's files are read as if there were none. */
class NodalColumnsTest {
    @TempDir
    private Path folder;

    private Inspected inspect(String table, String rows, @Nullable String options) throws IOException {
        return Inspected.ofText(folder.resolve(table + ".csv"), rows, options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
        lmps ! Node;Market;Date;HE;Price;Congestion / N;Day Ahead;16.07.2024;1;40,5;-1,25             ! Total congestion -1.25
        lmps ! node,market,date,he,LMP ($/kWh),MCC ($/kWh) / N,DAM,2024-07-16,1,0.04,0.003            ! Total congestion 3
        lmps ! Prices in $/kWh / node,market,date,he,price,congestion / N,DA,2024-07-16,1,0.04,0.003  ! Total congestion 3
        lmps ! node,market,date,he,price,congestion,unit / N,DA,2024-07-16,1,0.04,0.003,$/kWh         ! Total congestion 3
        lmps ! node,market,end,minutes,price / N,15-min,2024-07-16 00:15,15,40 / N,RTD,2024-07-16 00:05,5,9 ! five_minute 9
        lmps ! market,date,he,N1,N2 / DAM,2024-07-16,1,40,41                                          ! Total price 81
        lmps ! node,market,date,HE1,HE2 / N,hourly,2024-07-16,40,41                                   ! Total price 81
        lmps ! node,market,start,minutes,price / N,DAM,2024-11-03 01:00,60,1 / N,hourly,2024-11-03 01:00,60,1 / N,DAM,2024-11-03 01:00,60,1 / N,hourly,2024-11-03 01:00,60,1 ! to 2024-11-03T02:00-08:00
        dispatch ! resource,market,start,minutes,MW / G,FMM,2024-07-16 00:00,15,40 / G,5 min,2024-07-16 00:00,5,(12) ! Total mwh 9
        dispatch ! In kWh / market,start,minutes,G1,G2 / RTPD,2024-07-16 00:00,15,500,250             ! fifteen_minute 0.75
        dispatch ! resource,market,date,he,interval,minutes,mwh / G,RTD,2024-07-16,2,12,5,1           ! Period 2024-07-16T01:55-07:00
        crrs ! CRR;Party;Source;Sink;MW;From / R;A;N1;N2;1.200,5;16.07.2024                           ! Total mw 1200.5
        crrs ! crr,party,source,sink,Quantity (kW) / R,A,N1,N2,500                                    ! Total mw 0.5
        meter ! resource,start,minutes,MW,Hours,Node,Source / A,2004-07-01 07:00,15,4,0.25,N1,SCADA   ! Total mwh 1
        prices ! zone,date,he,price,Node,Congestion,MW / Z,2004-07-01,1,40,N1,3,100                   ! Total price 40
        meter ! date,he,OPTION,SINK,NODE / 2004-07-01,1,1,2,3                                         ! Total mwh 6
        lmps ! zone,date,he,price / Z,2004-07-01,1,40                                                 ! Table prices
        """)
    void isRead(String table, String rows, String figure) throws IOException {
        inspect(table, rows, null).isReadWith(figure);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
        lmps ! node,market,date,he,Price ($/kWh),congestion / N,DAM,2024-07-16,1,0.04,0.003 ! --unit ! unit=usd_per_kwh ! Total congestion 3
        lmps ! node,market,date,HE1,HE2,congestion / N,DAM,2024-07-16,40,41,3               ! a wide table   ! !
        lmps ! node,market,date,he,price / N,Real Time,2024-07-16,1,40                      ! five_minute    ! !
        lmps ! node,market,date,he,price,congestion_price / N,DAM,2024-07-16,1,40,3         ! did you mean congestion? ! !
        dispatch ! Cumulative / resource,market,date,he,mwh / G,RTD,2024-07-16,1,5          ! --unclear      ! !
        crrs ! All values in kW / crr,party,source,sink,mw / R,A,N1,N2,500                  ! --unit ! unit=kw ! Total mw 0.5
        """)
    void isRefusedUntilAnOptionSettlesIt(
            String table, String rows, String cause, @Nullable String option, @Nullable String then)
            throws IOException {
        assertThat(inspect(table, rows, null).refusal()).contains(cause);
        if (then != null) {
            inspect(table, rows, option).isReadWith(then);
        }
    }

    @Test
    void theKeywordsOfRightsAndOfTheTariffMayBeSpelledAsPeopleDo() throws IOException {
        Market market = new NodalMarket(folder)
                .settings("Tariff,Nodal,")
                .with(
                        "crrs.csv",
                        "crr,party,source,sink,mw,hours,option / R1,A,PLANT,TOWN,5,On-Peak,TRUE / R2,A,PLANT,TOWN,5,OFF,Obligation")
                .files()
                .read()
                .market();

        assertThat(market.settings().tariffs().inForce(YearMonth.from(NodalMarket.DAY)))
                .isEqualTo("nodal");
        assertThat(market.rightsOn(NodalMarket.DAY))
                .extracting(CongestionRevenueRight::hours, CongestionRevenueRight::option)
                .containsExactly(
                        tuple(CongestionRevenueRight.Hours.ON_PEAK, true),
                        tuple(CongestionRevenueRight.Hours.OFF_PEAK, false));
    }

    @Test
    void aWorkbookMayHaveASheetForEachNodalTable() throws IOException {
        NodalMarket market = new NodalMarket(folder);
        try (OutputStream out = Files.newOutputStream(folder.resolve("july.xlsx"));
                WorkbookOutput workbook = new WorkbookOutput(out)) {
            sheet(
                    workbook,
                    "LMPs",
                    "Node,Market,Date,HE,LMP,Congestion ($/kWh)",
                    "TOWN",
                    "DAM",
                    NodalMarket.DAY,
                    1,
                    0,
                    new BigDecimal("0.003"));
            sheet(workbook, "Dispatch", "Resource,Market,Date,HE,MW", "GEN", "15 min", NodalMarket.DAY, 1, 24);
            sheet(workbook, "CRRs", "CRR,Party,Source,Sink,MW,From", 1001, "A", "PLANT", "TOWN", 5, NodalMarket.DAY);
        }
        market.files().told("unit=usd_per_kwh");

        assertThat(market.firstValues(SeriesKey.Kind.DAY_AHEAD_CONGESTION.of("TOWN")))
                .containsExactly("3");
        assertThat(market.firstValues(SeriesKey.Kind.FIFTEEN_MINUTE_DISPATCH.of("GEN")))
                .containsExactly("2");
        assertThat(market.files().read().market().rightsOn(NodalMarket.DAY))
                .extracting(CongestionRevenueRight::id)
                .containsExactly("1001");
    }

    private static void sheet(WorkbookOutput workbook, String name, String header, Object... cells) {
        List<String> headings = List.of(header.split(",", -1));
        workbook.sheet(name, headings, Collections.nCopies(headings.size(), 20), Stream.of(List.of(cells)));
    }

    @Test
    void aBatterysChargingIsNettedMarketByMarket() throws IOException {
        String rows = "resource,market,interval_start,minutes,mwh,direction / GEN,FMM,MIDNIGHT,15,9,Charge"
                + " / GEN,FMM,MIDNIGHT,15,3,Discharge / GEN,RTD,MIDNIGHT,15,3,Charge";
        NodalMarket market = new NodalMarket(folder).with("dispatch.csv", rows);

        assertThat(market.firstValues(SeriesKey.Kind.FIFTEEN_MINUTE_DISPATCH.of("GEN")))
                .containsExactly("-2");
        assertThat(market.firstValues(SeriesKey.Kind.FIVE_MINUTE_DISPATCH.of("GEN")))
                .containsExactly("-1");
        assertThat(market.with("dispatch.csv", rows.replace("direction", "mode"))
                        .files()
                        .refusal())
                .contains("name it direction");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lmp.csv", "lmps.csv", "dispatch.csv", "dispatch_log.csv", "dispatch/july.csv", "cars.csv"})
    void aZonalMarketPassesOverAFileWhoseNameIsLikeANodalTables(String name) throws IOException {
        SmallMarket market = new SmallMarket(folder).with(name, "zone,date,he,price / NORTH,2004-07-13,1,40");

        assertThat(market.read().days()).isEmpty();
        assertThat(market.said()).containsOnlyOnce(name + ": not a table of a");
    }

    @Test
    void aZonalMarketsPricesMayBeCalledLmpsAndItsResourcesMayHaveANote() throws IOException {
        SmallMarket market = new SmallMarket(folder)
                .with("resources.csv", "resource,type,party,zone,note / GEN,generator,A,NORTH,new")
                .with("prices/lmps.csv", "zone,date,he,price / NORTH,2004-07-13,1,40");

        assertThat(market.series(SeriesKey.Kind.PRICE.of("NORTH"))).hasSize(1);
    }
}
