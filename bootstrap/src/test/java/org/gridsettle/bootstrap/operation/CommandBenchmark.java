package org.gridsettle.bootstrap.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.Call;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Project;
import org.junit.jupiter.api.Test;

/** Measures the commands beside DuckDB. No build runs it unless asked, and it judges no time: docs/performance.md has the command. */
class CommandBenchmark {
    private static final int RESOURCES = Integer.getInteger("benchmark.resources", 3000);
    private static final int ROUNDS = Integer.getInteger("benchmark.rounds", 3);
    private static final String ZONAL_MONTH = "2004-07";
    private static final String NODAL_MONTH = "2024-07";

    private record Measured(long millis, long peakMegabytes) {
        @Override
        public String toString() {
            return millis + " ms, at a peak of " + peakMegabytes + " MB";
        }
    }

    @Test
    void aZonalMonthAgainstDuckDbAndTenTimesItsSize() {
        try (Site site = siteWithSharedClasses()) {
            Measured usual = againstDuckDb(
                    site,
                    "A zonal month",
                    sample(site, "--resources", RESOURCES, "--coordinators", 100),
                    ZONAL_MONTH,
                    1);
            Measured tenfold = run(
                    site,
                    3,
                    "settle",
                    sample(site, "--resources", 10 * RESOURCES, "--coordinators", 100),
                    ZONAL_MONTH,
                    "--no-pdf");
            Benchmark.say(10 * RESOURCES + " resources in a 3 GB heap: " + tenfold + "; "
                    + times(tenfold.millis(), usual.millis()) + " that of " + RESOURCES);
        }
    }

    @Test
    void aNodalMonthAgainstDuckDb() {
        try (Site site = siteWithSharedClasses()) {
            againstDuckDb(
                    site,
                    "A nodal month",
                    sample(
                            site,
                            "--tariff",
                            "nodal",
                            "--resources",
                            RESOURCES,
                            "--coordinators",
                            100,
                            "--nodes",
                            RESOURCES / 3),
                    NODAL_MONTH,
                    2);
        }
    }

    @Test
    void oneBatterysEstimate() {
        try (Site site = siteWithSharedClasses()) {
            Path files = sample(site, "--tariff", "nodal", "--participant");
            Benchmark.say("shadow for one battery and one month: "
                    + median(Stream.generate(() -> run(site, 1, "shadow", files, NODAL_MONTH))
                            .limit(ROUNDS)
                            .toList()));
        }
    }

    /** As the launcher at the project's root leaves a build. */
    private static Site siteWithSharedClasses() {
        Site site = new Site(Optional.empty());
        assertThat(site.call(Map.of(), Site.launcher().resolveSibling("share-classes"))
                        .status())
                .isZero();
        return site;
    }

    private static Measured againstDuckDb(Site site, String what, Path market, String month, int heapGigabytes) {
        List<Measured> yardstick = new ArrayList<>();
        List<Measured> own = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            yardstick.add(new Measured(duckDb(market), 0));
            own.add(run(site, heapGigabytes, "settle", market, month, "--no-pdf"));
        }
        long duck = median(yardstick).millis();
        Benchmark.say(what + ", settle --no-pdf in a " + heapGigabytes + " GB heap: " + median(own)
                + "; DuckDB reads and sums the files in " + duck + " ms; "
                + times(median(own).millis(), duck) + " that. All rounds: "
                + own.stream().map(Measured::millis).toList() + " and "
                + yardstick.stream().map(Measured::millis).toList());
        return median(own);
    }

    private static Path sample(Site site, Object... options) {
        Path market = site.folder.resolve("market");
        site.call(Map.of(), "rm", "-rf", market, "out");
        assertThat(Call.of(Stream.concat(Stream.of("sample", market), Arrays.stream(options))
                                .toArray())
                        .status())
                .isZero();
        // Otherwise the system would be writing the files out while they are being read.
        site.call(Map.of(), "sync");
        return market;
    }

    private static Measured run(
            Site site, int heapGigabytes, String command, Path market, String month, Object... options) {
        site.useJavaOptions("-Xmx" + heapGigabytes + "g " + System.getProperty("benchmark.options", ""));
        Path log = site.folder.resolve("command.log");
        long start = System.nanoTime();
        Process process = site.start(
                log,
                Map.of(),
                Stream.concat(
                                Stream.of(Site.launcher(), command, market, "--month", month, "--out", "out"),
                                Arrays.stream(options))
                        .toArray());
        long peak = PeakMemory.megabytesUntilEnd(process);
        long millis = (System.nanoTime() - start) / 1_000_000;
        assertThat(process.exitValue()).as(Disk.read(log)).isZero();
        return new Measured(millis, peak);
    }

    /** In this process, so that starting DuckDB is not counted against it. Returns the milliseconds. */
    private static long duckDb(Path market) {
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                java.sql.Statement query = duck.createStatement()) {
            long start = System.nanoTime();
            for (Table table :
                    Project.tablesIn(market).stream().filter(Table::isTimed).toList()) {
                String value = table.columns().stream()
                        .map(Column::header)
                        .filter(name -> name.matches("mwh|price|.*_mw"))
                        .findFirst()
                        .orElseThrow();
                query.execute("select sum(" + value + ") from read_csv('" + market.resolve(table.fileName())
                        + "', types = {'" + value + "': 'DECIMAL(18, 6)', 'interval_start': 'VARCHAR'})");
            }
            return (System.nanoTime() - start) / 1_000_000;
        } catch (SQLException failed) {
            throw new IllegalStateException(failed);
        }
    }

    private static Measured median(List<Measured> runs) {
        return runs.stream()
                .sorted(Comparator.comparingLong(Measured::millis))
                .toList()
                .get(runs.size() / 2);
    }

    private static String times(long millis, long yardstick) {
        return BigDecimal.valueOf(millis).divide(BigDecimal.valueOf(yardstick), 1, RoundingMode.HALF_UP) + " times";
    }
}
