package org.gridsettle.application.event;

import java.util.List;
import java.util.OptionalLong;
import java.util.UUID;
import org.gridsettle.application.access.Parties;

/** The events, which are never changed or removed. */
public interface EventStore {

    /** {@code formerContacts} are addresses that hear of it although they are no longer contacts. */
    record Undispatched(Event event, List<String> formerContacts) {}

    /** In the caller's transaction. */
    void add(List<Event> events, List<String> formerContacts);

    /** Passes over an event whose role already has one of its type for the occasion. */
    void addOnce(Event event, String occasion);

    /**
     * Gives each committed event that has no position one after all the others. An event that commits late therefore
     * comes late in the order, and never behind a reader's cursor.
     */
    void assignPositions();

    OptionalLong positionOf(UUID event);

    /** In order. Staff's events are only for those who may see all parties. */
    List<Event> after(long position, Parties parties, int limit);

    /** Gives the committed events that no earlier call gave, oldest first, and all those of a transaction together. */
    List<Undispatched> takeUndispatched();
}
