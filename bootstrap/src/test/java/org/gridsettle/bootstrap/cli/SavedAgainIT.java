package org.gridsettle.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.application.market.StandingData;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.table.Aliases;
import org.gridsettle.application.table.Limits;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.trading.ResultsReader;
import org.gridsettle.bootstrap.fixture.Call;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Grid;
import org.gridsettle.bootstrap.fixture.Project;
import org.gridsettle.bootstrap.fixture.Saving;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.files.table.MarketFiles;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each table of the sample, saved in another way, reads as the clean one does, or is refused with the option that it needs. */
class SavedAgainIT {
    private static final Map<String, Integer> COUNTS = new TreeMap<>();

    /** The clocks went back on 31 October 2004, and forward on 4 April. */
    private static final List<Sample> SAMPLES =
            List.of(Sample.of("2004-10", 60), Sample.of("2004-04", 60), Sample.of("2004-10", 30));

    private record Sample(Market market, Map<Table, Grid> grids, Map<Table, Object> clean) {
        static Sample of(String month, int minutes) {
            Path folder = Disk.scratch();
            Call.of("sample", folder, "--month", month, "--resources", 12, "--interval-minutes", minutes);
            try (MarketFiles files = MarketFiles.open(folder, Limits.COMMAND)) {
                Sample sample = new Sample(
                        StandingData.read(files, new Faults()).market(),
                        new EnumMap<>(Table.class),
                        new EnumMap<>(Table.class));
                // Only readings differ with the length of the intervals.
                for (Table table : minutes == 60 ? Project.tablesIn(folder) : List.of(Table.METER)) {
                    String text = Disk.read(folder.resolve(table.fileName()));
                    sample.grids.put(table, Grid.of(text));
                    sample.clean.put(table, sample.read(table, Map.of(table.fileName(), text.getBytes(UTF_8))));
                }
                return sample;
            }
        }

        Object read(Table table, Map<String, byte[]> saved) {
            Path folder = Disk.scratch();
            saved.forEach((name, bytes) -> Disk.io(() -> Files.write(
                    Files.createDirectories(folder.resolve(name).getParent())
                            .resolve(Path.of(name).getFileName()),
                    bytes)));
            Faults faults = new Faults();
            try (MarketFiles files = MarketFiles.open(folder, Limits.COMMAND)) {
                Object read = table.isTimed()
                        ? new ResultsReader(Limits.COMMAND, 1).read(files, market, Aliases.NONE, date -> true, faults)
                        : StandingData.read(files, faults).rows(table).stream()
                                .collect(Collectors.groupingBy(StandingRow::meaning, Collectors.counting()));
                faults.refuseIfAny();
                return read;
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.gridsettle.bootstrap.fixture.Saving#all")
    void givesTheCleanResultOrNamesTheOption(Saving way) {
        int same = 0;
        for (Sample sample : SAMPLES) {
            for (Map.Entry<Table, Grid> table : sample.grids().entrySet()) {
                if (way.suits().test(table.getValue())) {
                    same += readsTheSame(way, sample, table.getKey(), table.getValue()) ? 1 : 0;
                }
            }
        }
        assertThat(same).isPositive();
    }

    private static boolean readsTheSame(Saving way, Sample sample, Table table, Grid grid) {
        try {
            Object read = sample.read(table, way.files().apply(Keyword.of(table), grid));
            assertThat(read.equals(sample.clean().get(table)))
                    .as("%s is read as the clean one", table)
                    .isTrue();
            COUNTS.merge("the same", 1, Integer::sum);
            return true;
        } catch (Refusal refusal) {
            assertThat(way.doubt()).as(refusal.getMessage()).isNotEmpty();
            assertThat(refusal.getMessage()).containsPattern("say which with " + way.doubt());
            COUNTS.merge("refused: " + way + ", " + Keyword.of(table), 1, Integer::sum);
            return false;
        }
    }

    @AfterAll
    static void keepTheCounts() throws IOException {
        Files.write(
                Project.ROOT.resolve("bootstrap/target/saved-again.txt"),
                COUNTS.entrySet().stream().map(String::valueOf).toList(),
                UTF_8);
    }
}
