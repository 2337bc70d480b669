package org.gridsettle.application.trading;

import java.time.LocalDate;
import org.gridsettle.domain.calendar.Span;
import org.gridsettle.domain.calendar.TradingDay;

/** Where a row falls in market time. */
record RowPeriod(TradingDay day, Span span) {
    LocalDate date() {
        return day.date();
    }

    int firstInterval() {
        return day.firstInterval(span);
    }

    int hourIndex() {
        return span.startMinute() / 60;
    }
}
