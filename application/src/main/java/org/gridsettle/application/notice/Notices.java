package org.gridsettle.application.notice;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.access.Transactions;
import org.gridsettle.application.event.EventLog;
import org.gridsettle.application.event.EventType;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/** Sends notices, and shows participants their own. */
public final class Notices {
    public interface Store {
        /** Passes over a notice whose party already has one of its kind for the occasion. */
        void add(List<Notice> notices, String occasion, Instant at);

        /** The same, and gives those that it did not pass over. A store that cannot tell gives them all. */
        default List<Notice> addNew(List<Notice> notices, String occasion, Instant at) {
            add(notices, occasion, at);
            return notices;
        }

        Optional<Notice.Sent> find(long id);

        /** Newest first. */
        Page<Notice.Sent> list(Parties parties, Notice.@Nullable Kind kind, boolean unreadOnly, Paging paging);

        /** Keeps the first time, if it is read twice. */
        void markRead(long id, Instant at);
    }

    private record Outbox(EventLog events, Transactions transactions) {}

    private final Store store;
    private final @Nullable Outbox outbox;
    private final Clock clock;

    /** For inboxes alone, with no events. */
    public Notices(Store store, Clock clock) {
        this(store, null, clock);
    }

    public Notices(Store store, EventLog events, Transactions transactions, Clock clock) {
        this(store, new Outbox(events, transactions), clock);
    }

    private Notices(Store store, @Nullable Outbox outbox, Clock clock) {
        this.store = store;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** A party gets one notice of a kind for one occasion, however often this is called, and one event with it. */
    public void send(String occasion, List<Notice> notices) {
        Instant now = clock.instant();
        Outbox out = outbox;
        if (out == null) {
            store.add(notices, occasion, now);
            return;
        }
        out.transactions()
                .atomically(() -> out.events()
                        .addAll(store.addNew(notices, occasion, now).stream()
                                .map(notice -> NoticeEvents.of(notice, now))
                                .toList()));
    }

    /** Staff have their queues in place of an inbox, so this makes an event alone. */
    public void tellStaff(Caller.Role role, EventType type, String occasion, String reference, String text) {
        if (outbox != null) {
            outbox.events().tellStaff(role, type, occasion, reference, text);
        }
    }

    public Page<Notice.Sent> list(
            Caller caller, @Nullable PartyId party, Notice.@Nullable Kind kind, boolean unreadOnly, Paging paging) {
        return store.list(caller.scope(party), kind, unreadOnly, paging);
    }

    public Notice.Sent markRead(Caller caller, long id) {
        caller.require(Caller.Role.PARTICIPANT);
        if (store.find(id)
                .filter(sent -> caller.parties().contains(sent.notice().party()))
                .isEmpty()) {
            throw Declined.notFound("notice " + id);
        }
        store.markRead(id, clock.instant());
        return store.find(id).orElseThrow();
    }
}
