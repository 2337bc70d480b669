package org.gridsettle.application.market;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Row;

/** Reads {@code aliases.csv}. One price may serve several zones, but one area's load is not counted twice. */
final class AliasRows {

    private AliasRows() {}

    static void check(ResourceRows resources, Set<String> nodes, List<Row> rows) {
        Duplicates.reject(rows, List.of(Column.ALIAS, Column.NAME));
        Set<String> ofResources = new HashSet<>();
        for (Row row : rows) {
            String alias = row.identifier(Column.ALIAS);
            String name = row.identifier(Column.NAME);
            if (!resources.hasResource(name) && !resources.zones().contains(name) && !nodes.contains(name)) {
                row.rejectUnknown(
                        Column.NAME,
                        "expected a resource of resources.csv, or a zone that some resource has"
                                + (nodes.isEmpty() ? "" : ", or a node"),
                        resources.names());
            }
            row.require(
                    !resources.hasResource(name) || ofResources.add(alias),
                    Column.ALIAS,
                    "it already stands for a resource, and its load would be counted twice");
        }
    }
}
