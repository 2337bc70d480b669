package org.gridsettle.application.delivery;

import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.access.SeparationOfDuties;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/** Who may see and handle a webhook or a delivery. Its owner is a party, or else the staff. */
final class Ownership {

    private Ownership() {}

    static boolean isVisible(Parties scope, @Nullable PartyId owner) {
        return owner == null ? scope.all() : scope.include(owner);
    }

    static void requireHandlingRole(Caller caller) {
        caller.require(Caller.Role.PARTICIPANT, Caller.Role.CLERK, Caller.Role.APPROVER);
    }

    static boolean actsFor(Caller caller, @Nullable PartyId owner) {
        return owner != null
                && caller.roles().contains(Caller.Role.PARTICIPANT)
                && caller.parties().contains(owner);
    }

    /** What is the staff's own concerns every party, so staff who act for one are kept out of it. */
    static void requireOwnerOrStaff(Caller caller, @Nullable PartyId owner, String matter) {
        if (!actsFor(caller, owner)) {
            caller.require(Caller.Role.CLERK, Caller.Role.APPROVER);
            SeparationOfDuties.of(caller, matter, () -> owner == null ? caller.parties().stream() : Stream.of(owner))
                    .requireImpartial();
        }
    }
}
