package org.gridsettle.application.explanation;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.input.ChangeReport;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunDay;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.run.Runs;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.application.statement.Statements;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.LineChange;
import org.gridsettle.domain.statement.Statement;
import org.jspecify.annotations.Nullable;

/** Sets two versions of a party's lines side by side, with the inputs that changed under them. */
public final class Comparisons {

    /**
     * What differs.
     *
     * @param inputs those that the reader may see
     * @param othersInputs whether some that it may not see changed too
     * @param rules empty if both were settled under the same edition
     */
    public record Comparison(
            PartyId party,
            Money before,
            Money after,
            List<LineChange> lines,
            ChangeReport inputs,
            boolean othersInputs,
            List<RuleChange> rules) {

        public Comparison(
                PartyId party,
                Money before,
                Money after,
                List<LineChange> lines,
                ChangeReport inputs,
                boolean othersInputs) {
            this(party, before, after, lines, inputs, othersInputs, List.of());
        }
    }

    public record OfStatements(Statement from, Statement to, Comparison comparison) {}

    private final Statements statements;
    private final Runs runs;
    private final RunStore runStore;
    private final RunDays days;
    private final LineStore lines;
    private final Inputs inputs;

    public Comparisons(
            Statements statements, Runs runs, RunStore runStore, RunDays days, LineStore lines, Inputs inputs) {
        this.statements = statements;
        this.runs = runs;
        this.runStore = runStore;
        this.days = days;
        this.lines = lines;
        this.inputs = inputs;
    }

    /** By default, the newest version against the one before it. */
    public OfStatements ofStatements(
            Caller caller, PartyId party, LocalDate tradeDate, @Nullable Integer from, @Nullable Integer to) {
        Statement later = statements.heading(caller, party, tradeDate, to);
        Statement earlier =
                statements.heading(caller, party, tradeDate, from == null ? Math.max(1, later.version() - 1) : from);
        Function<Statement, Map<LocalDate, RunDay>> month =
                statement -> days.after(runStore.find(statement.run()).orElseThrow());
        return new OfStatements(
                earlier,
                later,
                compare(party, Days.of(tradeDate), month.apply(earlier), month.apply(later), caller.isStaff()));
    }

    /** A run's days against another run of the month, or else against what was published when it was ordered. */
    public Comparison ofRuns(Caller caller, long id, @Nullable Long with, PartyId party) {
        Run run = runs.finished(caller, id);
        Run other = with == null ? null : runs.finished(caller, with);
        if (other != null && !other.month().equals(run.month())) {
            throw Declined.malformed(
                    "Run " + with + " is of " + other.month() + ", and run " + id + " of " + run.month() + ".");
        }
        return compare(
                party,
                run.order().days(),
                other == null ? days.before(run.order()) : days.after(other),
                days.after(run),
                true);
    }

    private Comparison compare(
            PartyId party, Days shown, Map<LocalDate, RunDay> before, Map<LocalDate, RunDay> after, boolean forStaff) {
        Function<Map<LocalDate, RunDay>, List<Line>> linesOf = month -> shown.dates().stream()
                .map(month::get)
                .filter(Objects::nonNull)
                .flatMap(day -> lines.of(day.run(), party, day.date()).stream())
                .toList();
        List<Line> was = linesOf.apply(before);
        List<Line> is = linesOf.apply(after);
        Set<RuleChange> rules = new LinkedHashSet<>();
        InputChanges changes = new InputChanges(party, inputs.snapshots());
        for (LocalDate date : shown.reach().dates()) {
            RunDay old = before.get(date);
            RunDay now = after.get(date);
            if (old == null || now == null) {
                continue;
            }
            if (!old.edition().equals(now.edition())) {
                rules.add(RuleChange.between(old.edition(), now.edition()));
            }
            if (old.inputVersion() != now.inputVersion()) {
                changes.ofStanding(old, now);
                if (inputs.results()
                        .daysChanged(
                                shown.month(),
                                Math.min(old.inputVersion(), now.inputVersion()),
                                Math.max(old.inputVersion(), now.inputVersion()))
                        .contains(date)) {
                    changes.ofResults(date, old.inputVersion(), now.inputVersion());
                }
            }
        }
        ChangeReport all = changes.all();
        ChangeReport seen = forStaff ? all : changes.own();
        return new Comparison(
                party,
                Money.sum(was, Line::amount),
                Money.sum(is, Line::amount),
                LineChange.between(was, is),
                seen,
                all.total() > seen.total(),
                List.copyOf(rules));
    }
}
