package org.gridsettle.files.sheet;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook cell's number format adds to its number.
 *
 * @param words the text that it shows beside the number, such as kWh
 * @param thousands how many times it divides the number by 1,000 to show it
 */
public record NumberFormat(String words, int thousands) {
    private static final Pattern LITERAL = Pattern.compile(
            "\"([^\"]*)\"|\\\\(.)|\\[\\$([^\\]-]*)[^\\]]*\\]|\\[[^\\]]*\\]|[_*].|(?i:general|e[+-])|([\\p{L}\\p{Sc}/ ])");
    private static final Pattern DIVISION = Pattern.compile("[0#?](,{1,3})(?![0#?,])");

    /** Null if the format only lays out the digits. */
    static @Nullable NumberFormat of(String code) {
        StringBuilder words = new StringBuilder();
        String digits = LITERAL.matcher(code.split(";", 2)[0]).replaceAll(literal -> {
            IntStream.rangeClosed(1, literal.groupCount())
                    .mapToObj(literal::group)
                    .filter(Objects::nonNull)
                    .forEach(words::append);
            return "";
        });
        Matcher division = DIVISION.matcher(digits);
        int thousands = division.find() ? division.group(1).length() : 0;
        String text = words.toString().strip();
        return thousands == 0 && text.matches("[$ ]*") ? null : new NumberFormat(text, thousands);
    }
}
