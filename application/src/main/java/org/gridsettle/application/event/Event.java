package org.gridsettle.application.event;

import java.time.Instant;
import java.util.UUID;
import org.gridsettle.application.access.Caller.Role;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/**
 * Something that one party, or one role of the staff, is to hear of. It leaves the service, so its text holds no bank
 * account's number and nothing that a user wrote freely.
 *
 * @param reference what it is about: a month, an invoice's number, a record's id, a year or a date. It may be empty.
 */
public record Event(
        UUID id,
        EventType type,
        Instant occurredAt,
        @Nullable PartyId party,
        @Nullable Role role,
        String reference,
        String text) {

    public Event {
        if ((party == null) == (role == null)) {
            throw new IllegalArgumentException("an event is for either a party or a role");
        }
    }
}
