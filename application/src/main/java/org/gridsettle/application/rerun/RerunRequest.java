package org.gridsettle.application.rerun;

import java.time.Instant;
import java.time.YearMonth;
import org.gridsettle.application.access.Actor;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * A written request to settle a month again. The Board approves or denies it, and an approved one is carried out by
 * one published re-run.
 *
 * @param party absent where staff proposed it
 */
public record RerunRequest(
        long id,
        YearMonth month,
        @Nullable PartyId party,
        Actor by,
        Instant at,
        String reasons,
        @Nullable Decision decision,
        @Nullable Long carriedOutBy) {
    public enum Status {
        PENDING,
        APPROVED,
        DENIED,
        CARRIED_OUT
    }

    public record Decision(boolean approved, Actor by, Instant at, String reasons) {}

    public Status status() {
        if (decision == null) {
            return Status.PENDING;
        }
        return carriedOutBy != null ? Status.CARRIED_OUT : decision.approved() ? Status.APPROVED : Status.DENIED;
    }

    public void requireApprovedFor(YearMonth wanted) {
        Disallowed.unless(month.equals(wanted), "Request " + id + " is for " + month + ", and not for " + wanted + ".");
        Disallowed.unless(
                status() == Status.APPROVED,
                Obstacle.WRONG_STATUS,
                "Request " + id + " is " + Keyword.of(status())
                        + ". A re-run needs one that the Board has approved, and that no re-run has carried out.");
    }
}
