package org.gridsettle.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridsettle.files.table.NodalMarket.LMPS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The load and the generator have 1 MWh in each interval, and day-ahead prices of $40 and $30. */
class NodalUnitCheckTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        lmps     | TOWN,five_minute,MIDNIGHT,1440,0.04,0       | 5-minute price at TOWN: 288 values from 2024-07-16T00:00-07:00 are about 1/750 of the other prices. The unit may be $/kWh
        lmps     | TOWN,hourly,MIDNIGHT,1440,4000,0            | about 100 times the other prices
        lmps     | TOWN,five_minute,MIDNIGHT,5,40000,0 / TOWN,five_minute,LATER,1435,40,0 | 1 value from 2024-07-16T00:00-07:00 is about 1,000 times
        lmps     | TOWN,five_minute,MIDNIGHT,5,2000,0 / TOWN,five_minute,LATER,1435,40,0  |
        lmps     | TOWN,five_minute,MIDNIGHT,5,0.01,0 / TOWN,five_minute,LATER,1435,40,0  |
        dispatch | GEN,five_minute,MIDNIGHT,1440,288000        | 1,000 times its readings. The unit may be kWh
        dispatch | GEN,five_minute,MIDNIGHT,1440,0.288         | 1/1,000 of its readings
        dispatch | GEN,five_minute,MIDNIGHT,1440,3456          | 12 times its readings. The unit may be MW, and not MWh.
        dispatch | GEN,fifteen_minute,MIDNIGHT,1440,1152       | 4 times its readings. The unit may be MW, and not MWh.
        dispatch | GEN,fifteen_minute,MIDNIGHT,1440,600        |
        schedules | GEN,MIDNIGHT,60,12                         | schedule of GEN: it covers only part of a day, and first has no row at 2024-07-16T01:00-07:00.
        """)
    void aWarningNamesTheLikelyCause(String table, String rows, @Nullable String warning) throws IOException {
        String header = table.equals("lmps")
                ? LMPS
                : "resource," + (table.equals("dispatch") ? "market," : "") + "interval_start,minutes,mwh";
        List<String> warnings = new NodalMarket(folder)
                .withDayAheadPrices()
                .with(table + ".csv", header + " / " + rows.replace("LATER", NodalMarket.DAY + "T00:05-07:00"))
                .warnings();

        if (warning == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains(warning);
        }
    }

    @ParameterizedTest
    @CsvSource({"nodal,1", "zonal,0"})
    void aResourceWithPartialSchedulesGetsOneWarningIfTheMonthIsNodal(String tariff, int warnings) throws IOException {
        NodalMarket market = new NodalMarket(folder)
                .settings("tariff," + tariff + ",")
                .with(
                        "resources.csv",
                        "resource,type,party,zone,service_area,node / OAK,load,A,NORTH,P,TOWN / GEN,generator,A,NORTH,P,PLANT")
                .with("schedules.csv", "resource,date,he,mwh / GEN,2024-07-16,1,12 / GEN,2024-07-17,1,12");

        assertThat(market.warnings()).hasSize(warnings).allMatch(warning -> warning.contains("part of 2 days"));
    }
}
