package org.gridsettle.application.explanation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunDay;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.run.DayOutcome;
import org.gridsettle.domain.tariff.Calculation;
import org.gridsettle.domain.tariff.EditionId;
import org.gridsettle.domain.tariff.HourlyTotals;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.trading.DayResults;
import org.jspecify.annotations.Nullable;

/** Settles some of a run's lines again, with no more of the market than their calculators declare. */
final class Recalculation {
    private final Run run;
    private final RunDays days;
    private final Inputs inputs;
    private final KeptTotals kept;
    private final Inquiry inquiry;
    private final LongFunction<Snapshot> snapshots;

    Recalculation(Run run, RunDays days, Inputs inputs, KeptTotals kept, Inquiry inquiry) {
        this.kept = kept;
        this.run = run;
        this.days = days;
        this.inputs = inputs;
        this.inquiry = inquiry;
        snapshots = inputs.snapshots();
    }

    /** Lines among which are the twins of the stored ones. */
    List<Line> lines(Explanations.Question question, List<Line> stored) {
        List<Line> settled = new ArrayList<>();
        Set<LineKey> ofDay = stored.stream()
                .filter(line -> !line.chargeType().isMonthly())
                .map(Line::key)
                .collect(Collectors.toSet());
        if (!ofDay.isEmpty()) {
            settled.addAll(ofDay(question.party(), question.tradeDate(), ofDay));
        }
        Set<ChargeType> monthly = stored.stream()
                .map(Line::chargeType)
                .filter(ChargeType::isMonthly)
                .collect(Collectors.toSet());
        if (!monthly.isEmpty()) {
            settled.addAll(ofMonth(monthly, question.unfoldedDay()));
        }
        return settled;
    }

    private List<Line> ofDay(PartyId party, LocalDate date, Set<LineKey> wanted) {
        long version = run.order().inputVersion();
        TradingDay day = snapshots.apply(version).market().settings().time().day(date);
        Calculation.Source source = new Calculation.Source() {
            @Override
            public DayResults fetch(ResultTable table, Set<String> subjects) {
                return inputs.results().at(version, day, subjects, table);
            }

            @Override
            public HourlyTotals totals(String name, Supplier<HourlyTotals> workOut) {
                return kept.of(run, date, name, workOut);
            }
        };
        return under(run.order().edition(), version).excerptFrom(source, date, party, wanted, inquiry);
    }

    /** The month's other days may be another run's, and under another edition. */
    private List<Line> ofMonth(Set<ChargeType> charges, @Nullable LocalDate unfolded) {
        List<DaySummary> summaries = days.after(run).values().stream()
                .map(day -> day.date().equals(unfolded)
                        ? summaryOf(day, inquiry)
                        : days.outcome(day).map(DayOutcome::summary).orElseGet(() -> summaryOf(day, Inquiry.none())))
                .toList();
        return under(run.order().edition(), run.order().inputVersion())
                .only(charges::contains)
                .monthlyLines(summaries, inquiry);
    }

    private DaySummary summaryOf(RunDay day, Inquiry into) {
        return under(day.edition(), day.inputVersion())
                .only(ChargeType::isMonthly)
                .day(day.date(), into)
                .summary();
    }

    private Calculation under(EditionId edition, long inputVersion) {
        Snapshot then = snapshots.apply(inputVersion);
        return new Calculation(Tariffs.edition(edition), then.market(), run.month(), then.results());
    }
}
