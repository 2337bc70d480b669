package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.trading.DayResults;

/** Finds, before a month is run, the monthly rates that a day's quantities need and that {@code market.csv} does not set. */
public final class UnsetRates {
    private UnsetRates() {}

    /** As a run would word them at the month's end. A day that cannot be settled has none, since its quantities are unknown. */
    public static List<Fault> neededOn(
            Edition edition, Market market, LocalDate date, Function<LocalDate, DayResults> results) {
        Set<ChargeType> unpriced = edition.calculators().stream()
                .filter(calculator ->
                        calculator.readsAtMonthEnd().stream().anyMatch(input -> isUnset(input, market, date)))
                .flatMap(calculator -> calculator.charges().stream())
                .collect(Collectors.toSet());
        if (unpriced.isEmpty()) {
            return List.of();
        }

        Calculation calculation =
                new Calculation(edition, market, YearMonth.from(date), results).only(unpriced::contains);
        List<DaySummary> settled = new ArrayList<>();
        new Faults()
                .attempt(() -> settled.add(calculation.day(date, Inquiry.none()).summary()));
        Faults faults = new Faults();
        if (!settled.isEmpty()) {
            faults.attempt(() -> calculation.monthlyLines(Days.of(date), settled, Inquiry.none()));
        }
        return faults.listed();
    }

    private static boolean isUnset(Input input, Market market, LocalDate date) {
        return input instanceof StandingInput<?> standing
                && standing.isSetting()
                && standing.on(market, date) instanceof Optional<?> value
                && value.isEmpty();
    }
}
