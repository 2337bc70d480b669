package org.gridsettle.rest.event;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.Objects;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.event.Event;
import org.gridsettle.application.event.EventType;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Keywords;
import org.jspecify.annotations.Nullable;

/** An event, as a webhook's body and as an item of {@code /events}. Its form is the one that Standard Webhooks advises. */
@RegisterForReflection
public record EventJson(
        String id,
        @Keywords(value = EventType.class, growing = true) String type,
        Instant timestamp,
        EventDataJson data) {

    /** It is for a party, or for a role of the staff. {@code href} is where to read what it is about. */
    @RegisterForReflection
    public record EventDataJson(
            @Nullable String party,
            @Keywords(Caller.Role.class) @Nullable String role,
            String reference,
            String text,
            String href) {}

    static EventJson of(Event event) {
        Caller.Role role = event.role();
        return new EventJson(
                event.id().toString(),
                Keyword.of(event.type()),
                event.occurredAt(),
                new EventDataJson(
                        Objects.toString(event.party(), null),
                        role == null ? null : Keyword.of(role),
                        event.reference(),
                        event.text(),
                        EventLinks.inApi(event)));
    }
}
