package org.gridsettle.domain.rate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Decimals;

/**
 * One rate on one day, in $/MWh, with its working.
 *
 * @param subject a Participating TO's identifier, or empty for a rate of the whole market
 */
public record Rate(String name, String subject, Figure figure) {

    public static final String UTILITY_SPECIFIC = "UTILITY_SPECIFIC";

    private static final String LV_ACCESS = "LV_ACCESS";

    /** Refuses if the day has no GMC rates. */
    static List<Rate> allOn(Market market, LocalDate date) {
        return Stream.concat(ofGmc(GmcRates.on(market, date)).stream(), othersOn(market, date).stream())
                .toList();
    }

    /** Leaves out the GMC in a year that has no budget or no forecasts. */
    public static List<Rate> knownOn(Market market, LocalDate date) {
        boolean hasGmc = !market.budget(date.getYear()).isEmpty()
                && !market.forecastsUpTo(GmcService.CONTROL_AREA, date).isEmpty();
        return hasGmc ? allOn(market, date) : othersOn(market, date);
    }

    public static List<Rate> ofGmc(Map<GmcService, Figure> rates) {
        return rates.entrySet().stream()
                .map(rate -> new Rate("GMC_" + rate.getKey(), "", rate.getValue()))
                .toList();
    }

    public static Rate ofFercFee(BigDecimal perMwh) {
        return new Rate("FERC_FEE", "", Figure.given(perMwh, "ferc_fee_rate"));
    }

    public static List<Rate> ofAccess(Map<PartyId, AccessRates> byPto) {
        List<Rate> rates = new ArrayList<>();
        byPto.forEach((pto, access) -> {
            rates.add(new Rate("HVAC", pto.value(), access.hvac()));
            rates.add(new Rate("TRANSITION_CHARGE", pto.value(), access.transitionCharge()));
            rates.add(new Rate(UTILITY_SPECIFIC, pto.value(), access.utilitySpecific()));
            rates.add(new Rate(LV_ACCESS, pto.value(), access.lowVoltage()));
        });
        return rates;
    }

    private static List<Rate> othersOn(Market market, LocalDate date) {
        return Stream.concat(
                        Stream.of(ofFercFee(market.settings().fercFeeRate().on(date))),
                        ofAccess(AccessRates.on(market, date)).stream())
                .toList();
    }

    public BigDecimal value() {
        return figure.decimal().setScale(Decimals.PRICE, RoundingMode.UNNECESSARY);
    }

    /** Whether its working holds no filing but that of the PTO that it is for. */
    public boolean restsOnOneFiling() {
        return name.equals(UTILITY_SPECIFIC) || name.equals(LV_ACCESS);
    }
}
