package org.gridsettle.bootstrap.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.bootstrap.fixture.BadInput;
import org.gridsettle.bootstrap.fixture.Call;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Project;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Gives the JVM and the binary of {@code -Dgridsettle.binary} the same calls, and compares all that they say and write. It
 * takes in the public data too, where that is beside the project.
 */
class NativeComparison {
    private static final Path SHARED = Project.ROOT.resolve("../shared").normalize();
    private static final Pattern MONTH = Pattern.compile("(?<![0-9])(20[0-9]{2}-[0-9]{2})-[0-9]{2}");

    /** The exit status, the words, and each file's bytes. */
    private record Result(int status, String out, String err, Map<String, String> files) {}

    static Stream<Path> scenarios() {
        return Stream.of(Project.SCENARIOS, SHARED.resolve("scenarios"))
                .flatMap(folder -> within(folder, 2))
                .filter(path -> path.endsWith("given"));
    }

    static Stream<Named<BadInput>> badInputs() {
        return BadInput.all().map(bad -> Named.of(bad.place(), bad));
    }

    static Stream<Path> files() {
        return Stream.of(
                        Project.ROOT.resolve("adapters-files/src/test/resources"),
                        SHARED.resolve("data"),
                        SHARED.resolve("faults"))
                .flatMap(folder -> within(folder, 10))
                .filter(Files::isRegularFile);
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void eachScenarioIsCheckedAndSettledAlike(Path given) {
        Matcher month = MONTH.matcher(Disk.read(given.resolve("meter.csv")));
        assertThat(month.find()).isTrue();

        compare(out -> List.of("check", given, "--month", month.group(1)));
        compare(out -> List.of("settle", given, "--month", month.group(1), "--out", out));
    }

    @ParameterizedTest
    @MethodSource("badInputs")
    void eachFaultIsRefusedAlike(BadInput bad) {
        TestMarket market = bad.market();
        Path folder = market.folder();

        assertThat(compare(out -> List.of("settle", folder, "--month", market.month(), "--out", out)))
                .isEqualTo(2);
    }

    @ParameterizedTest
    @MethodSource("files")
    void eachFileIsReadAlike(Path file) {
        assertThat(compare(out -> List.of("inspect", file))).isIn(0, 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Document xmlns='urn:iso:std:iso:20022'><a></b>",
                "<?xml version='1.0'?><OASISReport>&x;",
                "<feed xmlns='http://naesb.org/espi'><a:b>"
            })
    void brokenXmlUnderAnUnusualNameIsRefusedAlike(String text) {
        Path file = Disk.io(() -> Files.writeString(Disk.scratch().resolve("Peña 電.xml"), text, UTF_8));

        assertThat(compare(out -> List.of("inspect", file))).isEqualTo(2);
    }

    @Test
    void theSampleAndTheHelpAreAlike() {
        assertThat(compare(out -> List.of("sample", out, "--resources", 30))).isZero();
        assertThat(Stream.of("settle", "shadow", "check", "sample", "inspect", "diff", "serve", "migrate", "verify"))
                .allMatch(command -> compare(out -> List.of(command, "--help")) == 0);
    }

    @Test
    void theNodalSampleAndABatterysEstimateAreAlike() {
        assertThat(compare(out -> List.of("sample", out, "--tariff", "nodal"))).isZero();
        Path own = Disk.scratch().resolve("own");
        assertThat(Call.of("sample", own, "--tariff", "nodal", "--participant").status())
                .isZero();
        assertThat(compare(out -> List.of("shadow", own, "--month", "2024-07", "--out", out)))
                .isZero();
    }

    @Test
    void theBinaryHasNoClockThatCanBeMoved() throws IOException {
        String binary = Files.readString(Path.of(Project.BINARY.get("GRIDSETTLE_BINARY")), StandardCharsets.ISO_8859_1);

        assertThat(Stream.of("org.gridsettle.bootstrap.cli.Main", "DemoClock", "MovableClock", "gridsettle.demo.clock")
                        .map(binary::contains))
                .containsExactly(true, false, false, false);
    }

    /** The call is given a folder that it may write. Returns its exit status. */
    private static int compare(Function<Path, List<Object>> call) {
        Result onJvm = resultOf(call, Call::of);
        Result natively = resultOf(call, NativeComparison::callBinary);
        assertThat(List.of(natively.status(), natively.out(), natively.err()))
                .isEqualTo(List.of(onJvm.status(), onJvm.out(), onJvm.err()));
        assertThat(natively.files().keySet()).isEqualTo(onJvm.files().keySet());
        assertThat(onJvm.files().keySet())
                .as("files whose bytes differ")
                .noneMatch(
                        name -> !onJvm.files().get(name).equals(natively.files().get(name)));
        return onJvm.status();
    }

    private static Result resultOf(Function<Path, List<Object>> arguments, Function<Object[], Call> program) {
        Path out = Disk.scratch().resolve("out");
        Call call = program.apply(arguments.apply(out).toArray());
        return new Result(
                call.status(),
                call.out().replace(out.toString(), "OUT"),
                call.err().replace(out.toString(), "OUT"),
                Files.exists(out) ? Disk.contents(out) : Map.of());
    }

    private static Call callBinary(Object... arguments) {
        Path said = Disk.scratch();
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(Site.launcher()), Arrays.stream(arguments))
                        .map(String::valueOf)
                        .toList())
                .redirectOutput(said.resolve("out").toFile())
                .redirectError(said.resolve("err").toFile());
        builder.environment().putAll(Project.BINARY);
        int status = Disk.io(builder::start)
                .onExit()
                .orTimeout(Site.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
        return new Call(status, Disk.read(said.resolve("out")), Disk.read(said.resolve("err")));
    }

    private static Stream<Path> within(Path folder, int depth) {
        return Disk.io(() -> {
            try (Stream<Path> paths = Files.exists(folder) ? Files.walk(folder, depth) : Stream.<Path>empty()) {
                return paths.sorted().toList().stream();
            }
        });
    }
}
