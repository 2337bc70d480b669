package org.gridsettle.application.estimate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.estimate.Estimate;
import org.gridsettle.domain.estimate.Finding;
import org.gridsettle.domain.estimate.Inspection;
import org.gridsettle.domain.estimate.UsualLevels;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.tariff.Calculation;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.trading.DayResults;

/**
 * Reports to staff whether days are ready to be settled: what is missing, estimated or unusual in the newest inputs.
 */
public final class Readiness {
    public record Report(long inputVersion, Days days, List<Finding> findings) {
        public boolean isReady() {
            return findings.stream().noneMatch(Finding::stopsRun);
        }
    }

    private final Inputs inputs;
    private final EstimateStore estimates;

    public Readiness(Inputs inputs, EstimateStore estimates) {
        this.inputs = inputs;
        this.estimates = estimates;
    }

    public Report of(Caller caller, Days days) {
        caller.requireStaff();
        return of(caller, days, inputs.versions().latest(), () -> {});
    }

    /** The same for one version of the inputs, with a call after each day. */
    public Report of(Caller caller, Days days, long inputVersion, Runnable dayDone) {
        caller.requireStaff();
        Snapshot then = inputs.at(inputVersion);
        return new Report(inputVersion, days, findings(then.market(), then.results(), days, estimates::on, dayDone));
    }

    /** Of any inputs, stored or not. */
    public static List<Finding> findings(
            Market market, Function<LocalDate, DayResults> byDay, Days days, Function<LocalDate, List<Estimate>> made) {
        return findings(market, byDay, days, made, () -> {});
    }

    private static List<Finding> findings(
            Market market,
            Function<LocalDate, DayResults> byDay,
            Days days,
            Function<LocalDate, List<Estimate>> made,
            Runnable dayDone) {
        Faults ofRates = new Faults();
        ofRates.attempt(() ->
                new Calculation(Tariffs.newestEdition(market, days.month()), market, days.month(), byDay).rates());
        List<Finding> findings = new ArrayList<>();
        ofRates.listed().forEach(fault -> findings.add(Finding.of(days.first(), fault)));
        MarketTime time = market.settings().time();
        UsualLevels usual = new UsualLevels();
        days.first()
                .minusDays(UsualLevels.DAYS_BEFORE)
                .datesUntil(days.first())
                .forEach(date -> usual.add(byDay.apply(date), time.on(date).intervalMinutes()));
        for (LocalDate date : days.dates()) {
            DayResults results = byDay.apply(date);
            usual.add(results, time.on(date).intervalMinutes());
            findings.addAll(Inspection.of(
                    market, date, other -> other.equals(date) ? results : byDay.apply(other), usual, made.apply(date)));
            dayDone.run();
        }
        return findings;
    }
}
