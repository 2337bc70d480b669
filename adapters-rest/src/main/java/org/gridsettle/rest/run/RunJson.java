package org.gridsettle.rest.run;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.gridsettle.application.run.Run;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.Problem;
import org.gridsettle.rest.access.RejectionJson;
import org.jspecify.annotations.Nullable;

/**
 * A run's state.
 *
 * @param refusal why its input could not be settled
 * @param rejection why an approver sent it back, which leaves it superseded
 */
@RegisterForReflection
public record RunJson(
        long id,
        String month,
        @Keywords(Stage.class) String stage,
        LocalDate from,
        LocalDate through,
        @Nullable Long rerunRequest,
        @Nullable Long repeats,
        @Keywords(Run.Status.class) String status,

        int daysSettled,
        int days,
        long inputVersion,
        String productVersion,
        String tariff,
        int edition,
        String startedBy,
        Instant startedAt,
        @Nullable Instant endedAt,
        @Nullable Problem refusal,
        @Nullable String publishedBy,
        @Nullable Instant publishedAt,
        @Nullable RejectionJson rejection) {

    /** Describes {@code PageJson<RunJson>}, which an annotation cannot name. */
    public record RunPage(List<RunJson> items, int offset, int limit, long total) {}

    static final String CSV_HEADER =
            "id,month,status,input_version,started_by,started_at,ended_at,published_by,published_at,stage,from,through";

    List<?> cells() {
        return Arrays.asList(
                id,
                month,
                status,
                inputVersion,
                startedBy,
                startedAt,
                endedAt,
                publishedBy,
                publishedAt,
                stage,
                from,
                through);
    }

    static RunJson of(Run run) {
        Run.Order order = run.order();
        Run.Publication publication = run.publication();
        return new RunJson(
                run.id(),
                run.month().toString(),
                Keyword.of(order.stage()),
                order.days().first(),
                order.days().last(),
                order.rerunRequest(),
                order.repeats(),
                Keyword.of(run.status()),
                run.daysSettled(),
                order.days().dates().size(),
                order.inputVersion(),
                run.productVersion(),
                order.edition().tariff(),
                order.edition().number(),
                run.startedBy().name(),
                run.startedAt(),
                run.endedAt(),
                run.refusal() == null ? null : Problem.of(run.refusal()),
                publication == null ? null : publication.by().name(),
                publication == null ? null : publication.at(),
                RejectionJson.orNull(run.rejection()));
    }
}
