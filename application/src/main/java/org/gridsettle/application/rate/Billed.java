package org.gridsettle.application.rate;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.List;
import org.gridsettle.application.input.ResultsStore;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Family;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.ratemaking.InvoicedMonths;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.tariff.Calculation;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.trading.DayResults;

/** Reads the months that have been invoiced, and their totals, from the published runs. */
public record Billed(RunStore runs, RunDays days, ResultsStore results) implements InvoicedMonths {
    @Override
    public List<YearMonth> months() {
        return results.months().stream()
                .filter(month -> days.progress(month).isInvoiced())
                .toList();
    }

    @Override
    public List<ChargeTotal> totals(YearMonth month) {
        requireInvoiced(month);
        return runs.outcome(requireNonNull(days.published(month).get(month.atEndOfMonth()))
                        .run())
                .totals();
    }

    @Override
    public List<ChargeTotal> accessCharges(Market market, YearMonth month) {
        List<DaySummary> summaries = days.published(month).values().stream()
                .map(day -> days.outcome(day)
                        .orElseThrow(() -> new Disallowed(
                                Obstacle.INPUT_MISSING,
                                day.date()
                                        + " was stored without its Gross Load. Publish that month's next run first."))
                        .summary())
                .toList();
        return new Calculation(Tariffs.newestEdition(market, month), market, month, date -> DayResults.NONE)
                .only(charge -> charge.family() == Family.ACCESS).monthlyLines(summaries, Inquiry.none()).stream()
                        .map(line -> new ChargeTotal(
                                line.party(), line.chargeType(), line.location(), null, null, line.amount(), false))
                        .toList();
    }

    void requireInvoiced(YearMonth month) {
        Disallowed.unless(
                days.progress(month).isInvoiced(), Obstacle.EARLIER_STEP_NEEDED, month + " has not been invoiced yet.");
    }
}
