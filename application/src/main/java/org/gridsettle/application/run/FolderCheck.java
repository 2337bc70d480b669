package org.gridsettle.application.run;

import java.time.YearMonth;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridsettle.application.estimate.Readiness;
import org.gridsettle.application.table.MarketSource;
import org.gridsettle.application.trading.WholeMarket;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.estimate.Finding;
import org.gridsettle.domain.estimate.UnitCheck;
import org.gridsettle.domain.estimate.UsualLevels;
import org.jspecify.annotations.Nullable;

/** Looks a market's tables over, and settles nothing. */
public final class FolderCheck {
    private FolderCheck() {}

    /** The readiness of a month, or else of each that the tables have rows for. It refuses tables that have faults. */
    public static SortedMap<YearMonth, List<Finding>> of(MarketSource source, @Nullable YearMonth month, int threads) {
        return of(source, month, threads, warning -> {});
    }

    /** The same, and tells of readings and prices that are probably in another unit. */
    public static SortedMap<YearMonth, List<Finding>> of(
            MarketSource source, @Nullable YearMonth month, int threads, Consumer<String> warnings) {
        // What is usual for a resource is told from the days before.
        WholeMarket whole = WholeMarket.read(
                source,
                date -> month == null
                        || (!date.isAfter(month.atEndOfMonth())
                                && !date.isBefore(month.atDay(1).minusDays(UsualLevels.DAYS_BEFORE))),
                threads);
        SortedMap<YearMonth, List<Finding>> months = new TreeMap<>();
        (month == null ? whole.days().keySet().stream().map(YearMonth::from).distinct() : Stream.of(month))
                .forEach(each -> months.put(
                        each, Readiness.findings(whole.market(), whole::on, Days.of(each), date -> List.of())));
        months.keySet()
                .forEach(each -> UnitCheck.of(whole.market(), whole::on, each.atDay(1), each.atEndOfMonth())
                        .forEach(warnings));
        return months;
    }
}
