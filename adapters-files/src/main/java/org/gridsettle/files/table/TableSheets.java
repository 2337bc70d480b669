package org.gridsettle.files.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.files.layout.Reading;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/** The sheets of each table. A download of energy prices may hold rows of both {@code prices} and {@code lmps}. */
final class TableSheets {
    /** A name that looks like a slip for a nodal table's: a fault in a market that uses the table, and otherwise a warning. */
    record NearMiss(Fault fault, String warning) {}

    private final Map<Table, List<Sheet>> placed = new EnumMap<>(Table.class);
    private final Set<Sheet> priceDownloads = new LinkedHashSet<>();
    private final Set<Sheet> congestionFiles = new LinkedHashSet<>();
    private final Map<Table, List<NearMiss>> nearMisses = new EnumMap<>(Table.class);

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

    void addNearMiss(Table table, NearMiss slip) {
        nearMisses.computeIfAbsent(table, unused -> new ArrayList<>()).add(slip);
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

    List<NearMiss> nearMissesOf(Table table) {
        return nearMisses.getOrDefault(table, List.of());
    }

    /** Whether a sheet has only a nodal table's name, and not its header. */
    static boolean isNamesake(Sheet sheet, Table table) {
        return (table == Table.LMPS || table == Table.DISPATCH) && Reading.fit(table, NoteSheets.headOf(sheet)) == 0;
    }

    /** Whether a sheet has a zonal table's header, with none of the headings that would make it a faulty nodal one. */
    static boolean isPlainly(Table zonal, List<Line> head) {
        return Reading.fit(zonal, head) > 0
                && head.stream()
                        .flatMap(line -> line.cells().stream())
                        .map(Spelling::squash)
                        .noneMatch(Set.of("node", "market", "crr")::contains);
    }

    private static boolean isOfEnergyPrices(Table table) {
        return table == Table.PRICES || table == Table.LMPS;
    }
}
