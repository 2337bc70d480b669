package org.gridsettle.files.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.input.Upload;
import org.gridsettle.application.proceeding.GivenRow;
import org.gridsettle.application.proceeding.Request;
import org.gridsettle.domain.refusal.Refusal;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rule for a market's tables holds for those of a budget, a report or a claim. */
class GivenTablesTest {
    private static final Form FORM = Form.of("party amount", "carryover");

    @TempDir
    private Path folder;

    private Map<String, List<GivenRow>> tables(String rows) throws IOException {
        return GivenTables.in(new Upload(
                "payees.csv", Files.writeString(folder.resolve("payees.csv"), rows.replace(" / ", "\n"), UTF_8)));
    }

    private static List<String> amounts(Map<String, List<GivenRow>> tables) {
        return new Request(null, Terms.NONE, tables).rows("payees", FORM, row -> row.text("amount"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Refunds (in thousands of dollars) / party,amount / A,12.5 | 12500 | thousands of dollars, from line 1
            party,amount / A,12.5 / Amounts in $000                   | 12500 | from line 3
            Units,thousands / party,amount / A,12.5                   | 12500 | from line 1
            party,Amount ($000) / A,12.5 / Total,12.5                 | 12500 | totals and remarks that were not read: 1
            Oak 750 kW plant,2004 / party,amount,Checked by / A,12.5,desk | 12.5 | column "checked_by" is not one
            ,party,amount / 0,A,0.30000000000000004 / Prepared by the desk | 0.3 | floating-point noise
            """)
    void isReadAndWhatWasPassedOverIsTold(String rows, String amount, String warning) throws IOException {
        Map<String, List<GivenRow>> tables = tables(rows);

        assertThat(amounts(tables)).containsExactly(amount);
        assertThat(requireNonNull(requireNonNull(tables.get("payees")).get(0).file())
                        .warnings())
                .anyMatch(said -> said.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            In euros / party,amount / A,12.5                           | line 1 ("In euros")
            party,amount / A,1 / In thousands from here / B,2          | not plain
            party,amount,Multiplier / A,12.5,1000                      | gives a multiplier
            party,amount,Currency / A,12.5,EUR                         | not understood
            party,amount,Dr/Cr / A,12.5,Cr                             | gives a direction
            party,amount,comments / A,1,250.00                         | needs quotes
            party,amount / A,1,250.00                                  | no term
            party,amount,carryovr / A,12.5,1                           | no term "carryovr"
            In kW / resource,trade_date,hour,min_load_mw / G,2004-07-01,1,5 | the column's own is MW
            Gas in $/therm / resource,trade_date,hour,gas_price / G,2004-07-01,1,5 | another unit
            Times in UTC / resource,trade_date,hour / G,2004-07-01,1   | gives a time zone
            """)
    void whatCouldChangeAFigureIsRefusedAndNoOptionIsNamed(String rows, String cause) {
        assertThatThrownBy(() -> amounts(tables(rows)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("--");
    }
}
