package org.gridsettle.application.delivery;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A message, and how its sending stands.
 *
 * @param attempts those begun since it was stored, or since somebody last asked for it again
 * @param result of the last attempt that ended, in our own words, or empty
 */
public record Delivery(
        long id,
        Message message,
        Status status,
        int attempts,
        Instant createdAt,
        @Nullable Instant lastAttemptAt,
        @Nullable Instant nextAttemptAt,
        String result) {

    /** The names are stored. */
    public enum Status {
        PENDING,
        DELIVERED,
        /** It was given up. */
        FAILED,
        /** Its webhook ended first. */
        CANCELLED
    }
}
