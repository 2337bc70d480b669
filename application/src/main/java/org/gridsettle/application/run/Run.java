package org.gridsettle.application.run;

import java.time.Instant;
import java.time.YearMonth;
import org.gridsettle.application.access.Actor;
import org.gridsettle.domain.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One close of one month, on one version of the inputs. It is queued, runs, and ends as a draft, as refused for its
 * input, or as failed. A draft is published, or is superseded by a later draft of its month.
 */
public record Run(
        long id,
        YearMonth month,
        long inputVersion,
        String productVersion,
        Actor startedBy,
        Instant startedAt,
        Status status,
        int daysSettled,
        @Nullable Instant endedAt,
        @Nullable Refusal refusal,
        @Nullable Publication publication) {
    public enum Status {
        QUEUED,
        RUNNING,
        DRAFT,
        REFUSED,
        FAILED,
        SUPERSEDED,
        PUBLISHED;

        public boolean isUnderWay() {
            return this == QUEUED || this == RUNNING;
        }

        public boolean hasOutcome() {
            return this == DRAFT || this == SUPERSEDED || this == PUBLISHED;
        }
    }

    public record Publication(Actor by, Instant at) {}
}
