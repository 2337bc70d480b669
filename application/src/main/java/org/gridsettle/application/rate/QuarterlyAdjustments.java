package org.gridsettle.application.rate;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.proceeding.Matter;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.ProceedingForms;
import org.gridsettle.application.proceeding.Request;
import org.gridsettle.application.proceeding.SheetLayout;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.ratemaking.gmc.GmcRevision;
import org.gridsettle.domain.ratemaking.gmc.QuarterlyAdjustment;
import org.gridsettle.domain.report.Report;
import org.gridsettle.domain.report.Sheet;
import org.jspecify.annotations.Nullable;

/** The quarterly review, and the proceeding that makes a {@link QuarterlyAdjustment} (Schedule 1, Part B). */
public record QuarterlyAdjustments(RateRecords records) implements Matter {
    private static final String ESTIMATE = "estimateMwh";

    /** Each service's volumes, and the rate that a new forecast from a quarter's first day would give. */
    public Report review(Caller caller, LocalDate from) {
        caller.requireStaff();
        Market market = records.market();
        return new Report(
                market.settings().name(),
                "Quarterly review of the Grid Management Charge, " + from,
                List.of(),
                List.of(layoutIn(market)
                        .write(GmcService.each(service -> review(market, service, from, null))
                                .values())),
                List.of("The estimate is twelve times the mean of the months that have been invoiced."));
    }

    @Override
    public Form form(Move move) {
        return ProceedingForms.of(Procedure.QUARTERLY_ADJUSTMENT, move);
    }

    @Override
    public Opening open(Request request) {
        Terms terms = request.terms();
        LocalDate from = terms.date("from");
        GmcService service = terms.choice("service", EnumSet.allOf(GmcService.class));
        Market market = records.market();
        QuarterlyAdjustment adjustment =
                review(market, service, from, terms.has(ESTIMATE) ? terms.mwh(ESTIMATE) : null);
        records.billed().requireOpen(from);
        GmcRevision revision = adjustment.revisionOf(market);
        return new Opening(
                from.toString(),
                null,
                List.of(layoutIn(market).write(List.of(adjustment)), GmcSheets.RATES.write(revision.ratesIn(market))));
    }

    @Override
    public List<Sheet> enact(Proceeding proceeding) {
        requireCurrent(proceeding, records.proceedings());
        records.enter(
                proceeding,
                GmcRevision.ofForecasts(GmcSheets.readForecasts(GmcSheets.RATES, records.sheetsOf(proceeding))));
        return List.of();
    }

    private QuarterlyAdjustment review(
            Market market, GmcService service, LocalDate from, @Nullable BigDecimal givenMwh) {
        if (!QuarterlyAdjustment.mayStartOn(from)) {
            throw Declined.malformed("For from, expected 1 April, 1 July or 1 October, and found " + from + ".");
        }
        return QuarterlyAdjustment.review(market, records.billed(), service, from, givenMwh);
    }

    private static SheetLayout<QuarterlyAdjustment> layoutIn(Market market) {
        return SheetLayout.<QuarterlyAdjustment>named("review", "Volumes against the forecast")
                .column(GmcSheets.SERVICE, QuarterlyAdjustment::service)
                .column("months", review -> BigDecimal.valueOf(review.months()))
                .column("actual_mwh", QuarterlyAdjustment::actualMwh)
                .column(GmcSheets.FORECAST_MWH, QuarterlyAdjustment::forecastMwh)
                .column("estimate_mwh", QuarterlyAdjustment::estimateMwh)
                .column("change_percent", QuarterlyAdjustment::changePercent)
                .column(GmcSheets.RATE, review -> review.rateInForce(market))
                .column("proposed_rate", review -> review.proposedRate(market).orElse(null));
    }
}
