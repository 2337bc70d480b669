package org.gridsettle.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.gridsettle.application.bank.BankDocuments;
import org.gridsettle.bootstrap.fixture.BankStatement;
import org.gridsettle.bootstrap.fixture.Call;
import org.gridsettle.bootstrap.fixture.Project;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.bank.Payout;
import org.gridsettle.domain.bank.PostalAddress;
import org.gridsettle.domain.interest.PrimeRates;
import org.gridsettle.domain.interest.Quarter;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.files.bank.BankFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files of real banks, and FERC's published rates, are not in the repository. */
class InspectCommandTest {

    private static Path shared(String name) {
        Path file = Project.ROOT.resolve("../shared/data").resolve(name);
        assumeTrue(Files.exists(file), "the public data is not beside the project");
        return file;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            svb_us_example.bai2                         | 0 | Closing balance          361,229.75
            account_trailer_amount_blank_example.bai2   | 0 | Account 54321, USD
            sample1.txt                                 | 0 | Account 10200123456, CAD
            sample2.txt                                 | 0 | Credits                  300,000.00
            sample4-continuations-newline-delimited.txt | 2 | line 22: the account's control total is -1260161341762
            camt_053_us_v2_sample.xml                   | 2 | but the closing balance is -846665.15
            FI_camt_054_sample.xml.xml                  | 0 | 5 booked, in 11 transactions; not booked: 1
            camt054.v8.xml                              | 2 | the batch's count of transactions is 2, but what it covers comes to 3
            camt.053.001.02.xsd                         | 2 | expected an ISO 20022 Document
            """)
    void eachPublicFileIsReadOrRefusedForATrueReason(String name, int status, String said) {
        Call call = Call.of("inspect", shared("bank/" + name));

        assertThat(call.out() + call.err()).contains(said);
        assertThat(call.status()).isEqualTo(status);
    }

    @Test
    void theRatesAreThoseThatFercPublished() throws IOException {
        PrimeRates rates = new PrimeRates(
                new BankFiles().readPrimeRates("MPRIME.csv", Files.readAllBytes(shared("rates/MPRIME.csv"))));

        assertThat(Stream.iterate(Quarter.of(LocalDate.of(2025, 1, 1)), Quarter::next)
                        .limit(7)
                        .map(quarter -> rates.fercRate(quarter).orElseThrow().toPlainString()))
                .containsExactly("8.04", "7.55", "7.50", "7.50", "7.20", "6.78", "6.75");
    }

    @Test
    void aPaymentFileIsValidAgainstItsSchemaWhateverTheNames() throws Exception {
        Path schema = shared("bank/pain.001.001.09.xsd");
        byte[] file = new BankFiles()
                .write(new BankDocuments.PaymentFile(
                        "PAYOUT1",
                        OffsetDateTime.parse("2004-09-30T11:00-07:00"),
                        "<ISO> & \uFFFF" + "😀".repeat(100),
                        new ClearingAccount("Example Bank", "999999992", "0012"),
                        List.of(
                                new Payout(
                                        "PAYOUT1N1",
                                        new PartyId("A"),
                                        new Money(500_000_000_001L),
                                        new BankDetails("Piñon ]]> & Co", "999999992", "1")),
                                new Payout(
                                        "PAYOUT1N2",
                                        new PartyId("B"),
                                        new Money(1),
                                        new BankDetails(
                                                "B",
                                                "999999992",
                                                "9".repeat(34),
                                                new PostalAddress(
                                                        "s".repeat(70), "1", "95630", "Peña <&>", "CA", "US"))))));

        SchemaFactory.newDefaultInstance()
                .newSchema(schema.toFile())
                .newValidator()
                .validate(new StreamSource(new ByteArrayInputStream(file)));
        assertThat(new String(file, UTF_8))
                .contains("<CtrlSum>5000000000.02</CtrlSum>", "<Nm>Piñon ]]&gt; &amp; Co</Nm>");
    }

    @Test
    void saysWhatAFileIsAndWhetherItAddsUp(@TempDir Path folder) throws IOException {
        String text = BankStatement.on(LocalDate.of(2004, 9, 30))
                .credit("1250.50", "W1", "00000001")
                .bai2();
        Call sound = Call.of("inspect", Files.writeString(folder.resolve("a"), text, UTF_8));
        Call altered = Call.of(
                "inspect", Files.writeString(folder.resolve("b"), text.replace("195,125050", "195,125051"), UTF_8));

        assertThat(sound.out())
                .contains(
                        "Format: BAI2, version 2",
                        "Account 0012, USD, as of 2004-09-30",
                        "1 booked",
                        "1,250.50",
                        "The totals agree");
        assertThat(altered.err()).contains("control total is 125050, but what it covers comes to 125051");
        assertThat(Stream.of(sound, altered, Call.of("inspect", folder), Call.of("inspect", folder.resolve("none")))
                        .map(Call::status))
                .containsExactly(0, 2, 2, 2);
    }
}
