package org.gridsettle.application.delivery;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.event.Topic;
import org.gridsettle.domain.market.PartyId;

/** Somebody who gets a party's notices by mail. The name only tells the party's own people who that is. */
public record Contact(long id, PartyId party, String name, String address, Set<Topic> topics) {

    public interface Store {
        /** Returns the id that it gives the contact. */
        long add(Contact contact);

        void replace(Contact contact);

        void remove(long id);

        Optional<Contact> find(long id);

        /** By party, and then oldest first. */
        List<Contact> list(Parties parties);
    }

    public Contact {
        EnumSet<Topic> wanted = EnumSet.of(Topic.SECURITY);
        wanted.addAll(topics);
        topics = Collections.unmodifiableSet(wanted);
    }
}
