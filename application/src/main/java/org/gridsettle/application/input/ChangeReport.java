package org.gridsettle.application.input;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Collectors;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * How two states of the inputs differ. Results count by the interval or hour, and standing data by its key.
 *
 * @param listed some of the changes: first those that alter or remove something, and then additions
 */
public record ChangeReport(List<Count> counts, List<Change> listed) {
    public record Count(Table table, long added, long changed, long removed) {
        public long total() {
            return added + changed + removed;
        }
    }

    /**
     * One value that came, went or changed.
     *
     * @param item which of the subject's values it is; empty for standing data
     */
    public record Change(
            Table table,
            String subject,
            String item,
            @Nullable OffsetDateTime start,
            @Nullable String before,
            @Nullable String after) {}

    public ChangeReport {
        counts = List.copyOf(counts);
        listed = List.copyOf(listed);
    }

    public long total() {
        return counts.stream().mapToLong(Count::total).sum();
    }

    public String summary() {
        return counts.isEmpty()
                ? "no change"
                : counts.stream()
                        .map(count -> Keyword.of(count.table()) + ": " + count.added() + " added, " + count.changed()
                                + " changed, " + count.removed() + " removed")
                        .collect(Collectors.joining("; "));
    }
}
