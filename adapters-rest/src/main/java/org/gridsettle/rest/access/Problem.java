package org.gridsettle.rest.access;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridsettle.domain.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem document. A refused input adds its faults. */
@RegisterForReflection
public record Problem(
        @Schema(
                description =
                        "What kind of problem it is. The manual lists the types, and a later release may add some.")
        String type,

        String title,
        int status,
        String detail,
        @Nullable List<FaultJson> faults,
        @Nullable Boolean moreFaults) {
    public static final String MEDIA_TYPE = "application/problem+json";

    private static final int UNPROCESSABLE = 422;

    @RegisterForReflection
    public record FaultJson(
            @Nullable String file,
            @Nullable Long line,
            @Nullable String column,
            @Nullable String value,
            String cause,
            String message) {}

    static Problem of(Response.StatusType status, String detail) {
        return of(status, ProblemTypes.ofStatus(status.getStatusCode()), detail);
    }

    static Problem of(Response.StatusType status, String type, String detail) {
        return new Problem(type, status.getReasonPhrase(), status.getStatusCode(), detail, null, null);
    }

    public static Problem of(Refusal refusal) {
        return new Problem(
                ProblemTypes.ofStatus(UNPROCESSABLE),
                "The input is refused",
                UNPROCESSABLE,
                "It has " + refusal.headline() + ".",
                refusal.faults().stream()
                        .map(fault -> new FaultJson(
                                fault.file(),
                                fault.line(),
                                fault.column(),
                                fault.value(),
                                fault.cause(),
                                fault.message()))
                        .toList(),
                refusal.hasMore());
    }

    Response.ResponseBuilder response() {
        return Response.status(status).type(MEDIA_TYPE).entity(this);
    }
}
