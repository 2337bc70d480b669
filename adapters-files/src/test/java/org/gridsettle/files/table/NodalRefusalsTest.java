package org.gridsettle.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridsettle.files.table.NodalMarket.LMPS;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code settle} refuses under the nodal tariff. Each test spoils a market that settles. */
class NodalRefusalsTest {
    @TempDir
    private Path folder;

    private NodalMarket market;

    @BeforeEach
    void start() throws IOException {
        market = new NodalMarket(folder).withDayAheadPrices();
    }

    @Test
    void theMarketSettlesAsItIs() {
        assertThat(market.settle()).containsEntry("DAY_AHEAD_ENERGY", "2880.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        prices            | zone,interval_start,minutes,price / NORTH,MIDNIGHT,60,40                      | does not use prices.csv
        instructions      | resource,interval_start,minutes,kind,mwh / GEN,MIDNIGHT,60,supplemental,1     | does not use instructions.csv
        flows             | party,path,interval_start,mwh / A,P15,MIDNIGHT,1                              | does not use flows.csv
        congestion_prices | path,interval_start,price / P15,MIDNIGHT,1                                    | does not use congestion_prices.csv
        must_offer        | resource,interval_start,minutes,cause,min_load_mw,heat_rate,gas_price / GEN,MIDNIGHT,60,system,1,1,1 | does not use must_offer.csv
        lmps              | LMPS / TOWN,fifteen_minute,DAYT05:25-07:00,15,40,0                            | the start of one of
        lmps              | LMPS / TOWN,hourly,MIDNIGHT,30,40,0                                           | a whole number of
        lmps              | LMPS / TOWN,hourly,DAYT23:00-07:00,120,40,0                                   | crosses the end of trading day
        lmps              | LMPS / TOWN,RTM,MIDNIGHT,60,40,0                                              | five_minute
        lmps              | LMPS / TOWN,hourly,MIDNIGHT,60,,3                                             | the cell is empty
        lmps              | LMPS / TOWN,hourly,MIDNIGHT,60,40,0 / TOWN,hourly,MIDNIGHT,60,40,0            | overlaps line 2
        dispatch          | DISPATCH / OAK,five_minute,MIDNIGHT,5,1                                       | a load takes no dispatch
        dispatch          | DISPATCH / GEN,day_ahead,MIDNIGHT,60,1                                        | fifteen_minute
        dispatch          | DISPATCH / GEN,fifteen_minute,MIDNIGHT,5,1                                    | a whole number of
        dispatch          | DISPATCH / GEN,five_minute,MIDNIGHT,10,2 / GEN,five_minute,MIDNIGHT,5,1       | overlaps line 2
        dispatch          | resource,interval_start,minutes,mwh / GEN,MIDNIGHT,5,1                        | the table needs this column
        dispach           | DISPATCH / GEN,five_minute,MIDNIGHT,5,1                                       | did you mean dispatch.csv?
        crr               | crr,party,source,sink,mw / R1,A,PLANT,TOWN,5                                  | did you mean crrs.csv?
        crrs              | crr,party,source,sink,mw / R1,A,PLANT,TOWN,0                                  | column mw
        crrs              | crr,party,source,sink,mw / R1,A,TOWN,TOWN,5                                   | another node than the source
        crrs              | crr,party,source,sink,mw,hours / R1,A,PLANT,TOWN,5,nights                     | off_peak
        crrs              | crr,party,source,sink,mw,from / R1,A,PLANT,TOWN,5, / R1,P,PLANT,TOWN,5,DAY    | its dates overlap
        """)
    void aRowThatBreaksARuleIsRefused(String table, String rows, String cause) throws IOException {
        market.with(
                table + ".csv",
                rows.replace("LMPS", LMPS)
                        .replace("DISPATCH", "resource,market,interval_start,minutes,mwh")
                        .replace("DAYT", NodalMarket.DAY + "T"));

        assertThat(market.faults())
                .singleElement()
                .asString()
                .startsWith(table + ".csv")
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        tariff,regional,                                           | expected one of zonal, nodal
        tariff,nodal,2024-07-02                                    | the first of a month
        tariff,nodal, / gmc_market_services_rate,0.3,2024-07-15    | the first of a month
        tariff,nodal,2024-08-01                                    | 2024-07 is under the zonal tariff, which does not use lmps.csv
        """)
    void aSettingThatBreaksARuleIsRefused(String rows, String cause) throws IOException {
        assertThat(market.settings(rows).faults()).first().asString().contains(cause);
    }

    @Test
    void dispatchInAZonalMonthIsRefused() throws IOException {
        market.settings("tariff,zonal,")
                .with("dispatch.csv", "resource,market,interval_start,minutes,mwh / GEN,five_minute,MIDNIGHT,10,1");

        assertThat(market.faults()).anyMatch(fault -> fault.endsWith("does not use dispatch.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        market.csv         | setting,value / tariff,nodal / gmc_market_services_rate,0.1                      | gmc_system_operations_rate
        lmps/day_ahead.csv | LMPS / TOWN,day_ahead,MIDNIGHT,1440,40,3                                         | PLANT
        lmps/day_ahead.csv | LMPS / TOWN,day_ahead,MIDNIGHT,1440,40,3 / PLANT,day_ahead,MIDNIGHT,1440,30,     | congestion
        crrs.csv           | crr,party,source,sink,mw,from,to / R1,A,HUB,TOWN,5,DAY,DAY                       | HUB
        resources.csv      | resource,type,party,zone,service_area,from,to,node / OAK,load,A,NORTH,P,DAY,DAY,TOWN / GEN,generator,A,NORTH,P,DAY,DAY, | GEN
        """)
    void whatAQuantityNeedsAndLacksStopsTheRun(String file, String rows, String named) throws IOException {
        assertThat(market.with(file, rows.replace("LMPS", LMPS)).faults())
                .first()
                .asString()
                .contains(named);
    }

    @Test
    void noMeanIsTakenOfElevenPrices() throws IOException {
        String day = NodalMarket.DAY + "T";
        String eleven = LMPS + " / TOWN,five_minute,MIDNIGHT,35,50,0 / TOWN,five_minute," + day + "00:40-07:00,20,50,0";
        market.with(
                        "meter.csv",
                        "resource,interval_start,minutes,mwh / OAK,MIDNIGHT,5,2 / OAK," + day
                                + "00:05-07:00,1435,287 / GEN,MIDNIGHT,1440,288")
                .with("lmps.csv", eleven);

        assertThat(market.faults()).first().asString().contains("TOWN", day + "00:35-07:00");

        market.with("lmps.csv", eleven + " / TOWN,five_minute," + day + "00:35-07:00,5,62,0");
        assertThat(market.settle()).containsEntry("RT_UNINSTRUCTED_ENERGY", "51.00");
    }
}
