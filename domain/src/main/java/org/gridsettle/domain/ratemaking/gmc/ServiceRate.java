package org.gridsettle.domain.ratemaking.gmc;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.gridsettle.domain.market.GmcForecast;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.rate.GmcRates;

/** A service's forecast, and the rate in $/MWh that it gives from its first day (Schedule 1, Part A). */
public record ServiceRate(GmcForecast forecast, BigDecimal rate) {
    /** The market must have the forecast. The rate is the engine's own. */
    static ServiceRate of(Market market, GmcForecast forecast) {
        return new ServiceRate(forecast, on(market, forecast.service(), forecast.from()));
    }

    /** The three that are in force on a day, each as of the day on which it began. */
    public static List<ServiceRate> inForce(Market market, LocalDate day) {
        return GmcService.each(service -> GmcRates.inForce(market, service, day)).values().stream()
                .map(forecast -> of(market, forecast))
                .toList();
    }

    static BigDecimal on(Market market, GmcService service, LocalDate day) {
        return requireNonNull(GmcRates.on(market, day).get(service)).decimal();
    }
}
