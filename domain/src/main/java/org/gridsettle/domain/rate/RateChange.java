package org.gridsettle.domain.rate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.number.Decimals;

/**
 * A rate's value from a day of the month.
 *
 * @param subject a Participating TO's identifier, or empty for a rate of the whole market
 */
public record RateChange(String rate, String subject, LocalDate from, BigDecimal value) {

    /** Each rate on the first day that it has a value, and on each later day on which that changes. */
    public static List<RateChange> during(Market market, YearMonth month) {
        List<RateChange> changes = new ArrayList<>();
        Map<List<String>, BigDecimal> inForce = new HashMap<>();
        for (LocalDate date : MarketTime.datesOf(month)) {
            for (RateChange rate : on(market, date)) {
                BigDecimal before = inForce.put(List.of(rate.rate, rate.subject), rate.value);
                if (before == null || before.compareTo(rate.value) != 0) {
                    changes.add(rate);
                }
            }
        }
        return List.copyOf(changes);
    }

    private static List<RateChange> on(Market market, LocalDate date) {
        List<RateChange> rates = new ArrayList<>();
        GmcRates.on(market, date).forEach((service, rate) -> rates.add(of("GMC_" + service, "", date, rate.decimal())));
        rates.add(of("FERC_FEE", "", date, market.settings().fercFeeRate().on(date)));
        AccessRates.on(market, date).forEach((pto, access) -> {
            rates.add(of("HVAC", pto.value(), date, access.hvac().decimal()));
            rates.add(of(
                    "TRANSITION_CHARGE",
                    pto.value(),
                    date,
                    access.transitionCharge().decimal()));
            rates.add(of(
                    "UTILITY_SPECIFIC",
                    pto.value(),
                    date,
                    access.utilitySpecific().decimal()));
            rates.add(of("LV_ACCESS", pto.value(), date, access.lowVoltage().decimal()));
        });
        return rates;
    }

    private static RateChange of(String rate, String subject, LocalDate from, BigDecimal value) {
        return new RateChange(rate, subject, from, value.setScale(Decimals.PRICE, RoundingMode.UNNECESSARY));
    }
}
