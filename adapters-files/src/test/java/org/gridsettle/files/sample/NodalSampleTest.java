package org.gridsettle.files.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridsettle.application.run.FolderSettlement;
import org.gridsettle.application.table.Limits;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.files.run.Staging;
import org.gridsettle.files.table.MarketFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NodalSampleTest {
    /** The smallest, in a month with a long day. */
    private static final NodalSampleSize SIZE = new NodalSampleSize(YearMonth.of(2024, 11), 12, 2, 6, 7);

    @TempDir
    private static Path folder;

    @BeforeAll
    static void write() {
        try (Staging market = new Staging(folder.resolve("market"));
                Staging own = new Staging(folder.resolve("own"))) {
            NodalSample.write(SIZE, market);
            NodalSample.writeParticipant(SIZE, own);
        }
    }

    @Test
    void itSettlesWithNoWarningAndUsesEveryChargeThatHasACode() {
        Set<ChargeType> used = new HashSet<>();
        try (MarketFiles files = MarketFiles.open(folder.resolve("market"), Limits.COMMAND)) {
            FolderSettlement.Settled settled = new FolderSettlement(1)
                    .settle(
                            files,
                            SIZE.month(),
                            Inquiry.none(),
                            (date, lines) -> lines.stream()
                                    .filter(line -> !line.amount().isZero())
                                    .forEach(line -> used.add(line.chargeType())));

            assertThat(settled.warnings()).isEmpty();
        }
        assertThat(used.stream().map(ChargeType::code))
                .contains(
                        "6011", "6460", "6470", "6475", "6700", "6947", "6790", "6774", "6477", "4560", "4561", "4562");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"parties", "resources", "schedules", "dispatch", "meter", "lmps", "ancillary", "ancillary_prices"
            })
    void aParticipantsRowsAreAmongTheMarkets(String table) throws IOException {
        List<String> own = Files.readAllLines(folder.resolve("own/" + table + ".csv"), UTF_8);
        Set<String> all = Set.copyOf(Files.readAllLines(folder.resolve("market/" + table + ".csv"), UTF_8));

        assertThat(own).hasSizeGreaterThan(1).allMatch(all::contains);
    }

    @Test
    void numbersKeepTheirSignAndTheirZeros() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (BulkRows rows = new BulkRows(out, "header")) {
            rows.text(BulkRows.bytes("A"))
                    .number(0, 3)
                    .number(-5, 3)
                    .number(1000, 3)
                    .number(-123_456_789, 5)
                    .endRow();
        }

        assertThat(out.toString(UTF_8)).isEqualTo("header\nA,0.000,-0.005,1.000,-1234.56789\n");
    }
}
