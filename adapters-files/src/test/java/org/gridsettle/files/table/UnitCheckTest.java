package org.gridsettle.files.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import org.gridsettle.application.trading.WholeMarket;
import org.gridsettle.domain.estimate.UnitCheck;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that says nothing of its unit is read as it stands, and then set against its like. */
class UnitCheckTest {
    @TempDir
    private Path folder;

    /** Each of the values, with spaces between them, is for the next hour. A slash starts the next day. */
    private static String rows(String header, String subject, String values) {
        StringBuilder rows = new StringBuilder(header);
        LocalDate date = SmallMarket.DAY;
        for (String day : values.split("/", -1)) {
            int hour = 0;
            for (String value : day.strip().split(" ", -1)) {
                rows.append(value.isEmpty() ? "" : " / " + subject + "," + date + "," + ++hour + "," + value);
            }
            date = date.plusDays(1);
        }
        return rows.toString();
    }

    private static String warnings(SmallMarket market) {
        WholeMarket whole = market.read();
        return String.join(
                "\n", UnitCheck.of(whole.market(), whole::on, SmallMarket.DAY, SmallMarket.DAY.plusDays(20)));
    }

    private static void requireSaid(String said, @Nullable String warning) {
        if (warning == null) {
            assertThat(said).isEmpty();
        } else {
            assertThat(said).contains(warning);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6 6 6    | 6000 6100 5900     | meter of GEN: 18 values from 2004-07-13T00:00-07:00 are about 1,000 times its schedule. The unit may be kWh
            6 6 6    | 6 6000000 6        | The unit may be Wh
            6 6 6    | 590 590 590        | about 98 times its schedule. The unit may be kWh
            6 6 6    | 0.006 0.006 0.006  | about 1/1,000 of its schedule. Unless it is an outage, the unit may be GWh
            6 6 6    | 0.06 0.06 6        | about 1/100 of its schedule
                     | 6 6 / 6 6 / 6000   | from 2004-07-15T00:00-07:00 are about 1,000 times its earlier readings
                     | 6 / 6000 / 6000 / 6000 / 6000 | 24 values from 2004-07-14
                     | 6 6 / 0.006 0.006  | 1/1,000 of its earlier readings
            6 6 6    | 6 0 0              |
            6 6 6    | 6 6 0.06           |
            6 6 6    | 60 -60 1           |
            0 0.01 6 | 6 6 6              |
                     | 6 6 6 / 0.001 6 6  |
            """)
    void readingsAreSetAgainstTheScheduleAndTheWeekBefore(
            @Nullable String schedule, String meter, @Nullable String warning) throws IOException {
        String header = "resource,date,he,mwh";

        requireSaid(
                warnings(new SmallMarket(folder)
                        .with("schedules.csv", rows(header, "GEN", Objects.toString(schedule, "")))
                        .with("meter.csv", rows(header, "GEN", meter))),
                warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            40 45 / 50 45 / 0.045 0.04 | price of NORTH: 12 values from 2004-07-15T00:00-07:00 are about 1/1,100 of the other prices. The unit may be $/kWh
            40 0.045 45                | The unit may be $/kWh
            40 4500 45                 | Unless it is a spike, the unit may be cents/MWh
            40 1000 45 -30 0 0.5       |
            """)
    void pricesAreSetAgainstTheOthers(String prices, @Nullable String warning) throws IOException {
        requireSaid(
                warnings(new SmallMarket(folder).with("prices.csv", rows("zone,date,he,price", "NORTH", prices))),
                warning);
    }

    @Test
    void aFormerOwnersReadingsDoNotShowThrough() throws IOException {
        assertThat(warnings(new SmallMarket(folder)
                        .with(
                                "resources.csv",
                                "resource,type,party,zone,from,to / GEN,generator,A,NORTH,,2004-07-13 / GEN,generator,P,NORTH,2004-07-14,")
                        .with("meter.csv", rows("resource,date,he,mwh", "GEN", "6 / 6000"))))
                .isEmpty();
    }
}
