package org.gridsettle.application.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Row;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.Party.Role;
import org.gridsettle.domain.market.PartyId;

/** Reads {@code parties.csv}, and checks other tables' references to it. */
final class PartyRows {
    private final Map<PartyId, List<Party>> parties = new LinkedHashMap<>();

    PartyRows(List<Row> rows) {
        Duplicates.reject(rows, Table.PARTIES.key());
        for (Row row : rows) {
            PartyId id = new PartyId(row.identifier(Column.PARTY));
            Party party = new Party(
                    id,
                    row.name(Column.NAME),
                    roles(row),
                    row.dateOr(Column.FROM, LocalDate.MIN),
                    row.dateOr(Column.TO, LocalDate.MAX),
                    AddressCell.read(row, Column.ADDRESS));
            row.require(!party.to().isBefore(party.from()), Column.TO, "expected a day that is not before from");
            List<Party> sameId = parties.computeIfAbsent(id, unused -> new ArrayList<>());
            row.require(
                    sameId.stream().noneMatch(other -> other.inForceDuring(party.from(), party.to())),
                    Column.PARTY,
                    "its dates overlap those of another row for this party");
            sameId.add(party);
        }
    }

    List<Party> all() {
        return parties.values().stream().flatMap(List::stream).toList();
    }

    PartyId known(Row row, Column column) {
        PartyId id = new PartyId(row.identifier(column));
        List<Party> rows = parties.get(id);
        if (rows == null) {
            row.rejectUnknown(column, "expected a party of parties.csv", parties.keySet());
        }
        // The party's own object, which the engine's millions of comparisons find equal at a glance.
        return rows == null ? id : rows.get(0).id();
    }

    PartyId withRole(Row row, Column column, Role... anyOf) {
        PartyId id = known(row, column);
        List<Party> rows = parties.get(id);
        if (rows != null
                && rows.stream().noneMatch(party -> Arrays.stream(anyOf).anyMatch(party::is))) {
            row.reject(
                    column,
                    "expected a party with the role "
                            + Arrays.stream(anyOf).map(Role::name).collect(Collectors.joining(" or ")));
        }
        return id;
    }

    /** The party of a resource that needs a Scheduling Coordinator on each of its days, which bears its GMC. */
    PartyId coordinatorThroughout(Row resource) {
        PartyId id = withRole(resource, Column.PARTY, Role.SC);
        LocalDate uncovered = resource.dateOr(Column.FROM, LocalDate.MIN);
        LocalDate last = resource.dateOr(Column.TO, LocalDate.MAX);
        for (Party party : parties.getOrDefault(id, List.of()).stream()
                .sorted(Comparator.comparing(Party::from))
                .toList()) {
            if (party.is(Role.SC) && party.inForceDuring(uncovered, uncovered)) {
                if (!party.to().isBefore(last)) {
                    return id;
                }
                uncovered = party.to().plusDays(1);
            }
        }
        resource.reject(
                Column.PARTY,
                "expected a party that has the role SC on all of this row's days; see from and to, here and in parties.csv");
        return id;
    }

    private static Set<Role> roles(Row row) {
        try {
            return Arrays.stream(row.raw(Column.ROLES).split(" +", -1))
                    .map(Role::valueOf)
                    .collect(Collectors.toSet());
        } catch (IllegalArgumentException unknown) {
            row.reject(Column.ROLES, "expected some of SC, OAP, UDC, MSS, PTO and BSG, separated by spaces");
            return EnumSet.allOf(Role.class);
        }
    }
}
