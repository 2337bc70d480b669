package org.gridsettle.domain.market;

import java.util.Set;

/** Somebody who is billed or paid. */
public record Party(PartyId id, String name, Set<Role> roles) {
    public enum Role {
        /** Scheduling Coordinator. */
        SC,
        /** Other Appropriate Party. */
        OAP,
        /** Utility Distribution Company. */
        UDC,
        /** Metered Subsystem. */
        MSS,
        /** Participating Transmission Owner. */
        PTO,
        /** Black Start Generator. */
        BSG
    }

    public Party {
        roles = Set.copyOf(roles);
    }

    public boolean is(Role role) {
        return roles.contains(role);
    }
}
