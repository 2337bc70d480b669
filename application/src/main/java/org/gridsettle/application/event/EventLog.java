package org.gridsettle.application.event;

import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.gridsettle.application.access.Caller;
import org.gridsettle.domain.market.PartyId;

/** Records events in the transaction that is under way. Its users have already checked their caller. */
public final class EventLog {

    private final EventStore store;
    private final Clock clock;

    public EventLog(EventStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    public void addAll(List<Event> events) {
        store.add(events, List.of());
    }

    /** Of a change in who hears from the ISO, which goes to those who no longer do as well. */
    public void tellParty(PartyId party, EventType type, String text, List<String> formerContacts) {
        store.add(List.of(new Event(UUID.randomUUID(), type, clock.instant(), party, null, "", text)), formerContacts);
    }

    /** A role gets one event of a type for one occasion, however often this is called. */
    public void tellStaff(Caller.Role role, EventType type, String occasion, String reference, String text) {
        store.addOnce(new Event(UUID.randomUUID(), type, clock.instant(), null, role, reference, text), occasion);
    }
}
