package org.gridsettle.application.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/** The timed tables that each day's tariff uses. Millions of rows ask, from several threads. */
public final class TablesInUse {
    private final Settings settings;
    private final Map<LocalDate, Set<Table>> days = new ConcurrentHashMap<>();

    public TablesInUse(Settings settings) {
        this.settings = settings;
    }

    public Set<Table> on(LocalDate date) {
        return days.computeIfAbsent(
                date,
                unused -> Tariffs.inForce(settings, YearMonth.from(date)).tables().stream()
                        .map(Table::of)
                        .collect(Collectors.toUnmodifiableSet()));
    }

    boolean inAnyMonth(Table table) {
        LocalDate first = LocalDate.of(MarketTime.FIRST_YEAR, 1, 1);
        return Stream.concat(
                        Stream.of(first),
                        settings.tariffs().changes().keySet().stream().filter(first::isBefore))
                .anyMatch(date -> on(date).contains(table));
    }
}
