package org.gridsettle.files.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gridsettle.domain.refusal.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrimeRateTableTest {
    private static final String H15 = """
            "Series Description","Prime rate, made-up sample"
            "Unit:","Percent:_Per_Year"
            "Multiplier:","1"
            "Currency:","NA"
            "Unique Identifier: ","H15/H15/RIFSPBLP_N.M"
            "Time Period","RIFSPBLP_N.M"
            2004-03,4.00
            2004-04,4.00
            2004-05,4.10
            """;

    @Test
    void theFederalReservesDownloadIsReadUnderItsSixHeaderRows() {
        assertThat(PrimeRateTable.read("h15.csv", H15)).hasToString("{2004-03=4.00, 2004-04=4.00, 2004-05=4.10}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Percent:_Per_Year | Basis_Points        | line 2 | another unit
            Percent:_Per_Year | Percent:_Per_Month  | line 2 | another unit
            Percent:_Per_Year | Currency            | line 2 | another unit
            ","1"             | ","100"             | line 3 | a multiplier
            ","1"             | ","1.5"             | line 3 | a multiplier
            Prime rate        | Federal funds rate  | line 1 | another series
            2004-04,4.00      | 2004-04,4,25        | line 8 | two fields
            2004-04,4.00      | 2004-04,40,bps      | line 8 | two fields
            2004-04,4.00      | Revised from here   | line 8 | more rates follow
            2004-05,4.10      | May 2004,4.10       | line 9 | expected a month
            2004-05,4.10      | In basis points     | line 9 | another unit
            """)
    void whatCouldChangeARateIsRefusedAtItsLine(String written, String instead, String line, String cause) {
        assertThatThrownBy(() -> PrimeRateTable.read("h15.csv", H15.replace(written, instead)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(line, cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2004-03,4.1",
                "month;rate\n2004-03;4.1",
                "2004 prime rates, in percent\n\nmonth,rate\n2004-03-01,4.1\nSource: the desk",
                "month,rate,comments\n2004-03,4.1,raised on the 3rd",
                "month,rate,multiplier\n2004-03,4.1000000000000005,1"
            })
    void whatCannotChangeARateIsPassedOver(String text) {
        assertThat(PrimeRateTable.read("prime.csv", text)).hasToString("{2004-03=4.1}");
    }
}
