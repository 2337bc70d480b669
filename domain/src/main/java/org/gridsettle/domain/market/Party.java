package org.gridsettle.domain.market;

import java.time.LocalDate;
import java.util.Set;

/** Somebody who is billed or paid, for the trading days {@code from} to {@code to}. A change of name or role is a new row.
 *
 * @param address for its invoices, with a line break between its lines, or empty
 */
public record Party(PartyId id, String name, Set<Role> roles, LocalDate from, LocalDate to, String address) {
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

    /** With no address. */
    public Party(PartyId id, String name, Set<Role> roles, LocalDate from, LocalDate to) {
        this(id, name, roles, from, to, "");
    }

    public boolean inForceDuring(LocalDate first, LocalDate last) {
        return !last.isBefore(from) && !first.isAfter(to);
    }

    public boolean is(Role role) {
        return roles.contains(role);
    }
}
