package org.gridsettle.domain.rate;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.market.Market;

/**
 * A rate's value from a day of the month.
 *
 * @param subject a Participating TO's identifier, or empty for a rate of the whole market
 */
public record RateChange(String rate, String subject, LocalDate from, BigDecimal value) {

    /** The rates of the zonal tariff. Refuses if the month has no GMC rates. */
    public static List<RateChange> during(Market market, YearMonth month) {
        return over(MarketTime.datesOf(month), date -> Rate.allOn(market, date));
    }

    /** Each rate on the first of some days on which it has a value, and on each later one on which that changes. */
    public static List<RateChange> over(List<LocalDate> dates, Function<LocalDate, List<Rate>> rates) {
        List<RateChange> changes = new ArrayList<>();
        Map<List<String>, BigDecimal> inForce = new HashMap<>();
        for (LocalDate date : dates) {
            for (Rate rate : rates.apply(date)) {
                BigDecimal before = inForce.put(List.of(rate.name(), rate.subject()), rate.value());
                if (before == null || before.compareTo(rate.value()) != 0) {
                    changes.add(new RateChange(rate.name(), rate.subject(), date, rate.value()));
                }
            }
        }
        return List.copyOf(changes);
    }
}
