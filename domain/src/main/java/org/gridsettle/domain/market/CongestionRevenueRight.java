package org.gridsettle.domain.market;

import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * A right to the day-ahead cost of congestion from one node to another, for the trading days {@code from} to {@code to}.
 * One that changes hands has several of these.
 *
 * @param option whether its holder is spared the hours in which it would pay
 */
public record CongestionRevenueRight(
        String id,
        PartyId party,
        String source,
        String sink,
        BigDecimal mw,
        Hours hours,
        boolean option,
        LocalDate from,
        LocalDate to) {
    /** The hours in which it holds. */
    public enum Hours {
        ALL,
        ON_PEAK,
        OFF_PEAK
    }

    public boolean inForceOn(LocalDate date) {
        return !date.isBefore(from) && !date.isAfter(to);
    }

    /** The same, in force on all days. */
    public CongestionRevenueRight undated() {
        return new CongestionRevenueRight(id, party, source, sink, mw, hours, option, LocalDate.MIN, LocalDate.MAX);
    }
}
