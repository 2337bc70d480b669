package org.gridsettle.rest.rerun;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.gridsettle.application.rerun.RerunRequest;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.jspecify.annotations.Nullable;

/**
 * A request for a re-run.
 *
 * @param party absent where staff proposed it
 * @param run the published re-run that carried it out
 */
@RegisterForReflection
public record RerunJson(
        long id,
        String month,
        @Nullable String party,
        @Keywords(RerunRequest.Status.class) String status,

        String askedBy,
        Instant askedAt,
        String reasons,
        @Nullable String decidedBy,
        @Nullable Instant decidedAt,
        @Nullable String decisionReasons,
        @Nullable Long run) {
    /** Describes {@code PageJson<RerunJson>}, which an annotation cannot name. */
    public record RerunPage(List<RerunJson> items, int offset, int limit, long total) {}

    static RerunJson of(RerunRequest request) {
        Optional<RerunRequest.Decision> decision = Optional.ofNullable(request.decision());
        return new RerunJson(
                request.id(),
                request.month().toString(),
                request.party() == null ? null : request.party().value(),
                Keyword.of(request.status()),
                request.by().name(),
                request.at(),
                request.reasons(),
                decision.map(made -> made.by().name()).orElse(null),
                decision.map(RerunRequest.Decision::at).orElse(null),
                decision.map(RerunRequest.Decision::reasons).orElse(null),
                request.carriedOutBy());
    }

    static Response created(RerunRequest request) {
        return Format.created("/rerun-requests/" + request.id(), of(request));
    }
}
