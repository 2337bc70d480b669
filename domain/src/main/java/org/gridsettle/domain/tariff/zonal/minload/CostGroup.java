package org.gridsettle.domain.tariff.zonal.minload;

import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.trading.MustOffer;
import org.jspecify.annotations.Nullable;

/** Minimum Load Costs are added exactly within a group, and rounded once for the month. */
record CostGroup(
        String unit,
        PartyId party,
        MustOffer.Cause cause,
        @Nullable String constrainedZone) {
    static CostGroup of(DaySummary.Item stored) {
        String[] cause = stored.detail().split(" ", 2);
        return new CostGroup(
                stored.location(),
                stored.party(),
                MustOffer.Cause.valueOf(cause[0]),
                cause.length == 1 ? null : cause[1]);
    }

    /** As a day's summary stores the cause. */
    String detail() {
        return cause + (constrainedZone == null ? "" : " " + constrainedZone);
    }
}
