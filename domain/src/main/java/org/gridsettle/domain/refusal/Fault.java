package org.gridsettle.domain.refusal;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with an input. Something that is absent, such as a price, has a file but no line.
 *
 * @param cause what was expected, and the cure where there is one
 */
public record Fault(
        @Nullable String file,
        @Nullable Long line,
        @Nullable String column,
        @Nullable String value,
        String cause) {
    private static final int LONGEST_VALUE_SHOWN = 80;

    public Fault {
        value = value == null ? null : printable(value);
    }

    public static Fault of(String cause) {
        return new Fault(null, null, null, null, cause);
    }

    public static Fault inFile(String file, String cause) {
        return new Fault(file, null, null, null, cause);
    }

    /** A row that {@code file} should have for {@code value}, and does not. */
    public static Fault absent(String file, String column, String value, String cause) {
        return new Fault(file, null, column, value, cause);
    }

    /** Shortens users' text, and keeps its control characters away from terminals and logs. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints()
                .limit(LONGEST_VALUE_SHOWN)
                .map(c -> Character.isISOControl(c) ? '?' : c)
                .forEach(shown::appendCodePoint);
        return shown.length() < text.length() ? shown + "..." : shown.toString();
    }

    public String message() {
        StringJoiner place = new StringJoiner(", ", "", ": ").setEmptyValue("");
        if (file != null) {
            place.add(printable(file));
        }
        if (line != null) {
            place.add("line " + line);
        }
        if (column != null) {
            place.add("column " + printable(column));
        }
        if (value != null) {
            place.add("value \"" + value + "\"");
        }
        return place + cause;
    }
}
