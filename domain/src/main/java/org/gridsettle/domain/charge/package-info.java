/**
 * The charges. {@link Charge} is the catalogue, and each family of charges is one class that follows its tariff
 * section. {@link DaySettlement} turns a trading day into {@link Line}s and a {@link DaySummary};
 * {@link MonthSettlement} turns the summaries into the monthly lines.
 */
@NullMarked
package org.gridsettle.domain.charge;

import org.jspecify.annotations.NullMarked;
