package org.gridsettle.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;

/** Decides which file holds which table. A file that looks meant to be read is never passed over. */
final class TableNames {
    private static final Map<String, Table> BY_STEM = Arrays.stream(Table.values())
            .collect(Collectors.toMap(Keyword::of, table -> table, (a, b) -> a, LinkedHashMap::new));

    private TableNames() {}

    static Map<Table, TableFile> match(List<TableFile> files, Consumer<String> warnings) {
        Faults faults = new Faults();
        Map<Table, TableFile> tables = new EnumMap<>(Table.class);
        List<TableFile> others = new ArrayList<>();
        for (TableFile file : files.stream()
                .filter(file -> !file.isLitter())
                .sorted(Comparator.comparing(TableFile::path))
                .toList()) {
            String name = nameOf(file);
            Table table = BY_STEM.get(stemOf(name));
            if (table == null || !name.equals(table.fileName()) || file.path().endsWith("/")) {
                others.add(file);
                continue;
            }
            TableFile first = tables.putIfAbsent(table, file);
            if (first != null) {
                faults.add(Fault.inFile(
                        file.path(),
                        "expected one file for each table, and " + Fault.printable(first.path())
                                + " holds this one too"));
            }
        }
        for (TableFile file : others) {
            whyRefused(file, tables.keySet())
                    .ifPresentOrElse(
                            cause -> faults.add(Fault.inFile(file.path(), cause)),
                            () -> warnings.accept(
                                    Fault.printable(file.path()) + ": not a table of a market, so it was not read"));
        }
        if (tables.isEmpty() && faults.isEmpty()) {
            faults.add(Fault.of(
                    "found no table of a market; expected files such as parties.csv, resources.csv and meter.csv"));
        }
        faults.refuseIfAny();
        return tables;
    }

    private static Optional<String> whyRefused(TableFile file, Set<Table> present) {
        List<String> parts = file.parts();
        int folder = parts.size() - (file.path().endsWith("/") ? 1 : 2);
        Table split = folder < 0 ? null : BY_STEM.get(parts.get(folder).toLowerCase(Locale.ROOT));
        // A whole market is often zipped in a folder called "market".
        if (split != null && split != Table.MARKET) {
            return Optional.of("a folder of files for one table is not read; put its rows in " + split.fileName());
        }
        return Spelling.nearMiss(stemOf(nameOf(file)), BY_STEM.keySet(), stem -> !present.contains(BY_STEM.get(stem)))
                .map(meant -> "there is no such table; did you mean " + meant + ".csv?");
    }

    private static String nameOf(TableFile file) {
        List<String> parts = file.parts();
        return parts.isEmpty() ? "" : parts.get(parts.size() - 1).toLowerCase(Locale.ROOT);
    }

    private static String stemOf(String name) {
        return name.contains(".") ? name.substring(0, name.indexOf('.')) : name;
    }
}
