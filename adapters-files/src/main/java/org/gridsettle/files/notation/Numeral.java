package org.gridsettle.files.notation;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridsettle.application.table.Conventions;
import org.jspecify.annotations.Nullable;

/**
 * A number as written, taken apart from its signs. What its digits come to depends on the decimal mark.
 *
 * @param exponent absent if none is written
 */
public record Numeral(
        boolean negative,
        boolean dollars,
        boolean percent,
        String digits,
        @Nullable Integer exponent) {

    private static final int LONGEST = 400;
    private static final Set<String> MISSING = Set.of("", "missing", "n/a", "na", "#n/a", "nan", "null");
    private static final Pattern FORM = Pattern.compile(
            "(?<before>[-+($ ]{0,6})(?<digits>[0-9.,](?:[0-9.,' ]*[0-9.,])?)(?:[eE](?<exponent>[+-]?[0-9]{1,3}))?(?<after>[-)$% ]{0,6})");
    private static final Pattern SIGNS = Pattern.compile("[+-]?#|#-|\\(#\\)");
    private static final Pattern WITH_POINT =
            Pattern.compile("[0-9]*(?:\\.[0-9]*)?|[1-9][0-9]{0,2}([,' ])[0-9]{3}(?:\\1[0-9]{3}){0,5}(?:\\.[0-9]*)?");

    /** Null if the text is no number. */
    public static @Nullable Numeral of(String text) {
        Matcher form = FORM.matcher(
                text.length() > LONGEST
                        ? ""
                        : text.replace('\u2212', '-')
                                .replace('\u00A0', ' ')
                                .replace('\u202F', ' ')
                                .replace('\u2009', ' ')
                                .replace('\u2019', '\''));
        if (!form.matches() || form.group("digits").chars().noneMatch(Character::isDigit)) {
            return null;
        }
        String around = (form.group("before") + "#" + form.group("after")).replace(" ", "");
        String signs = around.replace("$", "").replace("%", "");
        if (around.length() - signs.length() > 1 || !SIGNS.matcher(signs).matches()) {
            return null;
        }
        String exponent = form.group("exponent");
        return new Numeral(
                signs.contains("-") || signs.contains("("),
                around.contains("$"),
                around.contains("%"),
                form.group("digits"),
                exponent == null ? null : Integer.valueOf(exponent));
    }

    /** Null if it cannot be read with that mark. A percentage is not yet divided. */
    public @Nullable BigDecimal valueWith(Conventions.DecimalMark mark) {
        String pointed = mark == Conventions.DecimalMark.POINT
                ? digits
                : digits.replace('.', '#').replace(',', '.').replace('#', ',');
        Matcher form = WITH_POINT.matcher(pointed);
        if (!form.matches() || (form.group(1) != null && exponent != null)) {
            return null;
        }
        BigDecimal value = new BigDecimal(form.group(1) == null ? pointed : pointed.replace(form.group(1), ""))
                .scaleByPowerOfTen(exponent == null ? 0 : exponent);
        return negative ? value.negate() : value;
    }

    /** The only mark with which it can be read, if there is just one. */
    Conventions.@Nullable DecimalMark proves() {
        boolean point = valueWith(Conventions.DecimalMark.POINT) != null;
        boolean comma = valueWith(Conventions.DecimalMark.COMMA) != null;
        return point == comma ? null : point ? Conventions.DecimalMark.POINT : Conventions.DecimalMark.COMMA;
    }

    /** Whether the text is a number that is zero, with whichever decimal mark. */
    public static boolean isZero(String text) {
        boolean zero = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ("0.,-+$() ".indexOf(c) < 0) {
                return false;
            }
            zero |= c == '0';
        }
        return zero;
    }

    /** Whether the text is empty, or a word for a value that is not known. */
    public static boolean isMissing(String text) {
        return text.isEmpty()
                || (text.length() < Long.BYTES
                        && !Character.isDigit(text.charAt(0))
                        && MISSING.contains(text.toLowerCase(Locale.ROOT)));
    }
}
