package org.gridsettle.files.remark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gridsettle.files.notation.Stamp;
import org.gridsettle.files.notation.ZoneNames;
import org.gridsettle.files.remark.PhraseScanner.Phrase;
import org.jspecify.annotations.Nullable;

/** Finds the time zones in a remark. That of the moment when the file was made is not one, nor is a company's name. */
final class ZonePhrases {
    private static final String LABEL = "(?i:time[ _]?zone|tz|(?:utc|gmt)[ _]offset)";
    private static final Pattern OFFSET =
            Pattern.compile("\\b" + LABEL + "[ :=]{1,4}([+-]\\d{1,2}(?::?\\d\\d)?)(?![\\d.])");
    private static final Pattern ZONE = Pattern.compile("(?<![\\p{L}\\d])" + ZoneNames.ANY + "(?![\\p{L}\\d])");
    private static final Pattern LABELLED = Pattern.compile(
            "\\b" + LABEL + "(?: ?[:=] ?| )[A-Z]\\w"
                    + "|\\b(?i:times|timestamps|hours)(?:: ?[A-Z]\\p{L}{2,20}(?: [A-Z]\\p{L}{2,20})?$|(?: are)?(?: in| on)? (?:[A-Z]\\p{L}{2,20} ){1,3}[Tt]ime\\b)");
    private static final Pattern OF_MAKING =
            Pattern.compile("(?i)\\b(?:generated|exported|printed|created|downloaded)\\b");
    private static final Pattern STATING = Pattern.compile(
            "(?i)\\b(?:zone|timezone|tz|times?|timestamps?|hours?|dates?|ending|beginning|he|clocks?)(?: are| is| shown| given| stated| all){0,3}(?: in| on)?\\W{1,4}$");
    private static final Pattern IN = Pattern.compile("(?i)\\b(?:in|to) $");
    private static final Pattern DENIED = Pattern.compile("(?i)\\b(?:not|from|instead of)(?: in)? $");
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(?:\\d:\\d\\d(?:\\.\\d{1,9})?|\\d ?[ap]\\.?m\\.?) ?\\(?$");
    private static final Pattern OF_PERIOD = Pattern.compile("(?i)\\b(?:period|from|start|end|range|between)\\b");
    private static final Pattern WORD = Pattern.compile(" (?!(?i:time|throughout|and|all|with|not))\\p{L}");
    private static final Pattern NO_SUMMER_TIME = Pattern.compile(
            "\\b(?:no|not|without|never|ignores?)\\b[^.;]{0,25}\\b(?:daylight|dst|summer time)|\\b(?:daylight|dst)\\b[^.;]{0,20}\\b(?:not|ignored|off)\\b"
                    + "|\\b(?:standard time|[pmce]st)\\b[^.;]{0,12}\\b(?:all year|year[ -]round|throughout)|\\b(?:in|local|are) standard time");

    /**
     * A zone that a remark gives.
     *
     * @param zone as a {@link Stamp} takes it, and absent if it is not understood
     * @param stated whether the remark plainly says that the times are in it
     */
    record Mention(@Nullable String zone, boolean stated, Remark remark) {
        boolean applies() {
            return stated && zone != null && remark.source() != Remark.Source.DISTANT;
        }
    }

    private ZonePhrases() {}

    static List<Mention> in(Remark remark) {
        List<Mention> found = new ArrayList<>();
        boolean allYear = NO_SUMMER_TIME.matcher(remark.words()).find();
        PhraseScanner scanner = new PhraseScanner(remark.text());
        scanner.take(OFFSET, phrase -> found.add(new Mention(phrase.group(1), true, remark)));
        scanner.take(ZONE, phrase -> mentionOf(phrase, remark, allYear).ifPresent(found::add));
        if (found.isEmpty() && (allYear || LABELLED.matcher(remark.text()).find())) {
            found.add(new Mention(allYear ? FileZone.SOME_FIXED_OFFSET : null, false, remark));
        }
        return found.stream().distinct().toList();
    }

    private static Optional<Mention> mentionOf(Phrase phrase, Remark remark, boolean allYear) {
        String name = phrase.group(0);
        String zone = allYear ? withoutSummerTime(ZoneNames.brief(name)) : ZoneNames.brief(name);
        if (phrase.follows(DENIED)) {
            return Optional.empty();
        }
        if (phrase.follows(CLOCK)) {
            return OF_PERIOD.matcher(remark.text()).find()
                    ? Optional.of(new Mention(zone, false, remark))
                    : Optional.empty();
        }
        // Central, CT and EST are also a valley, a state and an estimate.
        boolean onlyAZone = !name.matches("(?i)[a-z]{2}|est|[a-z]pt|[a-z]{5,10}( standard| daylight| prevailing)?");
        boolean stated = phrase.follows(STATING) && (onlyAZone || !phrase.precedes(WORD));
        if (!onlyAZone && !stated) {
            return isMarkedOut(phrase, remark) ? Optional.of(new Mention(zone, false, remark)) : Optional.empty();
        }
        stated |= !phrase.follows(OF_MAKING)
                && (phrase.standsAlone() || phrase.isInBrackets() || phrase.follows(IN) || name.contains(" "));
        return Optional.of(new Mention(zone, stated, remark));
    }

    private static boolean isMarkedOut(Phrase phrase, Remark remark) {
        return phrase.group(0).matches("EST|[PMCE]PT|[PE]T")
                && !remark.words().matches(".*(estimat|ratio\\b).*")
                && (phrase.after().isEmpty() || phrase.isInBrackets() || phrase.follows(IN));
    }

    private static String withoutSummerTime(String zone) {
        if (zone.matches("[PMCE]ST")) {
            return "-0" + (8 - "PMCE".indexOf(zone.charAt(0)));
        }
        return zone.matches("(UTC|GMT).*") ? zone : FileZone.SOME_FIXED_OFFSET;
    }
}
