package org.gridsettle.domain.charge;

import java.time.LocalDate;
import java.util.List;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.tariff.SettledDay;
import org.gridsettle.domain.trading.DayResults;

/**
 * One trading day, settled under the newest edition of its tariff.
 *
 * @deprecated use {@link Calculation#day}
 */
@Deprecated
public record DaySettlement(List<Line> lines, DaySummary summary, Estimates estimates, boolean usedMonthWeights) {
    public static DaySettlement of(
            Market market, LocalDate date, DayResults results, MonthWeights month, Inquiry inquiry) {
        SettledDay day = month.calculation(market).day(date, results, inquiry);
        return new DaySettlement(day.lines(), day.summary(), day.estimates(), day.usedOtherDays());
    }
}
