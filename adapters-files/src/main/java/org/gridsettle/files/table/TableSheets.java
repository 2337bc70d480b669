package org.gridsettle.files.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.files.layout.Reading;
import org.gridsettle.files.sheet.Sheet;

/** The sheets of each table. A download of energy prices may hold rows of both {@code prices} and {@code lmps}. */
final class TableSheets {
    private final Map<Table, List<Sheet>> placed = new EnumMap<>(Table.class);
    private final Set<Sheet> priceDownloads = new LinkedHashSet<>();
    private final Set<Sheet> congestionFiles = new LinkedHashSet<>();
    private final Map<Table, List<Fault>> nearMisses = new EnumMap<>(Table.class);

    void add(Table table, Sheet sheet) {
        placed.computeIfAbsent(table, unused -> new ArrayList<>()).add(sheet);
        if (isOfEnergyPrices(table)
                && Reading.tableOfDownload(NoteSheets.headOf(sheet)).equals(Optional.of(Table.PRICES))) {
            priceDownloads.add(sheet);
        }
    }

    /** A file of a group archive that has the congestion parts of prices, and no whole price. */
    void addCongestionFile(Sheet sheet) {
        congestionFiles.add(sheet);
    }

    /** A name that looks like a slip for a nodal table's. That is a fault only in a market that uses the table. */
    void addNearMiss(Table table, Fault fault) {
        nearMisses.computeIfAbsent(table, unused -> new ArrayList<>()).add(fault);
    }

    /** By where their sheets lie. A download of energy prices that lies loose counts for {@code prices}. */
    Set<Table> tables() {
        return Collections.unmodifiableSet(placed.keySet());
    }

    List<Sheet> all() {
        return placed.values().stream().flatMap(List::stream).toList();
    }

    /** Downloads come last, so that one may repeat a row of the market's own table. */
    List<Sheet> of(Table table) {
        List<Sheet> sheets = new ArrayList<>(placed.getOrDefault(table, List.of()));
        if (isOfEnergyPrices(table)) {
            sheets.removeAll(priceDownloads);
            sheets.addAll(priceDownloads);
        }
        if (table == Table.LMPS) {
            sheets.addAll(congestionFiles);
        }
        return sheets;
    }

    boolean isPriceDownload(Sheet sheet) {
        return priceDownloads.contains(sheet) || congestionFiles.contains(sheet);
    }

    List<Fault> nearMissesOf(Table table) {
        return nearMisses.getOrDefault(table, List.of());
    }

    private static boolean isOfEnergyPrices(Table table) {
        return table == Table.PRICES || table == Table.LMPS;
    }
}
