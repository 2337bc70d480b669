package org.gridsettle.domain.charge;

import static org.gridsettle.domain.charge.Determinant.DEMAND;
import static org.gridsettle.domain.charge.Determinant.MEASURED_DEMAND;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.rate.AccessRates;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.trading.DayResults;

/** One trading day, settled: its hourly and daily lines, and what the month needs of it. */
public record DaySettlement(List<Line> lines, DaySummary summary, Estimates estimates) {

    /** In order: neutrality needs all the hourly lines. */
    private static final List<Consumer<Day>> FAMILIES = List.of(
            ImbalanceEnergy::settle,
            AncillaryServices::settle,
            Congestion::settle,
            Wheeling::settle,
            VoltageSupport::settleHours,
            BlackStart::settle,
            DailyCharges::settle,
            GridOperations::summarise,
            GridManagementCharge::summarise,
            AccessCharges::summarise,
            MinimumLoadCosts::summarise);

    public static DaySettlement of(
            Market market, LocalDate date, DayResults results, MonthWeights month, Inquiry inquiry) {
        TradingDay time = market.settings().time().day(date);
        Quantities quantities = new Quantities(market, time, results);
        Faults faults = new Faults();
        Day day = new Day(
                market,
                time,
                results,
                quantities,
                new Prices(time, results, faults),
                new Weights(quantities.demand(), month::demand),
                new Weights(quantities.measuredDemand(), month::measuredDemand),
                AccessRates.on(market, date),
                new Lines(date, inquiry),
                new DaySummary(date, inquiry));

        FAMILIES.forEach(family -> faults.attempt(() -> family.accept(day)));
        faults.refuseIfAny();

        day.summary().add(DEMAND, day.demand().energy());
        day.summary().add(MEASURED_DEMAND, day.measuredDemand().energy());
        day.summary().close();
        return new DaySettlement(day.lines().sorted(), day.summary(), quantities.estimates());
    }
}
