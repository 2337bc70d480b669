package org.gridsettle.domain.dispute;

import java.time.Instant;
import java.time.LocalDate;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a dispute's thread, which both sides see.
 *
 * @param text the reasons or the message; for an attachment, its file's name
 * @param amount what is granted in all, by a decision or a resolution
 */
public record DisputeEvent(
        Action action,
        String by,
        Instant at,
        String text,
        @Nullable Money amount,
        @Nullable Remedy remedy) {
    /**
     * How an accepted dispute is put right.
     *
     * @param inputVersion the version that holds the corrected data or the adjustment
     * @param tradeDate the day whose statement will carry it
     * @param credit what this adjustment adds to those before it; zero for corrected data
     */
    public record Remedy(long inputVersion, LocalDate tradeDate, Money credit) {}
}
