package org.gridsettle.files.remark;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;

/** A meter's multiplier may or may not be in its values already, so it is applied only on the user's word. */
final class Multipliers {
    private static final String NAME =
            "(?:multiplier|(?:meter|billing|pulse) constant|(?:scale|scaling|meter) factor|(?:ct|pt|vt|transformer) ratio)";
    private static final Pattern HEADING =
            Pattern.compile("(?:meter|billing|kwh|ct)? ?(?:" + NAME + "|mult|constant|scale|scaling|factor|ct|pt)");
    private static final Pattern PHRASE = Pattern.compile("(?:\\b(?:" + NAME
            + "|scale(?=[:=]|\\W{0,2}\\d[\\d,.]{0,15}$)|(?:multipl(?:y|ied)|scaled)\\b[^.;]{0,30}? by)(?: of| is)?[ :=x×]{1,4}"
            + "|(?<divides>\\bdivided?\\b[^.;]{0,30}? by |÷ ?)|(?<![\\p{L}\\d])(?<!\\d )[x×] ?(?=10))"
            + "(?<number>\\d[\\d,.]{0,15}(?: ?[:/^e] ?-?\\d{1,6})?)(?![\\d,.]| ?[km]w\\b)"
            + "|\\b(?:" + NAME + "|multipl(?:y|ied))\\b(?!\\W{0,3}(?:none|n/a|$))");
    private static final Pattern SETTLED =
            Pattern.compile("^(?!.*\\b(?:not|be)\\b).*\\b(?:already|applied|includes?|included)\\b");
    private static final Pattern PLAIN = Pattern.compile("(?:[1-9]\\d{0,2}(?:,\\d{3}){1,3}|\\d{1,9})(?:\\.\\d{1,9})?");

    private final Conventions told;
    private final Notes notes;
    private final boolean canApply;

    /** A table with several kinds of number does not show which of them a multiplier is for. */
    Multipliers(Conventions told, Notes notes, boolean canApply) {
        this.told = told;
        this.notes = notes;
        this.canApply = canApply;
    }

    static boolean isHeading(String words) {
        return HEADING.matcher(words).matches();
    }

    static boolean isIn(Remark remark) {
        return PHRASE.matcher(remark.words()).find();
    }

    /** What the remarks have every value multiplied by. */
    BigDecimal in(List<Remark> remarks) {
        BigDecimal multiplier = BigDecimal.ONE;
        for (Remark remark : remarks) {
            Matcher phrase = PHRASE.matcher(remark.words());
            if (phrase.find() && !SETTLED.matcher(remark.words()).find()) {
                String number =
                        Objects.requireNonNullElse(phrase.group("number"), "").replaceFirst("[.,]$", "");
                boolean usable = phrase.group("divides") == null && remark.source() != Remark.Source.DISTANT;
                BigDecimal given = of(usable || number.equals("1") ? number : "", remark.quoted());
                if (multiplier.compareTo(BigDecimal.ONE) != 0 && multiplier.compareTo(given) != 0) {
                    throw Doubt.ofWholeFile(remark.quoted() + " gives a second multiplier; leave only one");
                }
                multiplier = given;
            }
        }
        return multiplier;
    }

    /** What to multiply by, for a multiplier that is written so. */
    BigDecimal of(String written, String place) {
        BigDecimal number = PLAIN.matcher(written).matches() ? new BigDecimal(written.replace(",", "")) : null;
        if ((number != null && number.compareTo(BigDecimal.ONE) == 0) || written.equals("1:1")) {
            return BigDecimal.ONE;
        }
        if (told.multiplier() == Conventions.Multiplier.IGNORE) {
            notes.warn(place + " gives a multiplier, which was not applied, as the option says");
            return BigDecimal.ONE;
        }
        String doubt = place + " gives a multiplier, and the values may or may not have it in them";
        if (number == null || number.signum() == 0 || !canApply) {
            throw Doubt.settledBy(
                    doubt + "; it cannot be applied here, so multiply them yourself if they do not",
                    "multiplier",
                    Conventions.Multiplier.IGNORE);
        }
        if (told.multiplier() == null) {
            throw Doubt.settledBy(doubt, "multiplier", Conventions.Multiplier.values());
        }
        notes.warn(place + " gives a multiplier, which was applied, as the option says");
        return number;
    }
}
