package org.gridsettle.files.bank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.AccountReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class Bai2Test {

    private static final List<String> TRANSACTIONS = List.of(
            "500.00 2004-09-30 ORDINARY [W1] |OURS ORIG: A EXAMPLE, INC./OBI INVOICE 00000001",
            "200.00 2004-09-30 ORDINARY [W2] |",
            "-75.00 2004-09-30 REVERSAL [W3] |RETURN OF W0");

    static Stream<String> dialects() {
        return Stream.of(
                Samples.BAI2,
                "\uFEFF\n" + Samples.BAI2.replace("\n", "\r\n") + "\u001A",
                Samples.BAI2.replace("\n", "\r"),
                Samples.BAI2
                        .lines()
                        .map(line -> line + " ".repeat(80 - line.length()))
                        .collect(Collectors.joining("\n")),
                Samples.BAI2.replace("/\n", "\n"),
                Samples.BAI2.replace("/\n", "\n").replace("\n", "/"),
                Samples.BAI2.replace("RETURN OF W0", "RETURN\nOF W0"),
                Samples.BAI2.replace("49,417500", "49,+00000000000000417500"));
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void readsEachDialectAlike(String text) {
        assertThat(Samples.transactionsOf(Samples.read(text))).isEqualTo(TRANSACTIONS);
    }

    @Test
    void aReferenceThatAFullLineSplitsIsPutTogether() {
        String full = "OBI " + "X".repeat(10) + " INV 0000";
        String text = Samples.BAI2.replace("OBI\n88,INVOICE 00000001", full + "\n88,0001");

        assertThat(text.lines().skip(4).findFirst().orElseThrow()).hasSize(80);
        assertThat(Samples.transactionsOf(Samples.read(text)).get(0)).endsWith("INV 00000001");
    }

    @Test
    void amountsAreInTheCurrencysSmallestUnit() {
        assertThat(Samples.read(Samples.BAI2.replace("USD", "JPY"))
                        .reports()
                        .get(0)
                        .credits())
                .isEqualTo("70000");
    }

    @Test
    void aTestGroupIsNotLive() {
        assertThat(Samples.read(Samples.BAI2.replace("BANK,1,", "BANK,4,")).reports())
                .extracting(AccountReport::live)
                .containsExactly(false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            49,417500     | 49,417501   | line 10: the account's control total is 417501, but what it covers comes to 417500
            98,417500,1   | 98,417500,2 | the group's count of accounts is 2
            1,12/         | 1,11/       | the file's count of records is 11
            162500        | 162400      | opening balance of 1000.00 and entries of 625.00 make 1625.00, but the closing balance is 1624.00
            400,7500      | 400,7400    | total debits are 74.00, but those that are listed come to 75.00
            99,417500,1,12/ | ``        | cut short
            49,417500,8/  | ``          | line 11, value "98": expected a detail (16) or the account's trailer (49)
            16,142,20000  | 16,142,2.00 | line 7, value "2.00": in record 16, expected an amount
            16,142,20000  | 16,142,     | expected an amount, and there is none
            V,040929      | V,040931    | value "040931"
            USD           | DOLLARS     | expected a currency's code
            80,,2/        | 80,,4/      | the version number 2 or 3
            """)
    void saysWhereAndWhy(String text, String replacement, String fault) {
        assertThat(Samples.faultsOf(Samples.BAI2, text, replacement)).contains(fault);
    }
}
