package org.gridsettle.application.table;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of files that leave a point open. Where a file settles the point itself, the file wins.
 *
 * @param timesIn the zone of times that have no offset
 * @param resource whose readings a utility's export holds, where no alias says
 */
public record Conventions(
        @Nullable DecimalMark decimal,
        @Nullable DateOrder dateOrder,
        @Nullable Hours hours,
        @Nullable RepeatedHour repeatedHour,
        @Nullable ValueUnit unit,
        @Nullable ZoneId timesIn,
        @Nullable Multiplier multiplier,
        @Nullable Delivered delivered,
        @Nullable Unclear unclear,
        @Nullable String resource) {

    public static final Conventions NONE = new Conventions(null, null, null, null);

    public Conventions(
            @Nullable DecimalMark decimal,
            @Nullable DateOrder dateOrder,
            @Nullable Hours hours,
            @Nullable RepeatedHour repeatedHour) {
        this(decimal, dateOrder, hours, repeatedHour, null, null, null, null, null, null);
    }

    public enum DecimalMark {
        POINT,
        COMMA
    }

    public enum DateOrder {
        MDY,
        DMY
    }

    /** How hours are numbered on a day when the clocks change. */
    public enum Hours {
        /** As the clock shows them, so that one is repeated or skipped. */
        CLOCK,
        /** From 1 to 25, or to 23. */
        ELAPSED,
        /** By the clock, with 25 for the repeated hour. */
        OASIS
    }

    /** Which of the long day's two 01:00 hours a row is in. */
    public enum RepeatedHour {
        FIRST,
        SECOND,
        /** The first row of a key and time is in the first, and any other in the second. */
        IN_ORDER
    }

    /** What a file's values are in. MW and KW are the average power over a row's minutes. */
    public enum ValueUnit {
        MWH,
        KWH,
        WH,
        GWH,
        MW,
        KW,
        USD_PER_MWH,
        USD_PER_KWH,
        CENTS_PER_KWH,
        USD,
        USD_THOUSANDS,
        USD_MILLIONS
    }

    /** Whether the values are still to be multiplied by the multiplier that a file gives. */
    public enum Multiplier {
        APPLY,
        IGNORE
    }

    /** Where energy went that a table calls delivered. Received energy went the other way. */
    public enum Delivered {
        TO_SITE,
        TO_GRID
    }

    /** What to do with a remark or a column that might change a value, and is not understood. */
    public enum Unclear {
        REFUSE,
        IGNORE
    }
}
