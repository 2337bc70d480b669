package org.gridsettle.files.layout;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridsettle.application.table.Row;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.files.notation.ZoneNames;

/** A column that no table has, but that helps to say when a row is, or in what unit. */
enum AuxiliaryColumn {
    START("(interval|period)?(start|begin|beginning|starting)(time|datetime|at)?"),
    END("(interval|period)?(end|ending)(time|datetime|at)?"),
    DATE("(trade|trading|opr|operating|delivery)?(date|dates|day|dt)"),
    HOUR_ENDING("(trade|trading|opr|operating)?(hour|hr)(end|ending)?|he"),
    HOUR_BEGINNING("(hour|hr)(beginning|begin|start|starting)|hb"),
    /** Which of its hour's intervals a row is, from 1. */
    INTERVAL("(opr)?interval(number|num|no)?"),
    REPEAT_FLAG("(is)?(repeat|repeated|duplicate|duplicated|extra|second)(hour)?(flag)?"),
    /** Some systems set it in summer time, and others on the repeated hour alone. */
    DST_FLAG("(is)?(dst|daylight|daylightsaving|daylightsavings)(flag|hour)?"),
    ZONE("(timezone|tz)(name|id|code)?|(utc|gmt)?offset|(utc|gmt)offsethours"),
    UNIT("units?|uom|unitofmeasure"),
    /** Only readings and schedules have one. */
    DIRECTION("(flow|energy)?direction|sign|del(ivered)?(per|or)?rec(eived)?|import(per|or)?export"),
    /** It may be the start or the end. */
    SOME_TIME("timestamp|datetime|time|intervaltime");

    private static final String ZONES = "(?<zone>utc|gmt|local|localtime|pt|ppt|pacific|pst|pdt)?";

    private static final int MOST_REMEMBERED = 4096;
    private static final Map<String, Optional<AuxiliaryColumn>> KNOWN = new ConcurrentHashMap<>();

    private final Pattern heading;

    AuxiliaryColumn(String heading) {
        this.heading = Pattern.compile("(?:" + heading + ")" + ZONES);
    }

    /** Each cell of a sheet's first lines is asked this once for every table that it might be. */
    static Optional<AuxiliaryColumn> of(String heading) {
        if (KNOWN.size() > MOST_REMEMBERED) {
            KNOWN.clear();
        }
        return heading.length() > Row.LONGEST_NAME
                ? Optional.empty()
                : KNOWN.computeIfAbsent(heading, AuxiliaryColumn::find);
    }

    private static Optional<AuxiliaryColumn> find(String heading) {
        return bySquashed(Spelling.squash(heading))
                .or(() -> bySquashed(
                                Spelling.squash(ZoneNames.inHeading(heading).name()))
                        .filter(AuxiliaryColumn::isOfTime));
    }

    boolean isOfTime() {
        return this != UNIT && this != DIRECTION;
    }

    /** The zone that a heading such as "Start (UTC)" names, or nothing. */
    String zoneIn(String text) {
        String parted = ZoneNames.inHeading(text).zone();
        Matcher joined = heading.matcher(Spelling.squash(text));
        String zone = parted.isEmpty() && joined.matches() ? joined.group("zone") : null;
        return zone == null ? parted : zone.startsWith("local") ? ZoneNames.LOCAL : zone.toUpperCase(Locale.ROOT);
    }

    private static Optional<AuxiliaryColumn> bySquashed(String squashed) {
        return Arrays.stream(values())
                .filter(part -> part.heading.matcher(squashed).matches())
                .findFirst();
    }
}
