package org.gridsettle.application.input;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.market.StandingData;
import org.gridsettle.application.table.Aliases;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.trading.DayResults;

/**
 * The standing data and market results that an import, or any other change to the inputs, brings. Its standing data is
 * asked for first, then its results, and then its warnings.
 */
public interface Incoming {
    default StandingData standing(List<StandingEntry> stored, Faults faults) {
        return new StandingData(Map.of());
    }

    default Map<LocalDate, DayResults> results(Market market, Faults faults) {
        return Map.of();
    }

    /** For files, whose downloads may name things by their aliases. */
    default Map<LocalDate, DayResults> results(Market market, Aliases aliases, Faults faults) {
        return results(market, faults);
    }

    default List<String> warnings() {
        return List.of();
    }
}
