package org.gridsettle.files.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.refusal.Refusal;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Any bytes are read, or refused in words. In an ordinary build this runs the samples and all that fuzzing has found. The
 * manual's page on the architecture says how to fuzz.
 */
class BankFuzzTest {

    static Stream<byte[]> samples() {
        return Stream.concat(
                Stream.of(Samples.BAI2, Samples.CAMT, "date,value\n2004-07-01,4.25\n\"2004-08\",4.43\n")
                        .map(text -> text.getBytes(UTF_8)),
                Stream.of(
                                "zipped.zip",
                                "page-1.xml",
                                "fee-inside-debit.xml",
                                "several-days-in-one.xml",
                                "length-65.bai2")
                        .map(Samples::bytesOf));
    }

    @MethodSource("samples")
    @FuzzTest(maxDuration = "5m")
    void anyBytesAreReadOrRefused(byte[] content) {
        byte[] bytes = Objects.requireNonNullElse(content, new byte[0]);
        BankFiles files = new BankFiles();
        for (Runnable read : List.<Runnable>of(
                () -> assertThat(files.read("file", bytes).reports())
                        .allSatisfy(report -> assertThat(report.credits()).isNotNegative()),
                () -> assertThat(files.readPrimeRates("file", bytes)).isNotEmpty())) {
            try {
                read.run();
            } catch (Refusal | Declined refused) {
                assertThat(refused.getMessage()).isNotBlank();
            }
        }
    }
}
