package org.gridsettle.application.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Measure;
import org.gridsettle.application.table.Row;
import org.gridsettle.domain.market.TariffSchedule;
import org.gridsettle.domain.tariff.Tariff;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/** Reads the settings that choose each month's tariff, and the tariffs' own rates. */
final class TariffRows {
    static final String SETTING = "tariff";

    private TariffRows() {}

    static TariffSchedule read(Function<String, List<Row>> rowsOf, List<String> rateSettings) {
        Map<LocalDate, String> changes = new HashMap<>();
        for (Row row : rowsOf.apply(SETTING)) {
            LocalDate from = firstOfMonth(row);
            if (Tariffs.named(row.raw(Column.VALUE)).isPresent()) {
                changes.put(from, row.raw(Column.VALUE));
            } else {
                row.reject(
                        Column.VALUE,
                        "expected one of "
                                + Tariffs.all().stream().map(Tariff::name).collect(Collectors.joining(", ")));
            }
        }
        Map<String, Map<LocalDate, BigDecimal>> rates = new HashMap<>();
        for (String setting : rateSettings) {
            rowsOf.apply(setting)
                    .forEach(row -> rates.computeIfAbsent(setting, unused -> new HashMap<>())
                            .put(firstOfMonth(row), row.number(Column.VALUE, Measure.PRICE)));
        }
        return new TariffSchedule(changes, rates);
    }

    /** A tariff that has no interval of its own takes the market's. */
    static Map<LocalDate, Integer> intervalChanges(TariffSchedule schedule, int ofMarket) {
        return schedule.changes().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        change -> Tariffs.named(change.getValue())
                                .orElseThrow()
                                .intervalMinutes()
                                .orElse(ofMarket)));
    }

    private static LocalDate firstOfMonth(Row row) {
        LocalDate from = row.dateOr(Column.FROM, LocalDate.MIN);
        row.require(
                from.getDayOfMonth() == 1,
                Column.FROM,
                "expected the first of a month, since a month is settled whole");
        return from;
    }
}
