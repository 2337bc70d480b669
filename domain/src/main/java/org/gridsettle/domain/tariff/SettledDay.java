package org.gridsettle.domain.tariff;

import java.util.List;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Estimates;
import org.gridsettle.domain.charge.Line;

/**
 * One trading day, settled: its hourly and daily lines, and what the month needs of it.
 *
 * @param usedOtherDays whether it shared anything by the whole month's weights
 */
public record SettledDay(List<Line> lines, DaySummary summary, Estimates estimates, boolean usedOtherDays) {}
