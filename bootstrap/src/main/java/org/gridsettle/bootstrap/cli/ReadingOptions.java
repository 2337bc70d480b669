package org.gridsettle.bootstrap.cli;

import java.time.ZoneId;
import org.gridsettle.application.table.Conventions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves open. */
final class ReadingOptions {
    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, for files whose numbers do not show it.")
    private Conventions.@Nullable DecimalMark decimal;

    @Option(
            names = "--date-order",
            paramLabel = "mdy|dmy",
            description = "Whether month or day comes first, for files whose dates do not show it.")
    private Conventions.@Nullable DateOrder dateOrder;

    @Option(
            names = "--hours",
            paramLabel = "clock|elapsed|oasis",
            description = "How hours are numbered on a day when the clocks change, for files that do not show it.")
    private Conventions.@Nullable Hours hours;

    @Option(
            names = "--repeated-hour",
            paramLabel = "first|second|in_order",
            description = "When the clocks go back, which 01:00 hour a row is in, for files that do not show it.")
    private Conventions.@Nullable RepeatedHour repeatedHour;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of values, for files that leave it in doubt: mwh, kwh, wh, gwh, mw, kw, "
                    + "usd_per_mwh, usd_per_kwh, cents_per_kwh, usd, usd_thousands or usd_millions.")
    private Conventions.@Nullable ValueUnit unit;

    @Option(
            names = "--times-in",
            paramLabel = "ZONE",
            description = "The time zone, such as UTC or -08:00, for files whose times do not show it.")
    private @Nullable ZoneId timesIn;

    @Option(
            names = "--multiplier",
            paramLabel = "apply|ignore",
            description =
                    "For a file that states a multiplier: apply it, or ignore it if the values already include it.")
    private Conventions.@Nullable Multiplier multiplier;

    @Option(
            names = "--delivered",
            paramLabel = "to_site|to_grid",
            description = "Whether energy that a file calls delivered went to the site or to the grid.")
    private Conventions.@Nullable Delivered delivered;

    @Option(
            names = "--unclear",
            paramLabel = "refuse|ignore",
            description =
                    "What to do with a title, note or extra column that is not understood and might change a value (default: refuse).")
    private Conventions.@Nullable Unclear unclear;

    @Option(
            names = "--resource",
            paramLabel = "ID",
            description = "The resource that a utility's meter export is for, if aliases.csv does not say.")
    private @Nullable String resource;

    Conventions conventions() {
        return new Conventions(
                decimal, dateOrder, hours, repeatedHour, unit, timesIn, multiplier, delivered, unclear, resource);
    }
}
