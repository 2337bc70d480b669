package org.gridsettle.domain.interest;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;

/**
 * One quarter's interest on a late amount: {@code dollarDays} times {@code percent}, over the days of the year.
 *
 * @param until the day after the last one that it counts
 * @param dollarDays the sum of what was unpaid at the end of each day, with earlier quarters' interest
 */
public record Accrual(Quarter quarter, LocalDate from, LocalDate until, Money dollarDays, BigDecimal percent) {

    /**
     * The interest from a Payment Date until a day, compounded as each quarter ends.
     *
     * @param changes what was added to the amount on each day, or if negative paid, leaving out interest
     */
    public static List<Accrual> of(
            LocalDate due, LocalDate until, NavigableMap<LocalDate, Money> changes, Supplier<PrimeRates> rates) {
        List<Accrual> accruals = new ArrayList<>();
        Money unpaid = Money.sum(changes.headMap(due, false).values());
        LocalDate day = due;
        while (day.isBefore(until)) {
            Quarter quarter = Quarter.of(day);
            LocalDate from = day;
            LocalDate end = Collections.min(List.of(until, quarter.next().start()));
            Money dollarDays = Money.ZERO;
            for (; day.isBefore(end); day = day.plusDays(1)) {
                unpaid = unpaid.plus(changes.getOrDefault(day, Money.ZERO));
                dollarDays = dollarDays.plus(unpaid.max(Money.ZERO));
            }
            if (dollarDays.isPositive()) {
                Accrual accrual = new Accrual(quarter, from, end, dollarDays, rateOf(quarter, rates.get()));
                accruals.add(accrual);
                unpaid = unpaid.plus(accrual.amount());
            }
        }
        return accruals;
    }

    public int daysInYear() {
        return from.lengthOfYear();
    }

    public Money amount() {
        return Money.of(dollarDays
                .dollars()
                .multiply(percent.movePointLeft(2))
                .divide(BigDecimal.valueOf(daysInYear()), Decimals.MONEY, Decimals.ROUNDING));
    }

    private static BigDecimal rateOf(Quarter quarter, PrimeRates rates) {
        return rates.fercRate(quarter)
                .orElseThrow(() -> new Disallowed(
                        Obstacle.INPUT_MISSING,
                        "Interest for " + quarter + " needs the prime rates of "
                                + quarter.basis().stream()
                                        .map(YearMonth::toString)
                                        .collect(Collectors.joining(", "))
                                + ". Import them, and have them approved."));
    }
}
