package org.gridsettle.domain.ratemaking.gmc;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Optional;
import org.gridsettle.domain.market.GmcForecast;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.rate.GmcRates;
import org.gridsettle.domain.rate.Yearly;
import org.gridsettle.domain.ratemaking.InvoicedMonths;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * One service's volumes against its forecast, at the start of a quarter. Its rate may change if the estimate for the whole
 * year has moved by 5% or more (Schedule 1, Part B).
 *
 * @param months how many of the year's months have been invoiced, and so make up the actual volume
 */
public record QuarterlyAdjustment(
        GmcService service,
        LocalDate from,
        int months,
        BigDecimal actualMwh,
        BigDecimal forecastMwh,
        BigDecimal estimateMwh) {
    private static final int PERCENT_DECIMALS = 4;

    /** 1 April, 1 July or 1 October. */
    public static boolean mayStartOn(LocalDate day) {
        return day.get(IsoFields.DAY_OF_QUARTER) == 1 && day.getDayOfYear() != 1;
    }

    /** Unless an estimate is given, we take twelve times the mean of the year's invoiced months. */
    public static QuarterlyAdjustment review(
            Market market, InvoicedMonths invoiced, GmcService service, LocalDate from, @Nullable BigDecimal givenMwh) {
        GmcYear.requireFollowsBudget(market, from);
        List<YearMonth> months = GmcYear.around(market, from).monthsBefore(from).stream()
                .filter(invoiced.months()::contains)
                .toList();
        Disallowed.unless(
                givenMwh != null || !months.isEmpty(),
                Obstacle.EARLIER_STEP_NEEDED,
                "No month of " + from.getYear() + " before " + from
                        + " has been invoiced, so there is no volume to go by.");
        BigDecimal actual =
                invoiced.amountsIn(months).under(GmcYear.chargeOf(service)).quantity();
        BigDecimal estimate = givenMwh != null
                ? givenMwh
                : actual.multiply(BigDecimal.valueOf(Yearly.MONTHS))
                        .divide(BigDecimal.valueOf(months.size()), Decimals.ENERGY, Decimals.ROUNDING);
        return new QuarterlyAdjustment(
                service,
                from,
                months.size(),
                actual.stripTrailingZeros(),
                GmcRates.inForce(market, service, from).mwh(),
                estimate.stripTrailingZeros());
    }

    /** Cut and not rounded, so that what falls short of 5% never reads as 5%. */
    public BigDecimal changePercent() {
        return estimateMwh
                .subtract(forecastMwh)
                .movePointRight(2)
                .divide(forecastMwh, PERCENT_DECIMALS, RoundingMode.DOWN);
    }

    public BigDecimal rateInForce(Market market) {
        return ServiceRate.on(market, service, from);
    }

    /** Empty if Part B allows no change, or there is no volume to divide by. */
    public Optional<BigDecimal> proposedRate(Market market) {
        if (!hasMovedEnough() || estimateMwh.signum() <= 0) {
            return Optional.empty();
        }
        GmcForecast.Costs costs = GmcYear.around(market, from).costsOn(service, from);
        GmcRevision trial = GmcRevision.ofForecasts(List.of(new GmcForecast(from, service, estimateMwh, costs)));
        return Optional.of(rateInForce(trial.appliedTo(market)));
    }

    /** The row that makes the estimate the forecast. Refuses unless Part B allows it. */
    public GmcRevision revisionOf(Market market) {
        Disallowed.unless(
                hasMovedEnough(),
                "The yearly estimate of " + estimateMwh.toPlainString() + " MWh is " + changePercent()
                        + "% from the forecast of " + forecastMwh.toPlainString()
                        + " MWh. A quarterly adjustment needs 5% or more.");
        Disallowed.unless(estimateMwh.signum() > 0, "There has been no volume, so give an estimateMwh.");
        Disallowed.unless(
                market.forecastsUpTo(service, from).stream()
                        .noneMatch(row -> row.from().equals(from)),
                Obstacle.ALREADY_RECORDED,
                "The service already has a row from " + from + ". Change it by an adjustment under 8.4.");
        return GmcRevision.ofForecasts(List.of(new GmcForecast(from, service, estimateMwh, null)));
    }

    private boolean hasMovedEnough() {
        return GmcRates.hasMovedEnough(forecastMwh, estimateMwh);
    }
}
