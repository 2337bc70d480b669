package org.gridsettle.application.verification;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunDay;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.statement.LineFilter;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.run.DayOutcome;
import org.gridsettle.domain.run.Engine;
import org.gridsettle.domain.run.Outcome;
import org.gridsettle.domain.run.Plan;
import org.gridsettle.domain.statement.LineChange;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.jspecify.annotations.Nullable;

/** For an operator, who holds the database's own password. It changes nothing. */
public record Verification(
        List<Audit> audits,
        RunStore runs,
        RunDays days,
        LineStore lines,
        Inputs inputs,
        Engine engine,
        String productVersion) {
    /** A check that the store makes of itself. */
    public interface Audit {
        /** Each fault starts with its table and its row's key. Returns what was checked, in words. */
        String check(Consumer<String> faults);
    }

    public void run(Consumer<String> checked, Consumer<String> faults) {
        run(checked, faults, doing -> {});
    }

    /** The same, and says in words what it is doing each time that it moves on. */
    public void run(Consumer<String> checked, Consumer<String> faults, Consumer<String> progress) {
        List<String> audited = new ArrayList<>();
        for (Audit audit : audits) {
            progress.accept("Checking the stored records: part " + (audited.size() + 1) + " of " + audits.size());
            audited.add(audit.check(faults));
        }
        audited.stream().sorted().forEach(checked);
        List<Run> published = Page.all(paging -> runs.list(null, null, paging))
                .filter(run -> run.status() == Run.Status.PUBLISHED)
                .distinct()
                .toList();
        for (int i = 0; i < published.size(); i++) {
            Run run = published.get(i);
            String doing = "Settling again: run " + (i + 1) + " of " + published.size();
            progress.accept(doing);
            String release = run.productVersion().equals(productVersion)
                    ? ""
                    : "; release " + run.productVersion() + " settled it";
            try {
                recompute(run, fault -> faults.accept(fault + release), date -> progress.accept(doing + ", " + date));
            } catch (RuntimeException unreadable) {
                faults.accept("run (" + run.id() + ") cannot be settled again: " + unreadable.getMessage() + release);
            }
        }
        checked.accept("Runs: " + published.size() + " published, each settled again from its inputs");
    }

    /** The month's other days count as they were stored, since their own runs check them. */
    private void recompute(Run run, Consumer<String> faults, Consumer<LocalDate> reached) {
        Days own = run.order().days();
        Map<LocalDate, RunDay> parts = days.of(run.id());
        Map<LocalDate, DayOutcome> others = new HashMap<>();
        days.before(run.order()).values().stream()
                .filter(day -> own.endMonth() && !own.include(day.date()))
                .forEach(day -> others.put(day.date(), days.outcome(day).orElseThrow()));
        Snapshot then = inputs.at(run.order().inputVersion());
        Outcome outcome = engine.settle(
                Tariffs.edition(run.order().edition()),
                then.market(),
                new Plan(own, others, List::of),
                then.results(),
                Inquiry.none(),
                (date, settled, ofDay) -> {
                    reached.accept(date);
                    RunDay part = parts.get(date);
                    if (part == null) {
                        faults.accept("run_part (" + run.id() + ", " + date + ") is absent");
                        return;
                    }
                    List<Line> stored = lines.ofRun(run.id(), LineFilter.of(Parties.oneOrAll(null), null, date, null))
                            .all()
                            .toList();
                    (stored.equals(settled) ? List.<LineChange>of() : LineChange.between(stored, settled))
                            .stream()
                                    .collect(Collectors.toMap(
                                            change -> change.line().party(),
                                            change -> change,
                                            (first, later) -> first,
                                            TreeMap::new))
                                    .forEach((party, change) -> faults.accept(
                                            "run_day (" + part.linesIn() + ", " + date + ", " + party + "): "
                                                    + change.line().key() + " is stored as " + inWords(change.before())
                                                    + ", and its inputs give " + inWords(change.after())));
                    if (days.outcome(part)
                            .filter(kept -> !Set.copyOf(kept.summary().entries())
                                    .equals(Set.copyOf(
                                            requireNonNull(ofDay).summary().entries())))
                            .isPresent()) {
                        faults.accept(
                                "run_summary (" + part.settledBy() + ", " + date + ") is not what its inputs give");
                    }
                });
        if (!amountsOf(outcome).equals(amountsOf(runs.outcome(run.id())))) {
            faults.accept("run_total (" + run.id() + ") is not what its inputs give");
        }
    }

    private static List<List<Object>> amountsOf(Outcome outcome) {
        return outcome.totals().stream()
                .map(total -> List.<Object>of(total.party(), total.chargeType(), total.location(), total.amount()))
                .toList();
    }

    private static String inWords(@Nullable Line line) {
        return line == null
                ? "no line"
                : line.amount()
                        + (line.quantity() == null
                                ? ""
                                : " for " + line.quantity().toPlainString() + " MWh");
    }
}
