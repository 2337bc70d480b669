package org.gridsettle.files.sheet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Spelling;

/**
 * How a text file is delimited.
 *
 * @param declared whether its first line is Excel's {@code sep=}
 * @param spaced whether spaces follow the separators, and so may come before a quote
 */
record CsvDialect(TextEncoding encoding, char separator, boolean declared, boolean spaced) {

    static final int LOOKED_AT = 16_384;

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([,;\t|:^~])\"?[,;\t| ]*(?:[\r\n]|$)");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\t|]");
    private static final Pattern HEADING = Pattern.compile(Stream.concat(
                    Arrays.stream(Column.values()).map(column -> Spelling.squash(column.header())),
                    Stream.of("interval", "hour", "opr"))
            .collect(Collectors.joining("|")));

    /** The separator is the one that parts most headings on some line. Titles and decimal commas would mislead a count. */
    static CsvDialect of(String start) {
        TextEncoding encoding = TextEncoding.of(start);
        String text = encoding.textOf(start);
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(Sheet.HEAD_ROWS)
                .toList();
        Matcher declaration = DECLARATION.matcher(text);
        boolean declared = declaration.lookingAt();
        char separator = declared
                ? declaration.group(1).charAt(0)
                : Stream.of(',', ';', '\t', '|')
                        .max(Comparator.<Character>comparingLong(candidate -> lines.stream()
                                        .mapToLong(line -> headings(line, candidate))
                                        .max()
                                        .orElse(0))
                                .thenComparingLong(candidate -> lines.stream()
                                        .filter(line -> line.indexOf(candidate) >= 0)
                                        .count()))
                        .orElseThrow();
        boolean spaced = text.contains(separator + " \"")
                || text.contains("\" " + separator)
                || lines.stream().anyMatch(line -> line.contains(separator + " ") && headings(line, separator) > 1);
        return new CsvDialect(encoding, separator, declared, spaced);
    }

    private static long headings(String line, char separator) {
        long headings = 0;
        int from = 0;
        while (from <= line.length()) {
            int next = line.indexOf(separator, from);
            int to = next < 0 ? line.length() : next;
            headings += isHeading(line.substring(from, to)) ? 1 : 0;
            from = to + 1;
        }
        return headings;
    }

    private static boolean isHeading(String cell) {
        return !SEPARATOR.matcher(cell).find()
                && HEADING.matcher(Spelling.squash(cell)).lookingAt();
    }

    String inWords() {
        return switch (separator) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            case '|' -> "bars";
            default -> "\"" + separator + "\"";
        };
    }
}
