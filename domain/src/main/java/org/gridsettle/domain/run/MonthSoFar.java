package org.gridsettle.domain.run;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Estimates;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.rate.RateChange;
import org.gridsettle.domain.tariff.Calculation;
import org.gridsettle.domain.tariff.SettledDay;

/** Takes a run's settled days in order, hands on their lines, and keeps only what its end needs of them. */
final class MonthSoFar {
    private final Calculation calculation;
    private final Plan plan;
    private final Inquiry inquiry;
    private final Engine.Receiver receiver;
    private final SortedMap<LocalDate, DaySummary> summaries = new TreeMap<>();
    private final ChargeTotals totals = new ChargeTotals();
    private Estimates estimates = Estimates.NONE;

    MonthSoFar(Calculation calculation, Plan plan, Inquiry inquiry, Engine.Receiver receiver) {
        this.calculation = calculation;
        this.plan = plan;
        this.inquiry = inquiry;
        this.receiver = receiver;
        plan.kept().values().forEach(this::count);
    }

    /** Does on any thread what needs no other day, and returns the rest, which is to be done in the days' order. */
    Supplier<DayOutcome> prepare(LocalDate date, SettledDay day) {
        DayOutcome outcome = DayOutcome.of(day);
        Runnable handOver = Days.endsMonth(date)
                ? () -> receiver.prepare(date, withMonthly(day.lines()), outcome)
                        .run()
                : receiver.prepare(date, day.lines(), outcome);
        return () -> {
            count(outcome);
            handOver.run();
            return outcome;
        };
    }

    Outcome finish(List<RateChange> rates) {
        Days days = plan.days();
        if (days.endMonth() && plan.kept().containsKey(days.last())) {
            List<Line> own = plan.lastDaysLines().get().stream()
                    .filter(line -> !line.chargeType().isMonthly())
                    .toList();
            receiver.prepare(days.last(), withMonthly(own), null).run();
        }
        return new Outcome(days.month(), rates, totals.sorted(), estimates);
    }

    private void count(DayOutcome day) {
        summaries.put(day.summary().date(), day.summary());
        day.totals().forEach(totals::add);
        estimates = estimates.plus(day.estimates());
    }

    private List<Line> withMonthly(List<Line> ofLastDay) {
        List<Line> monthly = calculation.monthlyLines(List.copyOf(summaries.values()), inquiry);
        monthly.forEach(totals::add);
        return Stream.concat(ofLastDay.stream(), monthly.stream())
                .sorted(Line.ORDER)
                .toList();
    }
}
