package org.gridsettle.application.input;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.market.StandingData;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.trading.DayResults;

/** What a submission holds. Each method is called once, in this order. */
public interface Incoming {
    default StandingData standing(List<StandingEntry> stored, Faults faults) {
        return new StandingData(Map.of());
    }

    default Map<LocalDate, DayResults> results(Market market, Faults faults) {
        return Map.of();
    }

    default List<String> warnings() {
        return List.of();
    }
}
