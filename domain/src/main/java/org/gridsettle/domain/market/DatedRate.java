package org.gridsettle.domain.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.gridsettle.domain.calendar.Dated;

/** A rate in $/MWh that is a setting. Each value holds from its date until the next. */
public record DatedRate(BigDecimal byDefault, Map<LocalDate, BigDecimal> changes) {
    public DatedRate {
        changes = Map.copyOf(changes);
    }

    public BigDecimal on(LocalDate date) {
        return Dated.on(changes, date).orElse(byDefault);
    }
}
