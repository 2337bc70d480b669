package org.gridsettle.application.access;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/** Whoever makes a request, with the roles and the parties that their token gives them. */
public record Caller(Actor actor, Set<Role> roles, Set<PartyId> parties) {
    public enum Role {
        PARTICIPANT,
        CLERK,
        APPROVER,
        BOARD,
        AUDITOR
    }

    private static final Set<Role> READING_STAFF =
            Collections.unmodifiableSet(EnumSet.of(Role.CLERK, Role.APPROVER, Role.AUDITOR));

    public Caller {
        roles = Set.copyOf(roles);
        parties = Set.copyOf(parties);
    }

    /** One of these roles is enough. */
    public void require(Role... any) {
        if (Arrays.stream(any).noneMatch(roles::contains)) {
            throw Declined.forbidden("This needs the role "
                    + Arrays.stream(any).map(Keyword::of).collect(Collectors.joining(" or ")) + ".");
        }
    }

    /** The party that a participant acts for. One with a single party need not name it. */
    public PartyId actingFor(@Nullable PartyId named) {
        require(Role.PARTICIPANT);
        if (named == null && parties.size() != 1) {
            throw Declined.malformed("Name the party: the token gives " + parties.size() + ".");
        }
        PartyId party = named == null ? parties.iterator().next() : named;
        if (!parties.contains(party)) {
            throw Declined.notFound("party " + party);
        }
        return party;
    }

    public void requireStaff() {
        if (!isStaff()) {
            throw Declined.forbidden("This needs the role clerk, approver or auditor.");
        }
    }

    /**
     * The parties whose published records this caller gets. Another party is treated as one that does not exist.
     *
     * @param wanted one party, or null for all that the caller may see
     */
    public Parties scope(@Nullable PartyId wanted) {
        if (isStaff()) {
            return Parties.oneOrAll(wanted);
        }
        require(Role.PARTICIPANT);
        if (wanted != null && !parties.contains(wanted)) {
            throw Declined.notFound("party " + wanted);
        }
        return new Parties(false, wanted == null ? parties : Set.of(wanted));
    }

    public boolean isStaff() {
        return !Collections.disjoint(roles, READING_STAFF);
    }
}
