package org.gridsettle.files.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.bank.BankDocuments;
import org.gridsettle.domain.bank.AccountReport;
import org.gridsettle.domain.bank.BankFile;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms that the specifications allow, or that banks send all the same. */
class BankFormsTest {
    private static String text(String name) {
        return new String(Samples.bytesOf(name), UTF_8);
    }

    @ParameterizedTest
    @CsvSource({"version-3.bai2, 700.00, 0", "signed-sums.xml, 900.00, 200.00", "zipped.zip, 700.00, 0"})
    void isRead(String name, BigDecimal credits, BigDecimal debits) {
        BankFile file = new BankFiles().read(name, Samples.bytesOf(name));

        assertThat(BankFiles.isBankFile(Samples.bytesOf(name))).isTrue();
        assertThat(file.disagreements()).isEmpty();
        assertThat(file.reports())
                .extracting(AccountReport::credits, AccountReport::debits)
                .containsExactly(tuple(credits, debits));
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                123, 168, 252, 254, 255, 257, 258, 261, 266, 268, 395, 423, 468, 552, 554, 555, 557, 558, 561, 566, 568,
                694
            })
    void eachReversalAndReturnCodeIsKnown(int code) {
        assertThat(Samples.transactionsOf(Samples.read(text("receipt.bai2").replace("16,142", "16," + code)))
                        .get(0))
                .contains("REVERSAL");
    }

    @ParameterizedTest
    @CsvSource({
        "RRTN, REVERSAL",
        "RPCR, REVERSAL",
        "ARET, REVERSAL",
        "AREV, REVERSAL",
        "UPCQ, REVERSAL",
        "INTR, INTEREST",
        "DMCT, ORDINARY"
    })
    void soIsEachOfCamt(String code, String nature) {
        assertThat(Samples.transactionsOf(Samples.read(text("twice-054.xml").replace("DMCT", code)))
                        .get(0))
                .contains(nature);
    }

    @Test
    void aStatusOfTheBanksOwnGetsARemark() {
        assertThat(Samples.read(text("status-proprietary.xml")).remarks())
                .containsExactly(
                        "line 6: the entry of 100000.00 has the bank's own status \"MEMO\", and is not posted");
    }

    @Test
    void recordsOfAStatedLengthNeedNoLineEnds() {
        assertThat(Samples.transactionsOf(Samples.read(text("length-65.bai2").replace("\n", ""))))
                .singleElement()
                .asString()
                .endsWith("INVOICE 00000013");
    }

    @Test
    void aSlashInATextStartsNoRecord() {
        assertThat(Samples.transactionsOf(
                        Samples.read(text("receipt.bai2").replace("INVOICE", "OF 01/16, 02/03, INVOICE"))))
                .singleElement()
                .asString()
                .endsWith("OF 01/16, 02/03, INVOICE 00000001");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CRDT | 975.00  | <AmtDtls><TxAmt><Amt Ccy="USD">1000</Amt></TxAmt></AmtDtls> |                                  | 1000.00 -25.00
            DBIT | 1025.00 |                                                             | <ChrgInclInd>true</ChrgInclInd>  | -1000.00 -25.00
            DBIT | 1025.00 | <AmtDtls><TxAmt><Amt Ccy="USD">1000</Amt></TxAmt></AmtDtls> | <ChrgInclInd>false</ChrgInclInd> | -1025.00
            CRDT | 975.00  | <AmtDtls><TxAmt><Amt Ccy="USD">975</Amt></TxAmt></AmtDtls>  |                                  | 975.00
            """)
    void chargesAreTakenOutOnlyIfTheyAreSurelyInside(
            String side, String amount, @Nullable String stated, @Nullable String included, String parts) {
        String entry = text("twice-054.xml")
                .replace("100000.00</Amt><CdtDbtInd>CRDT", amount + "</Amt><CdtDbtInd>" + side)
                .replace(
                        "<RltdPties>",
                        Objects.toString(stated, "") + "<Chrgs><Rcrd><Amt Ccy=\"USD\">25</Amt>"
                                + Objects.toString(included, "") + "</Rcrd></Chrgs><RltdPties>");

        assertThat(Samples.read(entry).reports().get(0).transactions().stream()
                        .map(each -> each.amount().toString()))
                .containsExactly(parts.split(" ", -1));
    }

    @Test
    void anArchiveIsReadWholeOrNotAtAll() throws IOException {
        byte[] pages = zipOf("page-2.xml", "page-1.xml");
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzipped)) {
            out.write(Samples.bytesOf("receipt.bai2"));
        }

        assertThat(new BankFiles().read("x", pages).reports())
                .extracting(report -> report.heading().page())
                .containsExactly(1, 2);
        assertThat(new BankFiles().read("x", gzipped.toByteArray()).reports()).hasSize(1);
        assertThatThrownBy(() -> new BankFiles().read("x", Arrays.copyOf(pages, pages.length - 30)))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> new BankFiles().read("x", zipOf("page-1.xml", "receipt.bai2")))
                .hasMessageContaining("both BAI2 and camt");
        assertThatThrownBy(() -> new BankFiles().read("x", zipOf("page-1.xml", "zipped.zip")))
                .hasMessageContaining("x/zipped.zip: it is a zip inside a zip");
    }

    @Test
    void anArchiveHasTheLimitOfAFile() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bomb)) {
            out.write(new byte[BankDocuments.LARGEST_FILE + 1]);
        }

        assertThatThrownBy(() -> new BankFiles().read("x", bomb.toByteArray()))
                .isInstanceOf(Declined.class)
                .hasMessageContaining("unpacks to more than");
    }

    private static byte[] zipOf(String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(Samples.bytesOf(name));
            }
        }
        return bytes.toByteArray();
    }
}
