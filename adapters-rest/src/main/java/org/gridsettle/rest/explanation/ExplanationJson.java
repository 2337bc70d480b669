package org.gridsettle.rest.explanation;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.LocalDate;
import java.util.List;
import org.gridsettle.application.explanation.Explanations;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.explanation.Explanation;
import org.gridsettle.domain.explanation.Omission;
import org.gridsettle.domain.explanation.Operation;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.statement.LineJson;
import org.jspecify.annotations.Nullable;

/**
 * A line with its working.
 *
 * @param section of the tariff; empty where the excerpts have none
 * @param basis whether the tariff states the rule, or it is our assumption
 * @param edition of the tariff's rules, under which the line was settled and is explained
 * @param withheld says so, if any value in the working is withheld from this reader
 */
@RegisterForReflection
public record ExplanationJson(
        LineJson line,
        String title,
        @Nullable String code,
        String section,
        @Keywords(Charge.Basis.class) String basis,

        String formula,
        String tariff,
        int edition,
        @Nullable String withheld,
        StepJson working) {
    /**
     * One step: its value is its operation on its operands, in their order.
     *
     * @param value a decimal, or a decimal over a whole number such as {@code 0.5/3}; absent where it is withheld
     * @param parties how many make up a market total, for staff
     * @param day set on a daily total, whose working is unfolded by asking for that day
     */
    public record StepJson(
            @Nullable String name,
            @Nullable String value,
            @Keywords(Operation.class) String operation,
            @Nullable Boolean estimated,
            @Nullable Integer parties,
            @Nullable LocalDate day,
            @Keywords(Omission.class) @Nullable String omission,
            @Nullable String note,
            @Nullable List<StepJson> operands) {
        public static StepJson of(Explanation step) {
            Omission omission = step.omission();
            return new StepJson(
                    step.name().isEmpty() ? null : step.name(),
                    step.value() == null ? null : step.value().toString(),
                    Keyword.of(step.operation()),
                    step.estimated() ? true : null,
                    step.parties() == 0 ? null : step.parties(),
                    step.day(),
                    omission == null ? null : Keyword.of(omission),
                    omission == null ? null : omission.sentence(),
                    step.operands().isEmpty()
                            ? null
                            : step.operands().stream().map(StepJson::of).toList());
        }
    }

    static ExplanationJson of(Explanations.Explained explained) {
        ChargeType charge = explained.line().chargeType();
        String withheld = explained.working().withholdsAny()
                ? "This line rests on a market total that fewer than three parties make up. That total is withheld, with whatever would give it away, so only the ISO's staff can recompute the amount in full."
                : null;
        return new ExplanationJson(
                LineJson.of(explained.line()),
                charge.title(),
                LineJson.codeOf(charge),
                charge.section(),
                Keyword.of(charge.basis()),
                explained.formula(),
                explained.edition().tariff(),
                explained.edition().number(),
                withheld,
                StepJson.of(explained.working()));
    }
}
