package org.gridsettle.domain.tariff.nodal;

import java.util.List;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Series;
import org.gridsettle.domain.tariff.PriceSeries;

/** The four steps from no energy to the metered energy, each with its charge and its market's price. */
enum EnergyStep {
    DAY_AHEAD,
    FIFTEEN_MINUTE,
    FIVE_MINUTE,
    UNINSTRUCTED;

    static final List<EnergyStep> REAL_TIME = List.of(FIFTEEN_MINUTE, FIVE_MINUTE, UNINSTRUCTED);

    ChargeType charge() {
        return switch (this) {
            case DAY_AHEAD -> NodalEnergy.DAY_AHEAD_ENERGY;
            case FIFTEEN_MINUTE -> NodalEnergy.FMM_INSTRUCTED_ENERGY;
            case FIVE_MINUTE -> NodalEnergy.RTD_INSTRUCTED_ENERGY;
            case UNINSTRUCTED -> NodalEnergy.RT_UNINSTRUCTED_ENERGY;
        };
    }

    Series energyOf(Position position) {
        return switch (this) {
            case DAY_AHEAD -> position.dayAhead();
            case FIFTEEN_MINUTE -> position.fifteenMinute();
            case FIVE_MINUTE -> position.fiveMinute();
            case UNINSTRUCTED -> position.uninstructed();
        };
    }

    /** Exactly what a resource owes for an hour of this step. Energy for the grid is paid for. */
    Figure owed(Position position, Hour hour, NodePrices prices) {
        Series energy = energyOf(position);
        if (this == UNINSTRUCTED && position.resource().isDemand()) {
            // A load's deviations are netted over the hour, and have one price.
            Figure taken = energy.over(hour).negate();
            return taken.isZero() ? Figure.ZERO : taken.times(prices.forLoad(hour, taken));
        }
        PriceSeries price =
                switch (this) {
                    case DAY_AHEAD -> prices.dayAhead();
                    case FIFTEEN_MINUTE -> prices.fifteenMinute();
                    case FIVE_MINUTE, UNINSTRUCTED -> prices.fiveMinute();
                };
        return energy.owedOver(hour, price::orDust);
    }
}
