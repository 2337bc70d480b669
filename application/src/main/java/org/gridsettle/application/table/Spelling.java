package org.gridsettle.application.table;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gridsettle.domain.refusal.Fault;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private static final int SHORTEST_STEM = 4;

    private static final int LONGEST_TOTAL = 16;

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand[ _]?|sub[ _-]?)?totals?:?|sum:?");

    private static final Pattern NOT_PLAIN = Pattern.compile("[^a-z0-9]");
    private static final Pattern ZERO_DECIMALS = Pattern.compile("(?<=[0-9])[.,]00?$");

    private Spelling() {}

    /** A heading or a keyword in lower case, with no space or punctuation. "$/MWh" becomes "usdpermwh". */
    public static String squash(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        StringBuilder squashed = new StringBuilder(lower.length());
        for (int at = 0; at < lower.length(); at += Character.charCount(lower.codePointAt(at))) {
            int c = lower.codePointAt(at);
            if (c == '$' || c == '/') {
                squashed.append(c == '$' ? "usd" : "per");
            } else if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '%' || (c > 0x7F && isKept(c))) {
                squashed.appendCodePoint(c);
            }
        }
        return squashed.toString();
    }

    private static boolean isKept(int codePoint) {
        int type = Character.getType(codePoint);
        return Character.isLetterOrDigit(codePoint)
                || type == Character.LETTER_NUMBER
                || type == Character.OTHER_NUMBER
                || type == Character.CURRENCY_SYMBOL;
    }

    /** A count without the zero decimals that data frames give to a column with gaps: "5.0" becomes "5". */
    public static String whole(String text) {
        return ZERO_DECIMALS.matcher(text).replaceFirst("");
    }

    /** Whether it is a word with which people label a sum. It is asked of millions of cells, so it looks at two letters first. */
    public static boolean isTotal(String text) {
        return text.length() > 2
                && text.length() < LONGEST_TOTAL
                && "tTsSgG".indexOf(text.charAt(0)) >= 0
                && "oOuUrR".indexOf(text.charAt(1)) >= 0
                && TOTAL.matcher(text).matches();
    }

    /**
     * The absent name that {@code found} stands in for: one that is a slip or two away, or that holds or is held by it,
     * unless a name that is present is closer still.
     */
    public static Optional<String> nearMiss(String found, Collection<String> known, Predicate<String> absent) {
        String plain = plain(found);
        return known.stream()
                .filter(name -> isNear(plain, plain(name)))
                .min(Comparator.<String>comparingInt(name -> distance(plain, plain(name)))
                        .thenComparing(name -> !absent.test(name)))
                .filter(absent);
    }

    public static String suggestion(String found, Collection<String> known) {
        return nearMiss(found, known, name -> true)
                .map(name -> "; did you mean " + name + "?")
                .orElse("");
    }

    /** For an unknown id: "did you mean" the known one that differs from it by case or a letter, or else nothing. */
    public static String suggestedId(String found, Collection<?> known) {
        String lower = found.toLowerCase(Locale.ROOT);
        return known.stream()
                .map(String::valueOf)
                .filter(id -> Math.abs(id.length() - found.length()) <= 1 && found.length() > 0)
                .map(id -> Map.entry(distance(lower, id.toLowerCase(Locale.ROOT)), id))
                .filter(near -> near.getKey() <= 1)
                .min(Map.Entry.<Integer, String>comparingByKey().thenComparing(Map.Entry::getValue))
                .map(near -> "; did you mean " + Fault.printable(near.getValue()) + "?")
                .orElse("");
    }

    private static boolean isNear(String found, String name) {
        int shorter = Math.min(found.length(), name.length());
        if (shorter >= SHORTEST_STEM && (found.contains(name) || name.contains(found))) {
            return true;
        }
        int slips = name.length() <= SHORTEST_STEM ? 1 : 2 + name.length() / 12;
        return Math.abs(found.length() - name.length()) <= slips && distance(found, name) <= slips;
    }

    private static String plain(String name) {
        return NOT_PLAIN.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** The insertions, deletions, changes and swaps of neighbours that turn one text into the other. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
