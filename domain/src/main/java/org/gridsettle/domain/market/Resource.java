package org.gridsettle.domain.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.gridsettle.domain.refusal.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A metered resource, for the trading days {@code from} to {@code to}. One that changes hands has several of these.
 *
 * @param serviceArea the Participating TO in whose area it lies
 * @param accessPayer who pays access charges on it
 * @param point the scheduling point at which its energy is wheeled
 * @param node where its energy is priced, under a tariff that prices by node
 */
public record Resource(
        String id,
        ResourceType type,
        PartyId party,
        String zone,
        @Nullable PartyId serviceArea,
        PartyId accessPayer,
        boolean lowVoltage,
        @Nullable String point,
        boolean accessExempt,
        boolean inState,
        BigDecimal lossFactor,
        LocalDate from,
        LocalDate to,
        Origin origin,
        @Nullable String node) {
    /** With no node. */
    public Resource(
            String id,
            ResourceType type,
            PartyId party,
            String zone,
            @Nullable PartyId serviceArea,
            PartyId accessPayer,
            boolean lowVoltage,
            @Nullable String point,
            boolean accessExempt,
            boolean inState,
            BigDecimal lossFactor,
            LocalDate from,
            LocalDate to,
            Origin origin) {
        this(
                id,
                type,
                party,
                zone,
                serviceArea,
                accessPayer,
                lowVoltage,
                point,
                accessExempt,
                inState,
                lossFactor,
                from,
                to,
                origin,
                null);
    }

    /** Whether that is its zone or its scheduling point. */
    public boolean isAt(String location) {
        return location.equals(zone) || location.equals(point);
    }

    public boolean inForceOn(LocalDate date) {
        return !date.isBefore(from) && !date.isAfter(to);
    }

    /** The same, in force on all days. */
    public Resource undated() {
        return with(LocalDate.MIN, LocalDate.MAX, origin);
    }

    /** The same, wherever its row stands. */
    public Resource withoutOrigin() {
        return with(from, to, new Origin("", 0));
    }

    private Resource with(LocalDate first, LocalDate last, Origin row) {
        return new Resource(
                id,
                type,
                party,
                zone,
                serviceArea,
                accessPayer,
                lowVoltage,
                point,
                accessExempt,
                inState,
                lossFactor,
                first,
                last,
                row,
                node);
    }

    public boolean isDemand() {
        return type == ResourceType.LOAD;
    }

    public boolean isExport() {
        return type == ResourceType.EXPORT;
    }

    public boolean isInStateExport() {
        return isExport() && inState;
    }

    public boolean isMeasuredDemand() {
        return isDemand() || isExport();
    }

    public boolean isControlAreaGrossLoad() {
        return isDemand() || type == ResourceType.ONSITE_LOAD;
    }

    public boolean isGrossLoad() {
        return isDemand() && point == null && !accessExempt;
    }

    public boolean isWheeled() {
        return isMeasuredDemand() && point != null && !accessExempt;
    }
}
