package org.gridsettle.files.bank;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Weighs the words around a table of prime rates, such as the six rows above the Federal Reserve's H.15 download. */
final class PrimeRateRemarks {
    private static final String PERCENT_A_YEAR = "; give the rates in percent a year, and remove this remark";
    private static final Pattern OTHER_UNIT = Pattern.compile(
            "\\b(basis points?|bps?|fractions?|per (month|quarter|day)|percent a (month|quarter|day)|spread|in (tenths|hundredths|thousands))\\b");
    private static final Pattern UNIT = Pattern.compile("(units?|uom)\\b\\W*(?<unit>\\w.*)");
    private static final Pattern MULTIPLIER =
            Pattern.compile("\\b(multiplier|scale|(multiply|multiplied|divided?) by)\\W*(?!1(\\.0*)?(?![0-9.]))[0-9]");
    private static final Pattern SCALE_HEADING = Pattern.compile("(?i)(multiplier|scale|scaling)( factor)?");

    private PrimeRateRemarks() {}

    /** Why these words put the rates in doubt, if they do. */
    static Optional<String> doubtIn(List<String> cells) {
        String text = String.join(" ", cells).replace('_', ' ').toLowerCase(Locale.ROOT);
        if (text.startsWith("series description") && !text.contains("prime")) {
            return Optional.of(
                    "this is another series than the prime rate; download the bank prime loan rate, by month");
        }
        if (OTHER_UNIT.matcher(text).find()
                || (UNIT.matcher(text).matches() && !text.contains("percent") && !text.contains("%"))) {
            return Optional.of("it gives the rates another unit" + PERCENT_A_YEAR);
        }
        return MULTIPLIER.matcher(text).find()
                ? Optional.of("it gives the rates a multiplier" + PERCENT_A_YEAR)
                : Optional.empty();
    }

    /** Whether a cell after the rate is a comment, and neither a second series nor the rest of a number. */
    static boolean isComment(String heading, String cell) {
        return SCALE_HEADING.matcher(heading).matches()
                ? cell.matches("|1(\\.0*)?")
                : !cell.matches("[-+.0-9]+") && doubtIn(List.of(heading, cell)).isEmpty();
    }
}
