package org.gridsettle.rest.input;

import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.gridsettle.application.input.Imports;
import org.gridsettle.application.table.Table;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What may come with uploaded tables. */
public class ImportParameters {
    @RestQuery
    @Parameter(description = "Why, for the audit trail")
    @Nullable
    String reason;

    @RestQuery
    @Parameter(description = "true reports what would change, and stores nothing")
    @Nullable
    String dryRun;

    @RestHeader("Idempotency-Key")
    @Nullable
    String key;

    @RestQuery
    @Parameter(description = "point or comma: the decimal mark, for files whose numbers do not show it")
    @Nullable
    String decimal;

    @RestQuery
    @Parameter(description = "mdy or dmy, for files whose dates do not show which")
    @Nullable
    String dateOrder;

    @RestQuery
    @Parameter(description = "clock, elapsed or oasis: how hours are numbered on a day when the clocks change")
    @Nullable
    String hours;

    @RestQuery
    @Parameter(
            description =
                    "first, second or in_order: which of the long day's two 01:00 hours a row is in, where nothing tells")
    @Nullable
    String repeatedHour;

    @RestQuery
    @Parameter(
            description =
                    "The unit of values, for files that leave it in doubt: mwh, kwh, wh, gwh, mw, kw, usd_per_mwh, usd_per_kwh, cents_per_kwh, usd, usd_thousands or usd_millions")
    @Nullable
    String unit;

    @RestQuery
    @Parameter(description = "The zone of times with no offset, such as UTC or -08:00, for files that leave it open")
    @Nullable
    String timesIn;

    @RestQuery
    @Parameter(
            description =
                    "apply or ignore: whether values are still to be multiplied by a multiplier that their file gives")
    @Nullable
    String multiplier;

    @RestQuery
    @Parameter(description = "to_site or to_grid: where energy went that a table calls delivered")
    @Nullable
    String delivered;

    @RestQuery
    @Parameter(description = "refuse or ignore: what to do with remarks and columns that might change a value")
    @Nullable
    String unclear;

    @RestQuery
    @Parameter(description = "Whose readings a utility's export holds, where no alias says")
    @Nullable
    String resource;

    Imports.Options options(@Nullable String table) {
        return new Imports.Options(
                reason,
                Parse.flag("dryRun", dryRun),
                key,
                Parse.conventions(this::convention),
                Parse.choice("table", table, Table.class));
    }

    private @Nullable String convention(String name) {
        return switch (name) {
            case "decimal" -> decimal;
            case "dateOrder" -> dateOrder;
            case "hours" -> hours;
            case "repeatedHour" -> repeatedHour;
            case "unit" -> unit;
            case "timesIn" -> timesIn;
            case "multiplier" -> multiplier;
            case "delivered" -> delivered;
            case "unclear" -> unclear;
            case "resource" -> resource;
            default -> throw new IllegalArgumentException(name);
        };
    }
}
