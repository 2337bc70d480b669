package org.gridsettle.rest.input;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridsettle.application.input.ChangeReport;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Keywords;
import org.jspecify.annotations.Nullable;

/**
 * How inputs differ. Results count by the interval or hour, and standing data by its key.
 *
 * @param total which is above the number listed, if the list was cut
 */
@RegisterForReflection
public record ChangesJson(long total, List<CountJson> tables, List<ChangeJson> listed) {
    public record CountJson(
            @Keywords(value = Table.class, growing = true) String table, long added, long changed, long removed) {}

    public record ChangeJson(
            @Keywords(value = Table.class, growing = true) String table,
            String subject,
            String item,
            @Nullable OffsetDateTime start,
            @Nullable String before,
            @Nullable String after) {}

    public static ChangesJson of(ChangeReport report) {
        return new ChangesJson(
                report.total(),
                report.counts().stream()
                        .map(count -> new CountJson(
                                Keyword.of(count.table()), count.added(), count.changed(), count.removed()))
                        .toList(),
                report.listed().stream()
                        .map(change -> new ChangeJson(
                                Keyword.of(change.table()),
                                change.subject(),
                                change.item(),
                                change.start(),
                                change.before(),
                                change.after()))
                        .toList());
    }
}
