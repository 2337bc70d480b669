package org.gridsettle.rest.proceeding;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridsettle.application.proceeding.Docket;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.Step;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.proceeding.Standing;
import org.gridsettle.rest.access.Keywords;
import org.jspecify.annotations.Nullable;

/**
 * A proceeding. Its figures are in its report.
 *
 * @param subject the year, quarter, month or day that it is for
 * @param next each step that can be taken now, and by whom
 */
@RegisterForReflection
public record ProceedingJson(
        long id,
        @Keywords(Procedure.class) String kind,
        String subject,
        @Nullable String party,
        @Keywords(Standing.class) String status,
        Map<String, String> terms,
        @Nullable LocalDate objectionsUntil,
        List<NextStepJson> next,
        List<ProceedingStepJson> steps) {
    public record NextStepJson(
            @Keywords(Move.class) String step,
            @Keywords(Procedure.Who.class) String by) {}

    public record ProceedingStepJson(
            @Keywords(Move.class) String step,
            String by,
            @Nullable String party,
            Instant at,
            Map<String, String> terms,
            String text) {
        static ProceedingStepJson of(Step step) {
            return new ProceedingStepJson(
                    Keyword.of(step.move()),
                    step.by().name(),
                    Objects.toString(step.party(), null),
                    step.at(),
                    step.terms().values(),
                    step.text());
        }
    }

    /** Describes {@code PageJson<ProceedingJson>}, which an annotation cannot name. */
    public record ProceedingPage(List<ProceedingJson> items, int offset, int limit, long total) {}

    static ProceedingJson of(Docket.Entry entry) {
        Proceeding proceeding = entry.proceeding();
        return new ProceedingJson(
                proceeding.id(),
                Keyword.of(proceeding.procedure()),
                proceeding.subject(),
                Objects.toString(proceeding.party(), null),
                Keyword.of(entry.standing()),
                proceeding.terms().values(),
                proceeding.objectionsUntil().orElse(null),
                proceeding.procedure().rulesFrom(entry.standing()).stream()
                        .map(rule -> new NextStepJson(Keyword.of(rule.move()), Keyword.of(rule.who())))
                        .toList(),
                proceeding.steps().stream().map(ProceedingStepJson::of).toList());
    }
}
