package org.gridsettle.domain.charge;

import org.jspecify.annotations.Nullable;

/** Names one line of a statement, in any of its versions. */
public record LineKey(ChargeType chargeType, @Nullable Integer hour, String location) {
    public LineKey(Charge charge, @Nullable Integer hour, String location) {
        this((ChargeType) charge, hour, location);
    }

    /**
     * Fails for another tariff's charge.
     *
     * @deprecated use {@link #chargeType()}
     */
    @Deprecated
    public Charge charge() {
        return Charge.of(chargeType);
    }

    @Override
    public String toString() {
        return chargeType + (hour == null ? "" : " in hour " + hour) + (location.isEmpty() ? "" : " at " + location);
    }
}
