package org.gridsettle.rest.run;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.publication.Cautions;
import org.gridsettle.application.publication.Reviews;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Keywords;
import org.jspecify.annotations.Nullable;

/**
 * A run's state, with what an approver needs in order to judge it.
 *
 * @param recomputed the days that it settled, and did not keep as they were
 * @param undecidedDisputes those that its final statements would go out without
 * @param disputesNotCarried those that are granted, and whose remedy it lacks
 * @param disputableThrough the last day to dispute its preliminary statements, for a final run, until that is past
 * @param reproduced for a repetition, whether every line came out the same
 * @param unitWarnings for a draft, the readings and prices that are probably in another unit
 */
@RegisterForReflection
public record ReportJson(
        @JsonUnwrapped RunJson run,
        long latestInputVersion,
        @Nullable OutcomeJson outcome,
        List<LocalDate> recomputed,
        List<EffectJson> effects,
        List<AwaitingJson> awaitingApproval,
        List<Long> undecidedDisputes,
        List<Long> disputesNotCarried,
        List<DoubleCreditJson> doubleCredits,
        @Nullable LocalDate disputableThrough,
        @Nullable Boolean reproduced,
        List<String> unitWarnings) {
    /** An entry with no rows is the withdrawal of its key. */
    @RegisterForReflection
    public record AwaitingJson(
            @Keywords(StandingEntry.Sensitive.class) String kind,
            @Keywords(value = Table.class, growing = true) String table,
            List<String> key,
            long inputVersion,
            List<Map<String, String>> rows) {}

    /** A party's statements for the run's days, before it and after, and what a draft would invoice. */
    public record EffectJson(
            String party,
            Decimal before,
            Decimal after,
            Decimal change,
            @Nullable Decimal toInvoice) {}

    /** A dispute that an adjustment credits, although these of its lines change too. */
    public record DoubleCreditJson(long dispute, Decimal credited, List<String> lines) {}

    static ReportJson of(Reviews.Review review) {
        Cautions cautions = review.cautions();
        return new ReportJson(
                RunJson.of(review.run()),
                review.latestInputVersion(),
                review.outcome() == null ? null : OutcomeJson.of(review.outcome()),
                review.recomputed(),
                review.effects().stream().map(ReportJson::of).toList(),
                review.awaitingApproval().stream().map(ReportJson::of).toList(),
                cautions.undecided().stream().map(Dispute::id).toList(),
                cautions.notCarried().stream().map(Dispute::id).toList(),
                cautions.doubleCredits().stream().map(ReportJson::of).toList(),
                cautions.disputableThrough(),
                review.reproduced(),
                review.unitWarnings());
    }

    private static EffectJson of(Reviews.Effect effect) {
        return new EffectJson(
                effect.party().value(),
                Decimal.of(effect.before()),
                Decimal.of(effect.after()),
                Decimal.of(effect.after().minus(effect.before())),
                Decimal.orNull(effect.toInvoice()));
    }

    private static AwaitingJson of(StandingEntry entry) {
        return new AwaitingJson(
                Keyword.of(entry.sensitivity().orElseThrow()),
                Keyword.of(entry.table()),
                entry.keyParts(),
                entry.version(),
                entry.rows().stream().map(StandingRow::byHeader).toList());
    }

    private static DoubleCreditJson of(Cautions.DoubleCredit credit) {
        return new DoubleCreditJson(
                credit.dispute().id(),
                Decimal.of(credit.dispute().credited()),
                credit.lines().stream().map(LineKey::toString).toList());
    }
}
