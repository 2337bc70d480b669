package org.gridsettle.files.notation;

import java.time.ZoneId;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which people name a time zone in a heading or a remark. */
public final class ZoneNames {
    /** Any of them, whatever its case. */
    public static final String ANY = "(?i:(?:utc|gmt) ?[+\\u2212-] ?\\d{1,2}(?::?\\d\\d)?|utc|gmt|zulu"
            + "|greenwich mean time|(?:coordinated )?universal time|central european(?: summer)? time"
            + "|(?:america|us|canada|europe|asia|australia|etc)/[a-z_]{3,20}(?:[+-]\\d{1,2})?"
            + "|[pmce]st ?(?:/|or|and|&) ?[pmce]dt|[pmce]dt ?(?:/|or|and|&) ?[pmce]st"
            + "|(?:pacific|mountain|central|eastern)(?: standard| daylight(?: savings?)?| prevailing)?(?: time(?![ -]of))?"
            + "|[pmce][sdp]?t|ces?t|bst|[ah]st|ak[sd]t|ae[sd]t|(?:local|market|prevailing)(?: prevailing)?(?: time)?)";

    /** The market's own clocks. */
    public static final String LOCAL = "LOCAL";

    private static final Pattern AFTER_HEADING =
            Pattern.compile("(?<heading>.{1,40}?)[ _,(\\[-]{1,3}(?i:in )?(?<zone>" + ANY + ")[)\\]]?");
    private static final Pattern REGION = Pattern.compile("(PACIFIC|MOUNTAIN|CENTRAL|EASTERN)(?! EUROPEAN).*");

    /** A heading such as "Start (UTC-8)", parted. The zone is as a {@link Stamp} takes it, or empty. */
    public record Heading(String name, String zone) {}

    private ZoneNames() {}

    public static Heading inHeading(String heading) {
        Matcher parts = AFTER_HEADING.matcher(heading);
        return parts.matches()
                ? new Heading(parts.group("heading"), brief(parts.group("zone")))
                : new Heading(heading, "");
    }

    /** One of these names, as a {@link Stamp} takes it. */
    public static String brief(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        if (upper.matches("ZULU|GREENWICH.*|.*UNIVERSAL.*")) {
            return "UTC";
        }
        if (upper.matches("(LOCAL|MARKET|PREVAILING).*")) {
            return LOCAL;
        }
        if (REGION.matcher(upper).matches()) {
            return upper.charAt(0) + (upper.contains("STANDARD") ? "ST" : upper.contains("DAYLIGHT") ? "DT" : "T");
        }
        if (upper.matches("[PMCE][SD]T.+[PMCE][SD]T")) {
            return upper.charAt(0) + "T";
        }
        return upper.contains("/")
                ? ZoneId.getAvailableZoneIds().stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElse(name)
                : upper.replace(" ", "").replace('\u2212', '-');
    }
}
