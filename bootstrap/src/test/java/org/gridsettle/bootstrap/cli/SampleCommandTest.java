package org.gridsettle.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.bootstrap.fixture.Call;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Settlement;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.charge.Charge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleCommandTest {
    @ParameterizedTest
    @CsvSource({
        "2004-07, 20, 4, 10, 1",
        "1999-02, 12, 2, 60, 2",
        "2024-11, 41, 7, 15, 3",
        "2010-03, 13, 3, 5, 4",
        "2001-10, 12, 30, 30, 5"
    })
    void theSampleUsesEveryCharge(String month, int resources, int coordinators, int minutes, long seed) {
        Path folder = sample(
                "--month",
                month,
                "--resources",
                resources,
                "--coordinators",
                coordinators,
                "--interval-minutes",
                minutes,
                "--seed",
                seed);

        Settlement settled = Settlement.of(folder, month, "--no-pdf");

        assertThat(settled.rows("lines.csv").stream()
                        .filter(line -> !line.get("amount").equals("0.00"))
                        .map(line -> Charge.valueOf(line.get("charge")))
                        .distinct())
                .containsExactlyInAnyOrder(Charge.values());
        assertThat(Disk.rows(Disk.read(folder.resolve("resources.csv")))).hasSize(resources);
        assertThat(settled.call().err()).isEmpty();
    }

    @Test
    void theSeedDecidesTheFiles() {
        assertThat(Disk.contents(sample("--seed", 7)))
                .isEqualTo(Disk.contents(sample("--seed", 7)))
                .isNotEqualTo(Disk.contents(sample("--seed", 8)));
    }

    @Test
    void willNotOverwriteAMarketOrMakeOneTooSmall() {
        Path market = TestMarket.small().folder();
        Map<String, String> before = Disk.contents(market);

        assertThat(Call.of("sample", market).status()).isEqualTo(2);
        assertThat(Disk.contents(market)).isEqualTo(before);
        assertThat(Call.of("sample", Disk.scratch(), "--resources", 3).err()).contains("12 to 100000 resources");
    }

    private static Path sample(Object... options) {
        Path folder = Disk.scratch();
        Call call = Call.of(Stream.concat(Stream.of("sample", folder), Arrays.stream(options))
                .toArray());
        assertThat(call.status()).as(call.err()).isZero();
        return folder;
    }
}
