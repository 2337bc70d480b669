package org.gridsettle.files.remark;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.files.sheet.Line;

/**
 * Some words that lie outside a table's rows.
 *
 * @param place as a message names it, such as "line 1"
 */
public record Remark(String place, String text, Source source) {
    private static final int LONGEST = 4000;
    private static final Pattern PERSONAL = Pattern.compile(
            "(?is)\\W{0,3}((account|customer|service|billing|mailing|site|premise)[ _]?)?(name|address|holder|customer|(for )?location)\\b.*");
    private static final Pattern SECTION = Pattern.compile(
            "(?i)\\b(received|delivered|exports?|imports?|generation|reverse|estimate[ds]?|forecasts?|below|follow(s|ing)|from here)\\b");
    private static final Pattern SENTENCE = Pattern.compile("(?i)\\b(in|is|are|by|all) |:|^[(\\[]|( \\S{1,30}){4}");
    private static final Pattern SPACE = Pattern.compile("[\\s_\\u00A0\\u202F]+");

    /** The nearer to the values that words stand, the more they are trusted to be about them. */
    public enum Source {
        /** Above the header. Even a unit that it only mentions is taken for the values'. */
        TITLE,
        /** Of the file or the sheet. It gives way to a heading. */
        NAME,
        /** A footer, a number format, or the notes of a workbook that has one table. It must say "in kWh" or the like. */
        NOTE,
        /** It may be about some other rows, so it can raise a doubt but is never applied. */
        DISTANT
    }

    public Remark {
        text = text.substring(0, Math.min(text.length(), LONGEST));
    }

    public static Remark of(Line line, Source source) {
        return new Remark("line " + line.number(), textOf(line), source);
    }

    public static String textOf(Line line) {
        return line.cells().stream().filter(cell -> !cell.isEmpty()).distinct().collect(Collectors.joining(" "));
    }

    /** Whether it gives an account holder's name or address, which no message may repeat. */
    public static boolean isPersonal(Line line) {
        return PERSONAL.matcher(textOf(line)).matches();
    }

    /** Whether it is a word such as "Received" or "Estimated", which may be meant for the rows that follow. */
    public static boolean isSectionLabel(Line line) {
        return SECTION.matcher(textOf(line)).find();
    }

    /** Whether a heading reads as a remark, and not as the name of a column. */
    public static boolean isSentence(String heading) {
        return SENTENCE.matcher(heading).find();
    }

    /** A line, fit for a message. */
    public static String shown(Line line) {
        return isPersonal(line) ? "(a name or an address)" : line.shown();
    }

    public Remark from(Source other) {
        return new Remark(place, text, other);
    }

    /** Whether it speaks of anything that could change some table's values. */
    public boolean saysAnything() {
        return !UnitPhrases.in(this).isEmpty()
                || !ZonePhrases.in(this).isEmpty()
                || Multipliers.isIn(this)
                || FlowPhrases.positiveFlowIn(this).isPresent()
                || Arrays.stream(Caveat.values()).anyMatch(caveat -> caveat.isIn(this));
    }

    /** In lower case, with single spaces. */
    String words() {
        return SPACE.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
    }

    String quoted() {
        return place + (PERSONAL.matcher(text).matches() ? "" : " (\"" + Fault.printable(text) + "\")");
    }
}
