package org.gridsettle.application.input;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.trading.DayResults;

/** Market results, version by version and day by day. */
public interface ResultsStore {
    /** The day as of a version. It may be called from any thread. */
    DayResults at(long version, TradingDay day);

    /** The series and instructions of some resources and zones alone. */
    DayResults at(long version, TradingDay day, Set<String> subjects);

    /** The same, for a reader of one table. A store may leave the others out. */
    default DayResults at(long version, TradingDay day, Set<String> subjects, ResultTable table) {
        return at(version, day, subjects);
    }

    /** Stores what differs between a day's results before and after a version, and returns how many series that is. */
    long add(long version, LocalDate date, DayResults before, DayResults after);

    boolean isEmpty();

    /** The days on which each of these resources now has results of any kind. */
    Map<String, SortedSet<LocalDate>> daysOf(Set<String> resources);

    /** The versions, up to one, that changed any result of the month. */
    Set<Long> versionsTouching(YearMonth month, long upToVersion);

    /** The versions that changed the meter readings of any of these resources on a day. A store may add others. */
    default SortedSet<Long> versionsOfReadings(Set<String> resources, LocalDate date) {
        return new TreeSet<>(versionsTouching(YearMonth.from(date), Long.MAX_VALUE));
    }

    /** The days of a month whose results were changed by a version after one, up to another. */
    Set<LocalDate> daysChanged(YearMonth month, long afterVersion, long upToVersion);

    /** The months for which the ISO has loaded results that are not all withdrawn, or has published any day, in order. */
    List<YearMonth> months();

    /** Those of them of which any day has been published. */
    default List<YearMonth> publishedMonths() {
        return months();
    }
}
