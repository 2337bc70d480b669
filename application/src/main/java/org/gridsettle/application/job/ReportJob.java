package org.gridsettle.application.job;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A month's readiness report or a what-if, which is worked out while nobody waits.
 *
 * @param faults why it failed, and otherwise none
 */
public record ReportJob(
        long id,
        Order order,
        Status status,
        int daysDone,
        Instant orderedAt,
        @Nullable Instant endedAt,
        List<String> faults) {
    /** The names are stored. */
    public enum Kind {
        READINESS,
        WHAT_IF
    }

    /** The names are stored. */
    public enum Status {
        QUEUED,
        RUNNING,
        DONE,
        FAILED;

        public boolean isUnderWay() {
            return this == QUEUED || this == RUNNING;
        }
    }

    /**
     * All that the report depends on, so that two equal orders give the same report.
     *
     * @param proceeding the one that a what-if tries
     * @param steps how many that proceeding had taken, since a step may change its figures
     */
    public record Order(
            Kind kind,
            YearMonth month,
            @Nullable Long proceeding,
            int steps,
            long inputVersion,
            String productVersion) {}

    public ReportJob {
        faults = List.copyOf(faults);
    }

    /** How many days it settles in all. A what-if settles its month twice. */
    public int days() {
        return order.month().lengthOfMonth() * (order.kind() == Kind.WHAT_IF ? 2 : 1);
    }
}
