package org.gridsettle.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.jspecify.annotations.Nullable;

/** What {@code inspect} makes of a file: all that it says, with single spaces, and its refusal or nothing. */
record Inspected(String said, String refusal) {
    static Inspected of(Path file, Conventions options) {
        Faults faults = new Faults();
        List<Understanding> sheets = new ArrayList<>();
        faults.attempt(() -> {
            try {
                sheets.addAll(Understanding.of(file, MarketTime.DEFAULT.zone(), options, faults));
            } catch (IOException failed) {
                throw new UncheckedIOException(failed);
            }
        });
        return new Inspected(
                sheets.stream()
                        .flatMap(sheet -> Stream.concat(
                                sheet.facts().entrySet().stream().map(fact -> fact.getKey() + " " + fact.getValue()),
                                sheet.warnings().stream()))
                        .collect(Collectors.joining("\n", "", "\n"))
                        .replaceAll(" +", " "),
                faults.listed().stream().map(Fault::message).collect(Collectors.joining("\n")));
    }

    /** Rows are parted by a slash between spaces. */
    static Inspected ofText(Path file, String rows, @Nullable String options) throws IOException {
        return of(Files.writeString(file, rows.replace(" / ", "\n"), UTF_8), options(options));
    }

    /** As "unit=kwh timesIn=UTC". */
    static Conventions options(@Nullable String given) {
        Map<String, String> named = Stream.ofNullable(given)
                .flatMap(Pattern.compile(" ")::splitAsStream)
                .collect(Collectors.toMap(
                        pair -> pair.substring(0, pair.indexOf('=')), pair -> pair.substring(pair.indexOf('=') + 1)));
        return new Conventions(
                null,
                null,
                choice(named.get("hours"), Conventions.Hours.class),
                null,
                choice(named.get("unit"), Conventions.ValueUnit.class),
                named.containsKey("timesIn") ? ZoneId.of(named.get("timesIn")) : null,
                choice(named.get("multiplier"), Conventions.Multiplier.class),
                choice(named.get("delivered"), Conventions.Delivered.class),
                choice(named.get("unclear"), Conventions.Unclear.class),
                named.get("resource"));
    }

    /** A figure that starts with "Total" must be the whole of its line. */
    void isReadWith(String figure) {
        assertThat(refusal).isEmpty();
        assertThat(said).contains(figure.startsWith("Total") ? figure + "\n" : figure);
    }

    private static <E extends Enum<E>> @Nullable E choice(@Nullable String word, Class<E> type) {
        return word == null ? null : Keyword.parse(type, word);
    }
}
