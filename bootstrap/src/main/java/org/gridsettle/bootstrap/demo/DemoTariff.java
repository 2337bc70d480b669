package org.gridsettle.bootstrap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Map;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.files.run.Staging;
import org.gridsettle.files.sample.NodalSample;
import org.gridsettle.files.sample.NodalSampleSize;
import org.gridsettle.files.sample.SampleMarket;
import org.gridsettle.files.sample.SampleSize;

/** The tariffs that the demo has a sample for, and how its story differs between them. */
enum DemoTariff {
    ZONAL,
    NODAL;

    private static final String FILE = "tariff";

    /** So many give each Scheduling Coordinator a load and a generator in every zone. With fewer, workings withhold most totals. */
    private static final int RESOURCES = 36;

    static DemoTariff named(String name) {
        return Arrays.stream(values())
                .filter(tariff -> Keyword.of(tariff).equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new Refusal(Fault.of("the demo's tariff is zonal or nodal, not " + Fault.printable(name))));
    }

    /** That of a demo which has been started before. The first release knew only one, and wrote none down. */
    static DemoTariff recordedIn(Path home) throws IOException {
        return Files.exists(home.resolve(FILE))
                ? named(Files.readString(home.resolve(FILE), UTF_8).strip())
                : ZONAL;
    }

    void recordIn(Path home) throws IOException {
        Files.writeString(home.resolve(FILE), Keyword.of(this) + "\n", UTF_8);
    }

    /** Both samples have the same parties, and as many resources. */
    void writeSample(YearMonth month, Staging folder) {
        SampleSize usual = SampleSize.DEFAULT;
        int seed = month.getMonthValue();
        switch (this) {
            case ZONAL ->
                SampleMarket.write(
                        new SampleSize(month, RESOURCES, usual.coordinators(), usual.intervalMinutes(), seed), folder);
            case NODAL ->
                NodalSample.write(
                        new NodalSampleSize(month, RESOURCES, usual.coordinators(), NodalSampleSize.FEWEST_NODES, seed),
                        folder);
        }
    }

    /** The line that a wrong reading of METRO_LOAD at noon shows in. */
    Map<String, Object> disputedLine() {
        return switch (this) {
            case ZONAL -> Map.of("charge", "UNINSTRUCTED_ENERGY", "hour", 13, "location", "NORTH");
            case NODAL -> Map.of("charge", "RT_UNINSTRUCTED_ENERGY", "hour", 13, "location", "METRO_LOAD");
        };
    }

    String reasonsForRerun() {
        return switch (this) {
            case ZONAL -> "A loss study shows that our loss factor was too low all month.";
            case NODAL -> "One of our plants was priced at the wrong node all month.";
        };
    }
}
