package org.gridsettle.domain.ratemaking;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.run.ChargeTotal;

/** The months that have been invoiced, with what their published statements show. */
public interface InvoicedMonths {
    /** In order. */
    List<YearMonth> months();

    /** Refuses a month that has not been invoiced. */
    List<ChargeTotal> totals(YearMonth month);

    /** The month's Access Charges on its published Gross Loads, under some market's filings. */
    List<ChargeTotal> accessCharges(Market market, YearMonth month);

    /** Refuses if one of the months has not been invoiced. */
    default BilledAmounts amountsIn(List<YearMonth> months) {
        return new BilledAmounts(
                months.stream().flatMap(month -> totals(month).stream()).toList());
    }

    /** The first day from which a rate can change without a re-run billing the change. */
    default LocalDate firstOpenDay() {
        return months().stream()
                .reduce((earlier, later) -> later)
                .map(month -> month.plusMonths(1).atDay(1))
                .orElse(LocalDate.MIN);
    }

    /** Refuses a rate that would start in or before a month that has been invoiced. */
    default void requireOpen(LocalDate from) {
        LocalDate open = firstOpenDay();
        Disallowed.unless(
                !from.isBefore(open),
                Obstacle.PERIOD_CLOSED,
                "The months before " + open + " have been invoiced, so no rate can start on " + from + ".");
    }
}
