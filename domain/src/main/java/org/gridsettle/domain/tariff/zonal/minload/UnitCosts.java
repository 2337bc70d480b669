package org.gridsettle.domain.tariff.zonal.minload;

import java.time.LocalDate;
import java.util.List;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.number.Decimals;

/** What it cost to keep a unit at minimum load. {@code incremental} is the incremental locational cost, and zero unless the cause is local. */
record UnitCosts(Figure cost, Figure incremental, Figure minimumLoadMwh) {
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
