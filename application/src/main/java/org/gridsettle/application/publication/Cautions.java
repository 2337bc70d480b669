package org.gridsettle.application.publication;

import java.time.LocalDate;
import java.util.List;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.dispute.Dispute;
import org.jspecify.annotations.Nullable;

/**
 * What an approver must weigh before publishing a draft.
 *
 * @param undecided the disputes that a final statement would go out without (SABP 4.4.5)
 * @param notCarried the granted disputes whose remedy a final run or a re-run does not have
 * @param disputableThrough for a final run, the last day to dispute one of its preliminary statements, until that is past
 */
public record Cautions(
        List<Dispute> undecided,
        List<Dispute> notCarried,
        List<DoubleCredit> doubleCredits,
        @Nullable LocalDate disputableThrough) {
    static final Cautions NONE = new Cautions(List.of(), List.of(), List.of(), null);

    /** A dispute that an adjustment credits, although its lines change too. */
    public record DoubleCredit(Dispute dispute, List<LineKey> lines) {}
}
