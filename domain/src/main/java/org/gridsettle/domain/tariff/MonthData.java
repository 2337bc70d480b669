package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.trading.DayResults;

/** All that there is to read at a month's end, and the monthly lines so far. It is for one thread. */
final class MonthData {
    private final Market market;
    private final Days days;
    private final List<DaySummary> summaries;
    private final MonthTotals totals;
    private final PostedLines lines;
    private final Map<LocalDate, DayData> standing = new HashMap<>();

    MonthData(Market market, Days days, List<DaySummary> summaries, MonthTotals totals, Inquiry inquiry) {
        if (!summaries.stream().map(DaySummary::date).toList().equals(days.dates())) {
            throw new IllegalArgumentException("not the days of " + days);
        }
        this.market = market;
        this.days = days;
        this.summaries = List.copyOf(summaries);
        this.totals = totals;
        lines = new PostedLines(days.last(), inquiry);
    }

    Market market() {
        return market;
    }

    Days days() {
        return days;
    }

    PostedLines lines() {
        return lines;
    }

    DayData on(LocalDate date) {
        return standing.computeIfAbsent(date, unused -> new DayData(market, date, DayResults.NONE, totals));
    }

    DaySummary summaryOf(LocalDate date) {
        return summaries.get(date.getDayOfMonth() - days.first().getDayOfMonth());
    }
}
