package org.gridsettle.application.publication;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.dispute.DisputeStore;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunDay;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.statement.LineFilter;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.dispute.DisputeEvent;
import org.gridsettle.domain.statement.LineChange;
import org.gridsettle.domain.statement.Stage;

/** Finds the disputes that bear on a draft. */
public final class DisputeCheck {
    private final DisputeStore disputes;
    private final StatementStore statements;
    private final LineStore lines;
    private final RunDays days;

    public DisputeCheck(DisputeStore disputes, StatementStore statements, LineStore lines, RunDays days) {
        this.disputes = disputes;
        this.statements = statements;
        this.lines = lines;
        this.days = days;
    }

    Cautions of(Run run, Snapshot inputs, LocalDate today) {
        Days own = run.order().days();
        List<Cautions.DoubleCredit> doubleCredits = disputes.adjusted(own).stream()
                .filter(dispute -> isCredited(dispute, inputs))
                .map(dispute -> new Cautions.DoubleCredit(dispute, creditedTwice(run, dispute)))
                .filter(credit -> !credit.lines().isEmpty())
                .toList();
        if (run.order().stage() != Stage.FINAL) {
            return new Cautions(List.of(), List.of(), doubleCredits, null);
        }
        LocalDate disputable = statements.preliminaryDates(run.month()).entrySet().stream()
                .filter(day -> own.include(day.getKey()))
                .map(day -> day.getValue().deadline())
                .filter(deadline -> !deadline.isBefore(today))
                .max(Comparator.naturalOrder())
                .orElse(null);
        List<Dispute> all = disputes.of(own);
        return new Cautions(
                all.stream().filter(dispute -> dispute.status().isUndecided()).toList(),
                all.stream().filter(dispute -> lacksRemedy(run, dispute)).toList(),
                doubleCredits,
                disputable);
    }

    private static boolean lacksRemedy(Run run, Dispute dispute) {
        return dispute.awaitsRemedy()
                || dispute.remedy()
                        .map(DisputeEvent::remedy)
                        .filter(remedy -> remedy.inputVersion() > run.order().inputVersion())
                        .isPresent();
    }

    private static boolean isCredited(Dispute dispute, Snapshot inputs) {
        return inputs.entries().stream()
                .filter(entry ->
                        entry.table() == Table.ADJUSTMENTS && entry.key().equals(dispute.adjustmentId()))
                .flatMap(entry -> entry.rows().stream())
                .anyMatch(row -> new BigDecimal(row.get(Column.AMOUNT)).signum() != 0);
    }

    /** The disputed lines that have moved, if this run is the one to move them or to bring in the adjustment. */
    private List<LineKey> creditedTwice(Run run, Dispute dispute) {
        Claim claim = dispute.claim();
        DisputeEvent.Remedy remedy =
                requireNonNull(dispute.remedy().orElseThrow().remedy());
        RunDay credited = days.before(run.order()).get(remedy.tradeDate());
        boolean bringsAdjustment = run.order().days().include(remedy.tradeDate())
                && (credited == null || credited.inputVersion() < remedy.inputVersion());
        List<Line> published = lines.published(
                        LineFilter.of(Parties.oneOrAll(claim.party()), null, claim.tradeDate(), null))
                .all()
                .toList();
        List<Line> next = run.order().days().include(claim.tradeDate())
                ? lines.of(run.id(), claim.party(), claim.tradeDate())
                : published;
        Set<LineKey> moving = LineChange.between(published, next).stream()
                .filter(change -> !change.difference().isZero())
                .map(change -> change.line().key())
                .collect(Collectors.toSet());
        return claim.changedIn(next).stream()
                .filter(key -> bringsAdjustment || moving.contains(key))
                .toList();
    }
}
