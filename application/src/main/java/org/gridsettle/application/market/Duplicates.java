package org.gridsettle.application.market;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Row;
import org.gridsettle.domain.refusal.Origin;

/** Refuses a second row for one key. */
final class Duplicates {
    private Duplicates() {}

    static void reject(List<Row> rows, List<Column> key) {
        Map<List<String>, Origin> firsts = new HashMap<>();
        for (Row row : rows) {
            Origin first = firsts.putIfAbsent(key.stream().map(row::raw).toList(), row.origin());
            if (first != null) {
                String headers =
                        key.stream().filter(row::has).map(Column::header).collect(Collectors.joining(" and "));
                row.reject(
                        key.get(0),
                        "expected one row for each " + headers + ", and this repeats " + placeOf(first, row));
            }
        }
    }

    static String placeOf(Origin other, Row seenFrom) {
        return "line " + other.line() + (other.file().equals(seenFrom.origin().file()) ? "" : " of " + other.file());
    }
}
