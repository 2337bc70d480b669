package org.gridsettle.files.download;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.application.table.Table;
import org.gridsettle.files.notation.Notes;

/** The zones and nodes that a download's locations stand for, in the tables of energy prices that a market uses. */
public final class PriceLocations {
    private final Map<Table, DownloadNames> names = new EnumMap<>(Table.class);
    private final List<Table> tables;

    /** A file with no market around it fills the table that is {@code asked} for. */
    public PriceLocations(Table asked, Surroundings around, Notes notes) {
        List<Table> used = Stream.of(Table.PRICES, Table.LMPS)
                .filter(table -> around.knowsMarket() && around.usesInAnyMonth(table))
                .toList();
        tables = used.isEmpty() ? List.of(asked) : used;
        tables.forEach(
                table -> names.put(table, new DownloadNames(around, table.key().get(0), notes)));
    }

    /** One, or both if the market changes its tariff. */
    List<Table> tables() {
        return tables;
    }

    public boolean areNodes() {
        return tables.contains(Table.LMPS);
    }

    /** Whether a location stands for any zone or node. If it does not, its value is counted as skipped. */
    public boolean takes(String location) {
        for (Table table : tables) {
            if (!in(table).of(location).isEmpty()) {
                return true;
            }
        }
        in(tables.get(tables.size() - 1)).skip(location);
        return false;
    }

    DownloadNames in(Table table) {
        return requireNonNull(names.get(table));
    }
}
