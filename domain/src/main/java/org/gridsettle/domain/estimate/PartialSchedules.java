package org.gridsettle.domain.estimate;

import java.time.OffsetDateTime;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/** Under the nodal tariff a time with no schedule has an award of zero, so a row that was lost would pass unseen. */
final class PartialSchedules {
    private record Gaps(OffsetDateTime first, int days) {}

    private final SortedMap<String, Gaps> byResource = new TreeMap<>(CodePoints.ORDER);

    /** Takes the days in order. A schedule that is in question is judged together with what was stored for it. */
    void add(TradingDay day, DayResults all, DayResults questioned) {
        for (SeriesKey key : questioned.series().keySet()) {
            Readings schedule =
                    key.kind() == SeriesKey.Kind.SCHEDULE ? all.series().get(key) : null;
            if (schedule != null && schedule.hasGaps() && !schedule.isEmpty()) {
                byResource.merge(
                        key.subject(),
                        new Gaps(day.startOf(schedule.gaps().nextSetBit(0)), 1),
                        (earlier, later) -> new Gaps(earlier.first(), earlier.days() + 1));
            }
        }
    }

    /** One for each resource, and no more than a reader will look at. */
    Stream<String> warnings() {
        int unlisted = byResource.size() - UnitCheck.MOST_WARNINGS;
        return Stream.concat(
                byResource.entrySet().stream()
                        .limit(UnitCheck.MOST_WARNINGS)
                        .map(each -> inWords(each.getKey(), each.getValue())),
                unlisted > 0 ? Stream.of(unlisted + " more schedules cover only part of a day.") : Stream.empty());
    }

    private static String inWords(String resource, Gaps gaps) {
        return SeriesKey.Kind.SCHEDULE.of(resource) + ": it covers only part of "
                + (gaps.days() == 1 ? "a day" : gaps.days() + " days") + ", and first has no row at " + gaps.first()
                + ". Where it has none, the day-ahead award is zero.";
    }
}
