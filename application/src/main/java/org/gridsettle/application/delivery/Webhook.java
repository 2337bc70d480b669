package org.gridsettle.application.delivery;

import java.net.URI;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.event.Event;
import org.gridsettle.application.event.Topic;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/**
 * An address that is called with each event of some topics.
 *
 * @param party whose events it gets, or null for the staff's webhook, which gets the whole market's
 * @param rotatedAt when it was last given a new secret
 */
public record Webhook(
        long id,
        @Nullable PartyId party,
        URI url,
        Set<Topic> topics,
        String createdBy,
        Instant createdAt,
        @Nullable Instant rotatedAt,
        @Nullable Instant endedAt) {

    /** The secrets are kept apart from the record, so that nothing which shows a webhook can show them. */
    public interface Store {
        /** Returns the id that it gives the webhook. */
        long add(Webhook webhook, String secret);

        /** The secret that it had becomes the previous one. */
        void rotate(long id, String secret, Instant at);

        /** Forgets its secrets. */
        void end(long id, Instant at);

        Optional<Webhook> find(long id);

        /** Oldest first, with those that have ended. The staff's are only for those who may see all parties. */
        List<Webhook> list(Parties parties);

        /** The newest, and then the previous one if there is one. */
        List<String> secretsOf(long id);
    }

    public Webhook {
        topics = Collections.unmodifiableSet(EnumSet.copyOf(topics));
    }

    public boolean isActive() {
        return endedAt == null;
    }

    boolean wants(Event event) {
        return isActive() && topics.contains(event.type().topic()) && (party == null || party.equals(event.party()));
    }
}
