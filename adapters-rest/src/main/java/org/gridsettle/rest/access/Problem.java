package org.gridsettle.rest.access;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gridsettle.domain.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem document. A refused input adds its faults. */
@RegisterForReflection
public record Problem(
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
        return new Problem("about:blank", status.getReasonPhrase(), status.getStatusCode(), detail, null, null);
    }

    public static Problem of(Refusal refusal) {
        return new Problem(
                "urn:gridsettle:problem:refused",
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
