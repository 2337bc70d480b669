package org.gridsettle.application.trading;

import java.util.Map;
import java.util.stream.IntStream;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/** A row's prices, each of which holds in every slot that the row covers. */
record PriceEntry(Map<SeriesKey, Long> prices) implements ResultRows.Entry {
    @Override
    public void into(DayResultsBuilder day, RowPeriod place) {
        prices.forEach((key, price) -> {
            Readings series = day.readings(key);
            slots(key, place).forEach(slot -> series.put(slot, price));
        });
    }

    /** Whether earlier rows have given just these prices, for all of its time. */
    boolean isRepeatIn(DayResultsBuilder day, RowPeriod place) {
        return prices.entrySet().stream().allMatch(price -> {
            Readings series = day.readings(price.getKey());
            return slots(price.getKey(), place)
                    .allMatch(slot -> series.has(slot) && series.get(slot) == price.getValue());
        });
    }

    private static IntStream slots(SeriesKey key, RowPeriod place) {
        int minutes = key.kind().slotMinutes(place.day());
        return IntStream.range(
                place.span().startMinute() / minutes, place.span().endMinute() / minutes);
    }
}
