package org.gridsettle.application.publication;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.dispute.DisputeStore;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunDay;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.statement.LineFilter;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.dispute.Dispute;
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

    Cautions of(Run run, LocalDate today) {
        Days own = run.order().days();
        Stage stage = run.order().stage();
        List<Dispute> all = disputes.bearingOn(own);
        List<Dispute> undecided = all.stream()
                .filter(dispute -> stage == Stage.FINAL
                        && dispute.status().isUndecided()
                        && own.include(dispute.claim().tradeDate()))
                .toList();
        // What a preliminary statement lacks, its final one will have.
        List<Dispute> notCarried = all.stream()
                .filter(dispute ->
                        stage != Stage.PRELIMINARY && (dispute.awaitsRemedy() || predatesRemedy(run, dispute)))
                .toList();
        List<Cautions.DoubleCredit> doubleCredits = all.stream()
                .filter(dispute -> !dispute.credited().isZero())
                .map(dispute -> new Cautions.DoubleCredit(dispute, creditedTwice(run, dispute)))
                .filter(credit -> !credit.lines().isEmpty())
                .toList();
        LocalDate disputable = statements.preliminaryDates(run.month()).entrySet().stream()
                .filter(day -> stage == Stage.FINAL && own.include(day.getKey()))
                .map(day -> day.getValue().deadline())
                .filter(deadline -> !deadline.isBefore(today))
                .max(Comparator.naturalOrder())
                .orElse(null);
        return new Cautions(undecided, notCarried, doubleCredits, disputable);
    }

    /** Whether a remedy for one of its days was entered after the run began. */
    static boolean predatesRemedy(Run run, Dispute dispute) {
        return dispute.remedies().stream()
                .anyMatch(remedy -> run.order().days().include(remedy.tradeDate())
                        && remedy.inputVersion() > run.order().inputVersion());
    }

    /** The disputed lines that have moved, if this run is the one to move them or to bring in a credit. */
    private List<LineKey> creditedTwice(Run run, Dispute dispute) {
        Claim claim = dispute.claim();
        Map<LocalDate, RunDay> before = days.before(run.order());
        boolean bringsCredit = dispute.remedies().stream()
                .filter(remedy -> run.order().days().include(remedy.tradeDate())
                        && remedy.inputVersion() <= run.order().inputVersion())
                .anyMatch(remedy -> !before.containsKey(remedy.tradeDate())
                        || before.get(remedy.tradeDate()).inputVersion() < remedy.inputVersion());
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
                .filter(key -> bringsCredit || moving.contains(key))
                .toList();
    }
}
