package org.gridsettle.domain.charge;

import org.jspecify.annotations.Nullable;

/** Names one line of a statement, in any of its versions. */
public record LineKey(Charge charge, @Nullable Integer hour, String location) {
    @Override
    public String toString() {
        return charge + (hour == null ? "" : " in hour " + hour) + (location.isEmpty() ? "" : " at " + location);
    }
}
