package org.gridsettle.domain.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;

/** A rate in $/MWh that is a setting. Each value holds from its date until the next. */
public record DatedRate(BigDecimal byDefault, Map<LocalDate, BigDecimal> changes) {
    public DatedRate {
        changes = Map.copyOf(changes);
    }

    public BigDecimal on(LocalDate date) {
        return changes.entrySet().stream()
                .filter(change -> !change.getKey().isAfter(date))
                .max(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .orElse(byDefault);
    }
}
