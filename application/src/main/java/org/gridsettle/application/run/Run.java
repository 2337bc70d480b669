package org.gridsettle.application.run;

import java.time.Instant;
import java.time.YearMonth;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.tariff.EditionId;
import org.jspecify.annotations.Nullable;

/**
 * The settlement of some days of one month, on one version of the inputs. It is queued, runs, and ends as a draft, as
 * refused for its input, or as failed. A draft is published, unless an approver rejects it or something newer overtakes it.
 */
public record Run(
        long id,
        Order order,
        String productVersion,
        Actor startedBy,
        Instant startedAt,
        Status status,
        int daysSettled,
        @Nullable Instant endedAt,
        @Nullable Refusal refusal,
        @Nullable Publication publication,
        @Nullable Rejection rejection) {

    /** One that nobody has rejected. */
    public Run(
            long id,
            Order order,
            String productVersion,
            Actor startedBy,
            Instant startedAt,
            Status status,
            int daysSettled,
            @Nullable Instant endedAt,
            @Nullable Refusal refusal,
            @Nullable Publication publication) {
        this(id, order, productVersion, startedBy, startedAt, status, daysSettled, endedAt, refusal, publication, null);
    }

    /**
     * What a run is to do. Nothing else bears on its result, so it can be repeated.
     *
     * @param basis the number of the last publication that it builds on, or 0
     * @param repeats the run that this one only checks, by settling all its days again
     */
    public record Order(
            Stage stage,
            Days days,
            long inputVersion,
            long basis,
            @Nullable Long rerunRequest,
            @Nullable Long repeats,
            EditionId edition) {
        /** Under the first edition of the zonal tariff. */
        public Order(
                Stage stage,
                Days days,
                long inputVersion,
                long basis,
                @Nullable Long rerunRequest,
                @Nullable Long repeats) {
            this(stage, days, inputVersion, basis, rerunRequest, repeats, EditionId.ORIGINAL);
        }
    }

    public enum Status {
        QUEUED,
        RUNNING,
        DRAFT,
        REFUSED,
        FAILED,
        /** Its month has a newer draft of the same stage, or an approver has rejected it. */
        SUPERSEDED,
        /** A day that it builds on has since been published anew. */
        STALE,
        PUBLISHED,
        /** A repetition that has ended. It is never published. */
        REPEATED;

        public boolean isUnderWay() {
            return this == QUEUED || this == RUNNING;
        }

        public boolean hasOutcome() {
            return !isUnderWay() && this != REFUSED && this != FAILED;
        }
    }

    public record Publication(Actor by, Instant at) {}

    public YearMonth month() {
        return order.days().month();
    }

    @Override
    public String toString() {
        return "run " + id;
    }
}
