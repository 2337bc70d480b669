package org.gridsettle.application.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Origin;

/** Turns a typed change into the rows that a file would have held. */
final class TypedRows {
    private static final String SOURCE = "the request";

    private TypedRows() {}

    /**
     * The row in force on the change's first day ends the day before, and a changed copy takes over. With no date, the
     * newest row is corrected for all its days. A column that is not named keeps its value.
     */
    static List<StandingRow> dated(Table table, String id, Register.Edit edit, List<StandingEntry> stored) {
        Column key = table.key().get(0);
        List<StandingRow> rows = stored.stream()
                .filter(entry -> entry.table() == table)
                .flatMap(entry -> entry.rows().stream())
                .filter(row -> row.get(key).equals(id))
                .sorted(Comparator.comparing(StandingRow::from))
                .toList();
        LocalDate from = edit.from();
        StandingRow base = rows.stream()
                .reduce((earlier, later) -> from != null && later.from().isAfter(from) ? earlier : later)
                .orElse(row(Map.of(key, id)));
        Map<Column, String> cells = new EnumMap<>(Column.class);
        cells.putAll(base.cells());
        List<StandingRow> changed = new ArrayList<>();
        if (from != null && !from.equals(base.from())) {
            if (!rows.isEmpty() && StandingFilter.isDatedWithin(base, Days.of(from))) {
                cells.put(Column.TO, from.minusDays(1).toString());
                changed.add(row(cells));
            }
            cells.put(Column.FROM, from.toString());
            cells.put(
                    Column.TO,
                    changed.isEmpty()
                            ? rows.stream()
                                    .map(StandingRow::from)
                                    .filter(from::isBefore)
                                    .findFirst()
                                    .map(next -> next.minusDays(1).toString())
                                    .orElse("")
                            : base.get(Column.TO));
        }
        cells.putAll(cellsOf(table, edit, Set.of(key, Column.FROM)));
        changed.add(row(cells));
        return changed;
    }

    static List<StandingRow> shares(Share.Kind kind, String subject, Register.Edit edit) {
        if (edit.values().isEmpty()) {
            throw Declined.malformed(
                    "Give each party's share, as in {\"values\": {\"HIGHLINE\": \"0.6\", \"SUNLINE\": \"0.4\"}}.");
        }
        return new TreeMap<>(edit.values())
                .entrySet().stream()
                        .map(share -> row(Map.of(
                                Column.KIND,
                                Keyword.of(kind),
                                Column.SUBJECT,
                                subject,
                                Column.PARTY,
                                share.getKey(),
                                Column.SHARE,
                                share.getValue().strip(),
                                Column.FROM,
                                Objects.toString(edit.from(), ""))))
                        .toList();
    }

    static StandingRow adjustment(String id, Register.Edit edit) {
        if (edit.from() != null || id.isBlank()) {
            throw Declined.malformed("An adjustment has an id, and a trade_date among its values. It has no from.");
        }
        Map<Column, String> cells = cellsOf(Table.ADJUSTMENTS, edit, Set.of(Column.ID, Column.NOTE));
        cells.put(Column.ID, id);
        cells.put(Column.NOTE, Text.required("reason", edit.reason()));
        return row(cells);
    }

    private static Map<Column, String> cellsOf(Table table, Register.Edit edit, Set<Column> givenElsewhere) {
        List<String> known = table.columns().stream()
                .filter(column -> !givenElsewhere.contains(column))
                .map(Column::header)
                .toList();
        Map<Column, String> cells = new EnumMap<>(Column.class);
        edit.values().forEach((header, text) -> {
            if (!known.contains(header)) {
                throw Declined.malformed("Among the values, expected some of " + String.join(", ", known)
                        + ", and found \"" + Fault.printable(header) + "\".");
            }
            cells.put(Keyword.parse(Column.class, header), text.strip());
        });
        return cells;
    }

    private static StandingRow row(Map<Column, String> cells) {
        return new StandingRow(new Origin(SOURCE, 1), cells);
    }
}
