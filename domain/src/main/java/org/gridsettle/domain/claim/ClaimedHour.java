package org.gridsettle.domain.claim;

import java.math.BigDecimal;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.tariff.zonal.minload.MinimumLoadCosts;

/**
 * An hour in which a Scheduling Coordinator says that its unit ran at minimum load, and what that cost (5.11.6.1).
 *
 * @param heatRate in Btu/kWh
 * @param gasPrice in $/MMBtu
 */
public record ClaimedHour(
        UnitHour unitHour, int minutes, BigDecimal minLoadMw, BigDecimal heatRate, BigDecimal gasPrice) {

    /** Unrounded, as a run would find it. */
    public Figure cost(Settings settings) {
        return MinimumLoadCosts.costOf(
                minutes, minLoadMw, heatRate, gasPrice, settings.minLoadOmRate().on(unitHour.date()));
    }
}
