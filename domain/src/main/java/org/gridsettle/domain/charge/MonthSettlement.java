package org.gridsettle.domain.charge;

import java.time.YearMonth;
import java.util.List;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.tariff.Calculation;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.trading.DayResults;

/**
 * Works out the monthly lines, under the newest edition of the month's tariff.
 *
 * @deprecated use {@link Calculation#monthlyLines}
 */
@Deprecated
public final class MonthSettlement {
    private MonthSettlement() {}

    /** The Access Charges alone, as other filings would have made them. */
    public static List<Line> accessLines(Market market, YearMonth period, List<DaySummary> days) {
        return of(market, period)
                .only(charge -> charge.family() == Family.ACCESS)
                .monthlyLines(days, Inquiry.none());
    }

    /** Needs the summary of every day of the month, in order. */
    public static List<Line> lines(Market market, YearMonth period, List<DaySummary> days, Inquiry inquiry) {
        return of(market, period).monthlyLines(days, inquiry);
    }

    private static Calculation of(Market market, YearMonth period) {
        return new Calculation(Tariffs.newestEdition(market, period), market, period, date -> DayResults.NONE);
    }
}
