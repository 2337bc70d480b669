package org.gridsettle.application.delivery;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.event.Topic;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/** Checks and names a choice of topics. */
final class Topics {

    private Topics() {}

    /** No choice at all means every topic that its owner, a party or else the staff, can have. */
    static Set<Topic> chosen(@Nullable Collection<Topic> given, @Nullable PartyId owner) {
        Set<Topic> topics = owner == null ? EnumSet.allOf(Topic.class) : Topic.ofParties();
        if (given != null) {
            if (!topics.containsAll(given)) {
                throw Declined.malformed("The topic staff_work is for the staff alone.");
            }
            topics.retainAll(given);
        }
        return topics;
    }

    static String keywords(Set<Topic> topics) {
        return topics.stream().map(Keyword::of).collect(Collectors.joining(", "));
    }
}
