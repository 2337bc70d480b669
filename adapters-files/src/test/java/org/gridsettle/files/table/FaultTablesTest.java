package org.gridsettle.files.table;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gridsettle.application.table.Conventions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small made-up files, each of which stands for a kind of misreading. */
class FaultTablesTest {
    private static Inspected inspect(String folder) throws IOException, URISyntaxException {
        try (Stream<Path> files =
                Files.list(Path.of(requireNonNull(FaultTablesTest.class.getResource("/faults/tables/" + folder))
                        .toURI()))) {
            return Inspected.of(files.findFirst().orElseThrow(), Conventions.NONE);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            title-with-a-rating     | Total mwh 16.8        | Title Oak Dairy 750 kW digester
            title-kilowatt-hours    | Total mwh 7           | mwh in kWh, from line 1
            footer-kwh              | Total mwh 7           | mwh in kWh, from line 4
            title-price-per-kwh     | Total price 45        | price in $/kWh, from line 1
            title-thousands         | Total amount 11200000 | in thousands of dollars, from line 1
            title-utc               | Total mwh 5           | Period 2004-07-01T00:00-07:00 to
            cell-format-kwh         | Total mwh 5           | from the cell's number format
            quarter-hour-columns    | Total mwh 96          | 2004-07-13T00:00-07:00 to 2004-07-14T00:00-07:00
            direction               | Total mwh 3           | Received subtracted
            remark-beside-header    | Total mwh 5           | "Spring change is in HE2" is not one of this table's
            iso-date-cells          | Total mwh 300         | 2004-07-01T00:00-07:00 to 2004-07-02T00:00-07:00
            float-noise             | Total mwh 0.3         | floating-point noise
            kw-beside-kwh           | Total mwh 1           | "kW" is not one of this table's
            comments-in-wide-table  | Total mwh 6           | "Comments" is not one of this table's
            zero-in-hour-25         | Total mwh 49000       | Rows 49
            empty-skipped-hour      | Total mwh 3           | Rows 2
            second-one-oclock-only  | Total price 120       | 2004-10-31T01:00-08:00 to 2004-10-31T03:00-08:00
            oasis-group-zip         | Total price 41.5      | only parts of a price
            gridstatus-export       | Total price 41.5      | Rows 1
            utility-export-with-preamble | Total mwh 0.22   | in the layout of SDG&E
            utility-export-of-2024  | Total mwh 0.15        | gives the period as 12/31/1969
            utility-export-ending-at-59 | Total mwh 0.4105  | 2004-07-13T00:00-07:00 to 2004-07-13T02:00-07:00
            utility-export-in-blocks | Total mwh 0.07       | in the layout of SCE
            caiso-meter-upload      | Total mwh 3           | Estimated 1
            """)
    void isRead(String folder, String total, String remark) throws IOException, URISyntaxException {
        Inspected read = inspect(folder);

        read.isReadWith(total);
        assertThat(read.said()).contains(remark).doesNotContain("missing readings");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            multiplier               | line 2, column Multiplier | --multiplier apply or ignore
            unquoted-thousands       | line 2, column mwh        | needs quotes
            formula-with-no-value    | line 2, column mwh        | saved with no value
            formula-never-calculated | line 2, column mwh        | never calculated
            oasis-hour-ahead         | column MARKET_RUN_ID      | HASP
            oasis-intertie           | column TIE                | intertie prices
            web-page-as-zip          | x.zip                     | it is a web page
            """)
    void isRefused(String folder, String place, String cause) throws IOException, URISyntaxException {
        assertThat(inspect(folder).refusal()).contains(place, cause);
    }
}
