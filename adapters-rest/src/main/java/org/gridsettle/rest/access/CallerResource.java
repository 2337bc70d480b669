package org.gridsettle.rest.access;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;

@Path("/api/v1/me")
@Tag(name = "Caller")
public class CallerResource {
    @RegisterForReflection
    public record CallerJson(
            String name, @Keywords(Caller.Role.class) List<String> roles, List<String> parties) {}

    private final Callers callers;

    CallerResource(Callers callers) {
        this.callers = callers;
    }

    @GET
    @Operation(operationId = "getCaller", summary = "The name, roles and parties that the token gives")
    public CallerJson get() {
        Caller caller = callers.current();
        return new CallerJson(
                caller.actor().name(),
                caller.roles().stream().sorted().map(Keyword::of).toList(),
                caller.parties().stream().sorted().map(PartyId::value).toList());
    }
}
