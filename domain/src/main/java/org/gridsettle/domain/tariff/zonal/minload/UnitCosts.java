package org.gridsettle.domain.tariff.zonal.minload;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.trading.MustOffer;

/** What it cost to keep a unit at minimum load. {@code incremental} is the incremental locational cost, and zero unless the cause is local. */
record UnitCosts(Figure cost, Figure incremental, Figure minimumLoadMwh) {
    private static final Figure MINUTES_PER_HOUR = Figure.of(60);
    private static final Figure BTU_PER_KWH_IN_MMBTU_PER_MWH = Figure.of(1000);

    /** In one Settlement Interval. The formula is our assumption. */
    static UnitCosts of(MustOffer offer, Figure omRate, OffsetDateTime start) {
        MustOffer.Terms terms = offer.terms();
        Figure minutes = Figure.given(BigDecimal.valueOf(offer.minutes()), "minutes");
        Figure minimumLoad = Figure.given(terms.minLoadMw(), "minimum load MW");
        Figure heatRate = Figure.given(terms.heatRate(), "heat rate");
        Figure gasPrice = Figure.given(terms.gasPrice(), "gas price");
        Figure avoidedCost = Figure.given(terms.avoidedCost(), "avoided cost an hour");

        Figure hours = minutes.dividedBy(MINUTES_PER_HOUR);
        Figure mwh = minimumLoad.times(hours);
        Figure fuel = heatRate.dividedBy(BTU_PER_KWH_IN_MMBTU_PER_MWH).times(gasPrice);
        Figure cost = mwh.times(fuel.plus(omRate)).named("Minimum Load Cost", offer.resource(), start);
        if (terms.cause() != MustOffer.Cause.LOCAL) {
            return new UnitCosts(cost, Figure.ZERO, mwh);
        }
        // A unit committed in real time has all its cost counted as incremental.
        Figure overAvoided = cost.minus(avoidedCost.times(hours)).max(Figure.ZERO);
        return new UnitCosts(cost, terms.realTime() ? cost : overAvoided, mwh);
    }

    /** From the {@link #figures()} that a day's summary kept. */
    static UnitCosts ofDay(List<Figure> figures, LocalDate date, String unit) {
        return new UnitCosts(
                figures.get(0).ofDay(date, "Minimum Load Cost", unit),
                figures.get(1).ofDay(date, "incremental locational cost", unit),
                figures.get(2).ofDay(date, "minimum load MWh", unit));
    }

    List<Figure> figures() {
        return List.of(cost, incremental, minimumLoadMwh);
    }

    UnitCosts plus(UnitCosts other) {
        return new UnitCosts(
                cost.plus(other.cost), incremental.plus(other.incremental), minimumLoadMwh.plus(other.minimumLoadMwh));
    }

    Figure notIncremental() {
        return cost.minus(incremental);
    }

    UnitCosts rounded() {
        return new UnitCosts(cost.round(Decimals.MONEY), incremental.round(Decimals.MONEY), minimumLoadMwh);
    }
}
