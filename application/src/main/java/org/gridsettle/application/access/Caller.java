package org.gridsettle.application.access;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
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

    public void require(Role role) {
        if (!roles.contains(role)) {
            throw Declined.forbidden("This needs the role " + Keyword.of(role) + ".");
        }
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

    private boolean isStaff() {
        return !Collections.disjoint(roles, READING_STAFF);
    }
}
