package org.gridsettle.domain.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import org.gridsettle.domain.calendar.Dated;

/**
 * Which tariff is in force in each month, by its name, and the values of the tariffs' own rates.
 *
 * @param changes each holds from its date, the first of a month, until the next
 * @param rates in $/MWh, by setting, and dated in the same way
 */
public record TariffSchedule(Map<LocalDate, String> changes, Map<String, Map<LocalDate, BigDecimal>> rates) {
    public static final String DEFAULT_TARIFF = "zonal";
    public static final TariffSchedule DEFAULT = new TariffSchedule(Map.of(), Map.of());

    public TariffSchedule {
        changes = Map.copyOf(changes);
        rates = Map.copyOf(rates);
    }

    public String inForce(YearMonth month) {
        return Dated.on(changes, month.atDay(1)).orElse(DEFAULT_TARIFF);
    }

    /** Absent if the setting has no value on that day. */
    public Optional<BigDecimal> rate(String setting, LocalDate date) {
        return Dated.on(rates.getOrDefault(setting, Map.of()), date);
    }
}
