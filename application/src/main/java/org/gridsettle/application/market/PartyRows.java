package org.gridsettle.application.market;

import java.util.Arrays;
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
    private final Map<PartyId, Party> parties = new LinkedHashMap<>();

    PartyRows(List<Row> rows) {
        Duplicates.reject(rows, Table.PARTIES.key());
        for (Row row : rows) {
            PartyId id = new PartyId(row.identifier(Column.PARTY));
            parties.putIfAbsent(id, new Party(id, row.name(Column.NAME), roles(row)));
        }
    }

    List<Party> all() {
        return List.copyOf(parties.values());
    }

    PartyId known(Row row, Column column) {
        PartyId id = new PartyId(row.identifier(column));
        row.require(parties.containsKey(id), column, "expected a party of parties.csv");
        return id;
    }

    PartyId withRole(Row row, Column column, Role... anyOf) {
        PartyId id = known(row, column);
        Party party = parties.get(id);
        if (party != null && Arrays.stream(anyOf).noneMatch(party::is)) {
            row.reject(
                    column,
                    "expected a party with the role "
                            + Arrays.stream(anyOf).map(Role::name).collect(Collectors.joining(" or ")));
        }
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
