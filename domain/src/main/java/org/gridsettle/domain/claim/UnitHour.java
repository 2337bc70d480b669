package org.gridsettle.domain.claim;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.MustOffer;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/** One Settlement Period of one unit. Hours count from 1 as the day elapses, so the long day has 25. */
public record UnitHour(String resource, LocalDate date, int hour) implements Comparable<UnitHour> {
    private static final Comparator<UnitHour> ORDER = Comparator.comparing(UnitHour::resource, CodePoints.ORDER)
            .thenComparing(UnitHour::date)
            .thenComparing(UnitHour::hour);

    public Hour in(TradingDay day) {
        return day.hours().get(hour - 1);
    }

    /** The unit's must-offer intervals in this hour. */
    public List<MustOffer> recordedIn(DayResults results, TradingDay day) {
        int perHour = intervalsPerHour(day);
        return results.mustOffers().stream()
                .filter(part -> part.resource().equals(resource) && part.interval() / perHour == hour - 1)
                .toList();
    }

    /** In MWh. Empty unless every interval has a reading. */
    Optional<BigDecimal> meteredIn(DayResults results, TradingDay day) {
        Readings readings = results.readings(SeriesKey.Kind.METER.of(resource), day);
        int perHour = intervalsPerHour(day);
        int[] intervals = IntStream.range((hour - 1) * perHour, hour * perHour).toArray();
        return Arrays.stream(intervals).allMatch(readings::has)
                ? Optional.of(BigDecimal.valueOf(
                        Arrays.stream(intervals).mapToLong(readings::get).sum(), Decimals.ENERGY))
                : Optional.empty();
    }

    @Override
    public int compareTo(UnitHour other) {
        return ORDER.compare(this, other);
    }

    private static int intervalsPerHour(TradingDay day) {
        return day.intervalCount() / day.hours().size();
    }
}
