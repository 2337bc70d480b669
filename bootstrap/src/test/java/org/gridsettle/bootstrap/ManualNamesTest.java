package org.gridsettle.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.bootstrap.cli.Main;
import org.gridsettle.bootstrap.demo.DemoCommand;
import org.gridsettle.bootstrap.fixture.Call;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Manual;
import org.gridsettle.bootstrap.fixture.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** The manual names no command, option, setting or class that the product lacks. */
class ManualNamesTest {
    private static final String VARIABLE = "\\b(GRIDSETTLE_[A-Z_]+)";
    private static final String OPTION = "(?<![\\w-])(--[a-z][a-z-]*)";
    private static final List<Path> SOURCES = sources();
    private static final Map<String, Set<String>> OPTIONS_BY_COMMAND = optionsByCommand();

    @ParameterizedTest
    @MethodSource("org.gridsettle.bootstrap.fixture.Manual#pages")
    void eachCommandAndOptionExists(Path page) {
        assertThat(unknownCommandsAndOptions(Disk.read(page))).as("%s", page).isEmpty();
    }

    @Test
    void anUnknownCommandOrOptionIsNoticed() {
        String text = """
                The command `bill` takes `--colour`, and `gridsettle pay` takes `--month`.
                ```sh
                ./gridsettle settle market --month 2004-07 --seed 1 | jq --raw-output .
                ```
                """;

        assertThat(unknownCommandsAndOptions(text))
                .containsExactlyInAnyOrder("bill", "--colour", "pay", "settle --seed");
    }

    /** Quarkus also takes each of its properties from a variable, as GRIDSETTLE_LIMITS_ROWS. */
    @Test
    void eachEnvironmentVariableIsReadByTheProduct() {
        Set<String> known = new HashSet<>();
        for (Path file : SOURCES) {
            if (file.toString().contains("/src/main/")) {
                String text = Disk.read(file);
                known.addAll(Manual.matches(VARIABLE, text));
                Manual.matches("(?m)^(gridsettle\\.[a-z.-]+)=", text)
                        .forEach(name -> known.add(name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_")));
            }
        }

        assertThat(named(VARIABLE)).isNotEmpty().isSubsetOf(known);
    }

    @Test
    void eachPropertyOfTheBuildIsUsed() {
        Set<String> known = SOURCES.stream()
                .flatMap(file -> Manual.matches("[\"{<](gridsettle\\.[\\w.]+)", Disk.read(file)).stream())
                .collect(Collectors.toSet());

        assertThat(named("-D(gridsettle\\.[\\w.]*\\w)")).isNotEmpty().isSubsetOf(known);
    }

    @Test
    void eachSettingOfAMarketIsKnown(@TempDir Path market) throws IOException {
        String tables = String.join("\n", named("(?ms)^\\| Setting \\|(.*?)\\n\\n"));
        Set<String> settings = new HashSet<>(named("\\bsetting `(\\w+)`"));
        Manual.matches("(?m)^\\| (`[^|]+)\\|", tables).forEach(cell -> settings.addAll(Manual.codeSpans(cell)));
        Files.writeString(market.resolve("parties.csv"), "party,name,roles\nOAK,Oak,SC\n", UTF_8);
        Files.writeString(market.resolve("resources.csv"), "resource,type,party,zone\nG,generator,OAK,N\n", UTF_8);
        Files.writeString(
                market.resolve("market.csv"),
                Stream.concat(settings.stream(), Stream.of("invented"))
                        .collect(Collectors.joining(",1\n", "setting,value\n", ",1\n")),
                UTF_8);

        assertThat(settings).contains("time_zone", "claim_days");
        assertThat(Manual.matches(
                        "value \"(\\w+)\": there is no such setting",
                        Call.of("check", market).err()))
                .containsExactly("invented");
    }

    @Test
    void eachClassOfTheGlossaryAndEachTestExists() {
        Set<String> classes = SOURCES.stream()
                .map(file -> String.valueOf(file.getFileName()).replace(".java", ""))
                .collect(Collectors.toSet());

        assertThat(Manual.matches("`([A-Z]\\w+)`", Manual.page("glossary.md")))
                .isNotEmpty()
                .isSubsetOf(classes);
        assertThat(named("\\b([A-Z][a-z]\\w*(?:Test|IT))\\b")).isNotEmpty().isSubsetOf(classes);
    }

    private static List<String> unknownCommandsAndOptions(String text) {
        List<String> spans = Manual.codeSpans(text);
        String code = String.join("\n", spans) + "\n" + String.join("", Manual.blocks(text, "sh", "console"));
        List<String> unknown = new ArrayList<>(Manual.matches("\\bcommands? `([a-z]+)`", text));
        unknown.removeAll(OPTIONS_BY_COMMAND.keySet());
        for (String call : Manual.matches("(?:^|[\\s/])gridsettle +([a-z][^|&;#\\n]*)", code)) {
            String command = call.replaceAll(" .*", "");
            Set<String> options = OPTIONS_BY_COMMAND.get(command);
            if (options == null) {
                unknown.add(command);
            } else {
                Manual.matches(OPTION, call).stream()
                        .filter(option -> !options.contains(option))
                        .forEach(option -> unknown.add(command + " " + option));
            }
        }
        spans.stream()
                .filter(span -> span.startsWith("--"))
                .flatMap(span -> Manual.matches(OPTION, span).stream())
                .filter(option -> OPTIONS_BY_COMMAND.values().stream().noneMatch(known -> known.contains(option)))
                .forEach(unknown::add);
        return unknown;
    }

    private static Set<String> named(String pattern) {
        return Manual.pages().stream()
                .flatMap(page -> Manual.matches(pattern, Disk.read(page)).stream())
                .collect(Collectors.toSet());
    }

    private static Map<String, Set<String>> optionsByCommand() {
        Map<String, CommandLine> commands = new HashMap<>(new CommandLine(new Main()).getSubcommands());
        commands.put("demo", new CommandLine(new DemoCommand()));
        Map<String, Set<String>> options = new HashMap<>();
        // The launcher has commands of its own.
        Manual.matches("\"\\$\\{1:-}\" = (\\w+)", Disk.read(Project.ROOT.resolve("gridsettle")))
                .forEach(name -> options.put(name, Set.of()));
        commands.forEach((name, command) ->
                options.put(name, command.getCommandSpec().optionsMap().keySet()));
        return options;
    }

    /** Every module's code, settings, scripts and POM. */
    private static List<Path> sources() {
        return Disk.io(() -> {
            List<Path> found = new ArrayList<>(List.of(Project.ROOT.resolve("pom.xml")));
            for (String module : Manual.matches("<module>(.+)</module>", Disk.read(Project.ROOT.resolve("pom.xml")))) {
                found.add(Project.ROOT.resolve(module).resolve("pom.xml"));
                try (Stream<Path> files =
                        Files.walk(Project.ROOT.resolve(module).resolve("src"))) {
                    files.filter(file -> file.toString().matches(".*(\\.java|\\.properties|/deploy/bin/[a-z-]+)"))
                            .forEach(found::add);
                }
            }
            return found;
        });
    }
}
