package org.gridsettle.domain.tariff.zonal.minload;

import java.time.OffsetDateTime;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.trading.MustOffer;

/**
 * What some minutes at minimum load cost, on one row's terms. The formula is our assumption.
 *
 * @param avoided what the unit that would otherwise have run would have cost
 */
record IntervalCost(MustOffer.Terms terms, Figure mwh, Figure cost, Figure avoided) {
    private static final Figure MINUTES_PER_HOUR = Figure.of(60);
    private static final Figure BTU_PER_KWH_IN_MMBTU_PER_MWH = Figure.of(1000);

    static IntervalCost of(MustOffer.Terms terms, int minutes, Figure omRate) {
        Figure minimumLoad = Figure.given(terms.minLoadMw(), "minimum load MW");
        Figure heatRate = Figure.given(terms.heatRate(), "heat rate");
        Figure gasPrice = Figure.given(terms.gasPrice(), "gas price");
        Figure avoidedCost = Figure.given(terms.avoidedCost(), "avoided cost an hour");

        Figure hours = Figure.ofUnits(minutes, 0, "minutes").dividedBy(MINUTES_PER_HOUR);
        Figure mwh = minimumLoad.times(hours);
        Figure fuel = heatRate.dividedBy(BTU_PER_KWH_IN_MMBTU_PER_MWH).times(gasPrice);
        return new IntervalCost(terms, mwh, mwh.times(fuel.plus(omRate)), avoidedCost.times(hours));
    }

    UnitCosts at(String unit, OffsetDateTime start) {
        Figure ofUnit = cost.named("Minimum Load Cost", unit, start);
        if (terms.cause() != MustOffer.Cause.LOCAL) {
            return new UnitCosts(ofUnit, Figure.ZERO, mwh);
        }
        // A unit committed in real time has all its cost counted as incremental.
        return new UnitCosts(
                ofUnit, terms.realTime() ? ofUnit : ofUnit.minus(avoided).max(Figure.ZERO), mwh);
    }
}
