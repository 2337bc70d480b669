package org.gridsettle.application.rounding;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/**
 * Hands the rounding of some months' invoices back to the parties. Once it is approved, each party's share goes on its
 * next market invoice.
 */
public record Clearing(
        long id,
        Proposal proposal,
        @Nullable Actor approvedBy,
        @Nullable Instant approvedAt,
        @Nullable Rejection rejection) {

    /** One that nobody has rejected. */
    public Clearing(long id, Proposal proposal, @Nullable Actor approvedBy, @Nullable Instant approvedAt) {
        this(id, proposal, approvedBy, approvedAt, null);
    }

    public boolean isUndecided() {
        return approvedBy == null && rejection == null;
    }

    /** The invoices are the numbers of those whose rounding it clears. */
    public record Proposal(
            YearMonth from,
            YearMonth to,
            List<Long> invoices,
            SortedMap<PartyId, Money> shares,
            Actor by,
            Instant at,
            String reason) {
        public Money total() {
            return Money.sum(shares.values(), Function.identity());
        }
    }
}
