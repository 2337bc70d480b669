package org.gridsettle.rest.event;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.event.Events;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/events")
@Tag(name = "Events")
public class EventResource {

    /** {@code next} is the cursor to ask with next time. It is absent until there has been an event. */
    @RegisterForReflection
    public record EventBatchJson(
            List<EventJson> items, @Nullable String next) {}

    private final Events events;
    private final Callers callers;

    EventResource(Events events, Callers callers) {
        this.events = events;
        this.callers = callers;
    }

    @GET
    @Operation(operationId = "listEvents", summary = "Read events in order, from a cursor")
    public EventBatchJson list(
            @RestQuery @Nullable String party,
            @RestQuery
                    @Parameter(description = "The last answer's next. Without it, events start from the first.")
                    @Nullable
                    String after,
            @RestQuery
                    @Parameter(description = "How many events to return: 100 by default, and at most 1000.")
                    @Nullable
                    String limit) {
        Paging paging = new Paging(0, Objects.requireNonNullElse(Parse.number("limit", limit), Paging.DEFAULT_LIMIT));
        List<EventJson> items =
                events.after(callers.current(), Parse.party(party), cursor(after), paging.limit()).stream()
                        .map(EventJson::of)
                        .toList();
        return new EventBatchJson(
                items, items.isEmpty() ? after : items.get(items.size() - 1).id());
    }

    private static @Nullable UUID cursor(@Nullable String text) {
        if (text != null && !text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")) {
            throw Declined.malformed("For after, expected an event's id, and found \"" + Fault.printable(text) + "\".");
        }
        return text == null ? null : UUID.fromString(text);
    }
}
