package org.gridsettle.application.event;

import java.util.List;
import java.util.UUID;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Parties;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/** Lets a party poll for its own events, and staff for the market's. */
public final class Events {

    private final EventStore store;

    public Events(EventStore store) {
        this.store = store;
    }

    /**
     * The next events, in order.
     *
     * @param cursor the id of the last event that the caller has, or null to start from the first. It is an id and not a
     *     position, since a restore from an older backup would give that position to another event.
     */
    public List<Event> after(Caller caller, @Nullable PartyId party, @Nullable UUID cursor, int limit) {
        Parties scope = caller.scope(party);
        store.assignPositions();
        long position = cursor == null
                ? 0
                : store.positionOf(cursor)
                        .orElseThrow(() -> Declined.notFound("event " + cursor + ". Start again without a cursor"));
        return store.after(position, scope, limit);
    }
}
