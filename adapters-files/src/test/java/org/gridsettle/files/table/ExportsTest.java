package org.gridsettle.files.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.gridsettle.domain.trading.AncillaryService;
import org.gridsettle.domain.trading.Auction;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Utilities' interval data, CAISO's meter upload and gridstatus's prices, in a market. */
class ExportsTest {
    private static final String HOLDER =
            "Name,Jo Example / Address,\"1 Private Lane, Oakville\" / Account Number,0042 / ";
    private static final String SDGE = "UOM,kWh / Meter Number,Date,Start Time,Duration,Consumption,Generation,Net / ";
    private static final String PGE = "TYPE,DATE,START TIME,END TIME,IMPORT (kWh),EXPORT (kWh),COST,NOTES / ";
    private static final String CAISO = "RES_ID,MSMT_TYPE,INTERVAL_END_TIME,VALUE,UOM,INTERVAL_LENGTH,MSMT_QUALITY / ";

    @TempDir
    private Path folder;

    private SmallMarket market(String rows) throws IOException {
        return new SmallMarket(folder)
                .with("aliases.csv", "alias,name / 0071,OAK / 0042,OAK / export,OAK / TH_NP15,NORTH")
                .with(
                        "export.csv",
                        rows.replace("SDGE ", HOLDER + SDGE)
                                .replace("PGE ", HOLDER + PGE)
                                .replace("CAISO ", CAISO));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SDGE 0071,7/1/2004,12:00 AM,60,500,200,300                                                  | 0.3
            SDGE 0071,7/1/2004,1:00 PM,30,500,200, / 0071,7/1/2004,1:30 PM,00:30:00,0,100,              | 0.2
            SDGE 0071,10/31/2004,1:00 AM,60,1,,1 / 0071,10/31/2004,1:00 AM,60,2,,2                      | 0.003
            SDGE 0071,4/4/2004,2:00 AM,60,0,0,0 / 0071,4/4/2004,3:00 AM,60,2,0,2                        | 0.002
            SDGE 0071,7/1/2004,1:00 AM,60,1,,1 / 0099,7/1/2004,1:00 AM,60,5,,5                          | 0.001
            PGE Electric usage,2004-07-13,23:00,23:59,500,200,$1.00                                     | 0.3
            PGE Electric usage,2004-07-13,23:00,23:59,500,,$1.00,                                       | 0.5
            PGE Electric usage,2004-07-13,22:00,22:59,500,, / Electric usage,2004-07-13,23:00,23:59,9,2 | 0.007
            PGE Electric usage,2004-10-31,01:00,01:59,5,1 / Electric usage,2004-10-31,01:00,01:59,7,1   | 0.01
            PGE Electric usage,2004-07-13,23:00,23:59,5,0 / Natural gas usage,2004-07-13,00:00,23:59,9, | 0.005
            For location: 1 Private Lane / Date,Energy Consumption time Period Start,Energy Consumption time Period End,Delivered,Received / 07/01/2004 ,07/01/2004 11:00PM ,07/02/2004 12:00AM ,0.500,0.200 | 0.0003
            Energy consumption time period,Usage(Real energy in kilowatt-hours),Reading quality / 2004-07-13 00:00:00 to 2004-07-13 01:00:00,40, | 0.04
            CAISO OAK,LOAD,2004-07-01T08:00:00.000+00:00,5,M,60,A / OAK,GEN,2004-07-01T08:00:00.000+00:00,2000,k,60,A | 3
            """)
    void isReadWithoutTheHoldersNameOrAddress(String rows, String mwh) throws IOException {
        SmallMarket market = market(rows);

        assertThat(market.mwh("OAK")).isEqualTo(mwh);
        assertThat(market.said()).contains("export.csv was read as meter").doesNotContain("Example", "Private");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SDGE 0099,7/1/2004,12:00 AM,60,500,200,300                          | meter "0099" is no resource | --resource
            SDGE 0071,7/1/2004,12:00 AM,60,500,200,700                          | line 6, column Net          | which is 300
            SDGE 0071,7/1/2004,12:00 AM,60,1,500,0,1,500                        | line 6                      | expected 7 fields
            SDGE 0071,7/1/2004,12:00 AM,60,5                                    | line 6                      | expected 7 fields
            SDGE 0071,7/1/2004,12:00 AM,60,5,0,5 / All values in Wh             | line 7                      | --unit
            Meter Number,Date,Start Time,Duration,Net / 0071,7/1/2004,0:00,60,5 | nothing in the file gives   | --unit
            Multiplier,40 / SDGE 0071,7/1/2004,12:00 AM,60,5,0,5                | line 1                      | --multiplier
            PGE Natural gas usage,2004-07-13,00:00,23:59,9,                     | export.csv                  | only gas
            PGE Electric billing,2004-07-13,00:00,23:59,9,                      | column TYPE                 | interval data
            CAISO OAK,LOAD,2004-07-01T08:00:00Z,5,G,60,A                        | column UOM                  | M for MWh
            CAISO OAC,LOAD,2004-07-01T08:00:00Z,5,M,60,A                        | line 2                      | did you mean OAK?
            Interval Start,Interval End,Market,Location,LMP / 2004-07-01T07:00Z,2004-07-01T08:00Z,HASP,NORTH,5 | column Market | real-time
            """)
    void isRefused(String rows, String place, String cause) throws IOException {
        assertThat(market(rows).refusal()).contains(place, cause).doesNotContain("Example", "Private");
    }

    @Test
    void aGeneratorsEnergyIsWhatTheUtilityReceivedLessWhatItDelivered() throws IOException {
        assertThat(market("SDGE 0099,7/1/2004,12:00 AM,60,200,500,-300")
                        .told("resource=GEN")
                        .mwh("GEN"))
                .isEqualTo("0.3");
    }

    @Test
    void aGeneratorsOwnTableMustSayWhereDeliveredEnergyWent() throws IOException {
        SmallMarket market = new SmallMarket(folder)
                .with(
                        "meter.csv",
                        "resource,date,he,mwh,direction / GEN,2004-07-01,1,5,Delivered / GEN,2004-07-01,1,2,Received");

        assertThat(market.refusal()).contains("--delivered to_site or to_grid");
        assertThat(market.told("delivered=to_grid").mwh("GEN")).isEqualTo("3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PGE Electric usage,2004-07-13,00:00,00:59,5,0,$1.00,* This data was estimated",
                "CAISO OAK,LOAD,2004-07-13T08:00:00Z,5,M,60,E"
            })
    void anEstimateIsMarked(String rows) throws IOException {
        assertThat(market(rows).series(SeriesKey.Kind.METER.of("OAK")).get(0).isEstimated(0))
                .isTrue();
    }

    @Test
    void theFileOfGasBesideThatOfElectricityIsPassedOver() throws IOException {
        SmallMarket market = market("PGE Electric usage,2004-07-13,00:00,00:59,5,0")
                .with(
                        "gas.csv",
                        HOLDER + "TYPE,DATE,USAGE,UNITS,COST,NOTES / Natural gas usage,2004-07-13,1.02,therms,$2.00,");

        assertThat(market.mwh("OAK")).isEqualTo("0.005");
        assertThat(market.said()).contains("gas.csv: it came with a download");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "interval_start_local,interval_start_utc,interval_end_local,interval_end_utc,market,location,location_type,lmp,energy,congestion,loss"
                        + " / 2004-07-13T00:00:00-07:00,2004-07-13T07:00:00+00:00,2004-07-13T01:00:00-07:00,2004-07-13T08:00:00+00:00,DAY_AHEAD_HOURLY,TH_NP15,Trading Hub,41.500001,40,1,0.5",
                ",Time,Market,Location,Location Type,LMP,Energy,Congestion,Loss"
                        + " / 0,2004-07-13 00:00:00-07:00,DAY_AHEAD_HOURLY,TH_NP15,Trading Hub,41.5,40,1,0.5"
                        + " / 1,2004-07-13 00:00:00-07:00,DAY_AHEAD_HOURLY,TH_SP15,Trading Hub,99,40,1,0.5"
            })
    void gridstatusGivesTheWholePriceOfEachKnownLocation(String rows) throws IOException {
        Readings prices = market(rows).series(SeriesKey.Kind.PRICE.of("NORTH")).get(0);

        assertThat(Arrays.copyOf(prices.valuesOrZero(), 7))
                .containsExactly(4_150_000, 4_150_000, 4_150_000, 4_150_000, 4_150_000, 4_150_000, 0);
    }

    @Test
    void gridstatusGivesThePricesOfReserves() throws IOException {
        SmallMarket market = market(
                "Time,Interval Start,Interval End,Region,Market,Non-Spinning Reserves,Regulation Down,Regulation Mileage Down,Regulation Up,Spinning Reserves"
                        + " / 2004-07-13 00:00:00-07:00,2004-07-13 00:00:00-07:00,2004-07-13 01:00:00-07:00,NORTH,DAM,1,2,3,4,5");

        assertThat(Stream.of(
                                AncillaryService.NON_SPIN,
                                AncillaryService.REG_DOWN,
                                AncillaryService.REG_UP,
                                AncillaryService.SPIN)
                        .map(service -> market.series(
                                        SeriesKey.Kind.ANCILLARY_PRICE.of("NORTH", service, Auction.DAY_AHEAD))
                                .get(0)
                                .get(0)))
                .containsExactly(100_000L, 200_000L, 400_000L, 500_000L);
    }

    @Test
    void thePartsOfAPriceAreRefusedWithoutThePriceItself() throws IOException {
        assertThat(market("INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,NODE,MARKET_RUN_ID,XML_DATA_ITEM,MW"
                                + " / 2004-07-01T07:00:00-00:00,2004-07-01T08:00:00-00:00,NORTH,DAM,LMP_CONG_PRC,1")
                        .refusal())
                .contains("has no energy price");
    }
}
