package org.gridsettle.files.notation;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A date or a time as a cell gives it.
 *
 * @param timed whether it gave a time of day
 * @param zone as written after the time, or empty
 */
public record Stamp(LocalDateTime wall, boolean timed, String zone) {

    public static final ZoneId PACIFIC = ZoneId.of("America/Los_Angeles");

    private static final Pattern AMERICAN = Pattern.compile("[PMCE][SDP]?T");
    private static final List<String> CLOCKS = List.of("Pacific", "Mountain", "Central", "Eastern");
    private static final List<String> REGIONS =
            List.of("America/Los_Angeles", "America/Denver", "America/Chicago", "America/New_York");
    private static final Pattern OFFSET =
            Pattern.compile("(?:UTC|GMT)? ?([+-])([0-9]{1,2}):?([0-9]{2})?(?:\\[[A-Z_/]+\\])?");

    /** The zone that it names, or else the one given. */
    public ZoneId zoneOr(ZoneId local) {
        String name = zone.toUpperCase(Locale.ROOT);
        return switch (name) {
            case "", "LOCAL" -> local;
            case "Z", "UTC", "GMT" -> ZoneOffset.UTC;
            case "PACIFIC" -> PACIFIC;
            default -> AMERICAN.matcher(name).matches() ? american(name) : offsetOrRegion(name);
        };
    }

    /** In July, PST is standard time to a meter and summer time to most people. */
    private ZoneId american(String name) {
        int east = "PMCE".indexOf(name.charAt(0));
        ZoneId region = ZoneId.of(REGIONS.get(east));
        if (name.charAt(1) != 'S' && name.charAt(1) != 'D') {
            return region;
        }
        ZoneOffset offset = ZoneOffset.ofHours(east + (name.charAt(1) == 'S' ? -8 : -7));
        if (Stream.of(wall, wall.minusNanos(1))
                .noneMatch(time -> region.getRules().isValidOffset(time, offset))) {
            throw Doubt.ofWholeFile(CLOCKS.get(east) + " clocks did not show " + zone + " then; write the offset "
                    + offset + " if that is meant, or " + name.charAt(0) + "T for the time on the clock");
        }
        return offset;
    }

    private ZoneId offsetOrRegion(String name) {
        Matcher offset = OFFSET.matcher(name);
        try {
            return offset.matches()
                    ? ZoneOffset.of(offset.group(1)
                            + (offset.group(2).length() == 1 ? "0" : "")
                            + offset.group(2)
                            + Objects.requireNonNullElse(offset.group(3), ""))
                    : ZoneId.of(zone.contains("/") ? zone : "?");
        } catch (DateTimeException unknown) {
            throw Doubt.ofWholeFile("expected a time's zone to be an offset such as -07:00, or UTC, PT, PST or PDT");
        }
    }
}
