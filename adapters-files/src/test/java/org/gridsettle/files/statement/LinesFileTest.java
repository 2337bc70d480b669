package org.gridsettle.files.statement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gridsettle.application.input.Upload;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.statement.Discrepancy;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rule for a market's tables holds for a party's own lines. */
class LinesFileTest {
    private static final String HEADER = "party,charge,trade_date,hour,location,amount";
    private static final String ROW = "A,UNINSTRUCTED_ENERGY,2004-07-01,1,Z,";

    @TempDir
    private Path folder;

    private final List<String> warnings = new ArrayList<>();

    private List<Discrepancy.Amount> read(String rows) throws IOException {
        String text = rows.replace("HEADER", HEADER).replace("ROW ", ROW).replace(" / ", "\n");
        return LinesFile.read(
                new Upload("lines.csv", Files.writeString(folder.resolve("lines.csv"), text, UTF_8)),
                Conventions.NONE,
                100,
                warnings::add);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            In thousands of dollars / HEADER / ROW 1.5     | 1500.00 |
            HEADER / ROW 1.5 / Amounts in $000             | 1500.00 | line 3
            HEADER ($000) / ROW 1.5                        | 1500.00 |
            Oak 750 kW, in kWh / HEADER,Desk / ROW 1.5,mine | 1.50    | column "Desk"
            HEADER / ROW 0.30000000000000004 / End of report | 0.30  | floating-point noise
            """)
    void isRead(String rows, BigDecimal amount, @Nullable String warning) throws IOException {
        assertThat(read(rows)).extracting(Discrepancy.Amount::amount).containsExactly(Money.of(amount));
        assertThat(String.join("\n", warnings)).contains(Objects.toString(warning, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Credits are positive / HEADER / ROW 1.5 | opposite sign
            Hour beginning / HEADER / ROW 1.5       | times are starts
            All hours in UTC / HEADER / ROW 1.5     | gives a time zone
            HEADER,Sign / ROW 1.5,-                 | gives a direction
            HEADER,Scale / ROW 1.5,1000             | gives a multiplier
            HEADER,comment / ROW 1,250.00           | needs quotes
            """)
    void whatCouldChangeAnAmountIsRefused(String rows, String cause) {
        assertThatThrownBy(() -> read(rows)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        charge             | 6011
        Charge Code        | CC 6011
        code               | 6011.0
        charge,charge_code | day ahead energy,
        charge,code        | DAY_AHEAD_ENERGY,6011
        charge,code        | IFM Energy Settlement,6011
        """)
    void aChargeMayGoByItsCode(String headings, String cells) throws IOException {
        assertThat(read(HEADER.replace("charge", headings) + " / A," + cells + ",2024-07-01,1,G,5"))
                .extracting(line -> line.key().chargeType().name())
                .containsExactly("DAY_AHEAD_ENERGY");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        code        | 6630                  | the code of one, such as 6011
        charge,code | DAY_AHEAD_ENERGY,6460 | that is the code of FMM_INSTRUCTED_ENERGY
        """)
    void aCodeThatIsUnknownOrAnothersIsRefused(String headings, String cells, String cause) {
        assertThatThrownBy(() -> read(HEADER.replace("charge", headings) + " / A," + cells + ",2024-07-01,1,G,5"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }
}
