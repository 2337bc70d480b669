package org.gridsettle.domain.run;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.gridsettle.domain.charge.DaySettlement;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Estimates;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.charge.MonthSettlement;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.rate.RateChange;

/** Takes a month's settled days in order, and keeps only what its end needs of them. */
final class MonthSoFar {
    private final Market market;
    private final YearMonth month;
    private final Inquiry inquiry;
    private final List<DaySummary> summaries = new ArrayList<>();
    private final ChargeTotals totals = new ChargeTotals();
    private Estimates estimates = Estimates.NONE;

    MonthSoFar(Market market, YearMonth month, Inquiry inquiry) {
        this.market = market;
        this.month = month;
        this.inquiry = inquiry;
    }

    /** Returns the lines that stand on the day, which on the last include the monthly ones. */
    List<Line> add(LocalDate date, DaySettlement day) {
        summaries.add(day.summary());
        estimates = estimates.plus(day.estimates());
        List<Line> lines = new ArrayList<>(day.lines());
        if (date.equals(month.atEndOfMonth())) {
            lines.addAll(MonthSettlement.lines(market, month, summaries, inquiry));
            lines.sort(Line.ORDER);
        }
        lines.forEach(totals::add);
        return lines;
    }

    Outcome outcome(List<RateChange> rates) {
        return new Outcome(month, rates, totals.sorted(), estimates);
    }
}
