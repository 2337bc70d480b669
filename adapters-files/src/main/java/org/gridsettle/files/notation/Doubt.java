package org.gridsettle.files.notation;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridsettle.domain.market.Keyword;

/** Thrown for a cell that cannot be read with certainty, with the cause and what the user can do about it. */
public final class Doubt extends RuntimeException {

    private static final long serialVersionUID = 1;
    private static final Pattern HYPHEN = Pattern.compile("-(.)");
    private static final Pattern OPTION = Pattern.compile("; (say which with|or, if it changes nothing, give) --.*");

    private final boolean general;
    private final int position;

    public Doubt(String cause) {
        this(cause, false, -1);
    }

    private Doubt(String cause, boolean general, int position) {
        super(cause, null, false, false);
        this.general = general;
        this.position = position;
    }

    /** One that an option settles. The option is named as the command spells it. */
    public static Doubt settledBy(String cause, String option, Enum<?>... choices) {
        return settledBy(cause, option, Arrays.stream(choices).map(Keyword::of).collect(Collectors.joining(" or ")));
    }

    /** The values that the option takes are given in words. */
    public static Doubt settledBy(String cause, String option, String values) {
        String parameter =
                HYPHEN.matcher(option).replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
        return ofWholeFile(cause + "; say which with --" + option + " " + values + " (in the API, " + parameter + ")");
    }

    /** Of a remark or a column that might change values, and that the user may know to be harmless. */
    public static Doubt unclear(String cause) {
        return ofWholeFile(cause + "; or, if it changes nothing, give --unclear ignore (in the API, unclear)");
    }

    /** For a table that takes no options. */
    public String causeWithoutOption(String cure) {
        return OPTION.matcher(cause()).replaceFirst(Matcher.quoteReplacement(cure));
    }

    public static Doubt ofWholeFile(String cause) {
        return new Doubt(cause, true, -1);
    }

    /** Whether one cure serves every cell that has it, so that it is worth telling once. */
    public boolean isGeneral() {
        return general;
    }

    public String cause() {
        return String.valueOf(getMessage());
    }

    /** Lays it at a cell of the row, unless it already lies at one. */
    public Doubt at(int cell) {
        return position >= 0 ? this : new Doubt(cause(), general, cell);
    }

    /** From 0, or -1 if no cell has been named. */
    public int position() {
        return position;
    }
}
