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
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/** Sends notices, and shows participants their own. */
public final class Notices {
    public interface Store {
        /** Passes over a notice whose party already has one of its kind for the occasion. */
        void add(List<Notice> notices, String occasion, Instant at);

        Optional<Notice.Sent> find(long id);

        /** Newest first. */
        Page<Notice.Sent> list(Parties parties, Notice.@Nullable Kind kind, boolean unreadOnly, Paging paging);

        /** Keeps the first time, if it is read twice. */
        void markRead(long id, Instant at);
    }

    private final Store store;
    private final Clock clock;

    public Notices(Store store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    /** A party gets one notice of a kind for one occasion, however often this is called. */
    public void send(String occasion, List<Notice> notices) {
        store.add(notices, occasion, clock.instant());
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
