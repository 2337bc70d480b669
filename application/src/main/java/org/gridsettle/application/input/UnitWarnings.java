package org.gridsettle.application.input;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.domain.estimate.UnitCheck;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.SeriesKey;

/** Sets what a file sends against what is stored for the same days and the week before, to find a wrong unit. */
final class UnitWarnings {
    private UnitWarnings() {}

    /** Only the series that were sent are judged, so a participant hears nothing of another's. */
    static List<String> of(Market market, Map<LocalDate, DayResults> sent, ResultsStore results, long storedVersion) {
        Set<String> subjects = sent.values().stream()
                .flatMap(day -> day.series().keySet().stream())
                .map(SeriesKey::subject)
                .collect(Collectors.toCollection(HashSet::new));
        if (subjects.isEmpty()) {
            return List.of();
        }
        subjects.addAll(market.zones());
        UnitCheck check = new UnitCheck(market);
        sent.keySet().stream()
                .flatMap(date -> date.minusDays(UnitCheck.DAYS_BEFORE).datesUntil(date.plusDays(1)))
                .distinct()
                .sorted()
                .forEach(date -> {
                    DayResults own = sent.getOrDefault(date, DayResults.NONE);
                    DayResults stored =
                            results.at(storedVersion, market.settings().time().day(date), subjects);
                    check.add(date, stored, DayResults.NONE);
                    if (!own.series().isEmpty()) {
                        check.add(date, stored.series().isEmpty() ? own : stored.correctedBy(own), own);
                    }
                });
        return check.warnings();
    }
}
