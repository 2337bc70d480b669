package org.gridsettle.domain.claim;

import java.math.BigDecimal;

/**
 * An hour in which a Scheduling Coordinator says that its unit ran at minimum load, and what that cost (5.11.6.1).
 *
 * @param heatRate in Btu/kWh
 * @param gasPrice in $/MMBtu
 */
public record ClaimedHour(
        UnitHour unitHour, int minutes, BigDecimal minLoadMw, BigDecimal heatRate, BigDecimal gasPrice) {}
