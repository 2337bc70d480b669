package org.gridsettle.application.access;

import java.util.List;
import java.util.Set;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/** The parties that a query may reach: all of them, or only those listed, which may be none. */
public record Parties(boolean all, Set<PartyId> listed) {
    public Parties {
        listed = Set.copyOf(listed);
    }

    public static Parties oneOrAll(@Nullable PartyId party) {
        return party == null ? new Parties(true, Set.of()) : new Parties(false, Set.of(party));
    }

    public boolean include(PartyId party) {
        return all || listed.contains(party);
    }

    public List<String> ids() {
        return listed.stream().map(PartyId::value).toList();
    }
}
