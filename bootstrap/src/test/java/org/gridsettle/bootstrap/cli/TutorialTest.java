package org.gridsettle.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridsettle.bootstrap.fixture.Call;
import org.gridsettle.bootstrap.fixture.Manual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tutorial's commands in order, and compares what each prints with what the page shows. */
class TutorialTest {
    private static final String LAUNCHER = "./gridsettle ";

    @Test
    void eachCommandPrintsWhatThePageShows(@TempDir Path folder) throws IOException, InterruptedException {
        String page = Manual.page("tutorial.md");
        List<String> steps =
                Manual.matches("(?ms)^\\$ (.*?)(?=^\\$ |\\z)", String.join("", Manual.blocks(page, "console")));

        assertThat(steps).anyMatch(step -> step.startsWith(LAUNCHER + "diff"));
        for (String step : steps) {
            String command = step.substring(0, step.indexOf('\n'));
            String printed = command.startsWith(LAUNCHER) ? gridsettle(command, folder) : shell(command, folder);

            assertThat(printed).as(command).matches(patternOf(step.substring(command.length() + 1)));
        }
        assertThat(Manual.matches("`(out/[^`]+)`", page))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(folder.resolve(file)).exists());
    }

    /** A line of three dots stands for any lines. */
    private static String patternOf(String shown) {
        return shown.lines()
                .map(line -> line.equals("...") ? "(?s:.*\\n)?" : Pattern.quote(line) + "\\n")
                .collect(Collectors.joining());
    }

    /** Runs in this JVM, which cannot change its folder. So each argument that starts with a letter is made a full path. */
    private static String gridsettle(String command, Path folder) {
        List<String> words = Manual.matches("(\\S+)", command.substring(LAUNCHER.length()));
        List<String> arguments = new ArrayList<>(words.subList(0, 1));
        for (String word : words.subList(1, words.size())) {
            arguments.add(
                    Character.isLetter(word.charAt(0)) ? folder.resolve(word).toString() : word);
        }
        Call call = Call.of(arguments.toArray());

        assertThat(call.err()).as(command).isEmpty();
        assertThat(call.status()).as(command).isEqualTo(words.get(0).equals("diff") ? 1 : 0);
        return call.out().replace("\r\n", "\n");
    }

    private static String shell(String command, Path folder) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(process.waitFor()).as("%s: %s", command, printed).isZero();
        return printed.replace("\r\n", "\n");
    }
}
