package org.gridsettle.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Origin;

/** Where each of a table's columns stands in a file. Columns are found by name, in any order. */
final class Header {
    private final List<String> names;
    private final int[] positions = new int[Column.values().length];
    private boolean sound = true;

    Header(Table table, List<String> names, Origin origin, Faults faults, Consumer<String> warnings) {
        this.names = names;
        Arrays.fill(positions, -1);
        Consumer<Fault> refuse = fault -> {
            sound = false;
            faults.add(fault);
        };
        List<String> known = table.columns().stream().map(Column::header).toList();
        List<String> unknown = new ArrayList<>();
        for (int position = 0; position < names.size(); position++) {
            String name = names.get(position);
            int index = known.indexOf(name.toLowerCase(Locale.ROOT));
            if (index < 0) {
                unknown.add(name);
            } else if (place(table.columns().get(index), position)) {
                refuse.accept(origin.fault(name, name, "expected each column once, and the header has this one twice"));
            }
        }
        if (unknown.size() == names.size()) {
            refuse.accept(new Fault(origin.file(), origin.line(), null, String.join(",", names), whyNoHeader(table)));
            return;
        }

        List<String> absent = new ArrayList<>(table.columns().stream()
                .filter(column -> positionOf(column) < 0)
                .map(Column::header)
                .toList());
        for (String name : unknown) {
            Optional<String> meant = Spelling.nearMiss(name, known, absent::contains);
            meant.ifPresent(absent::remove);
            meant.ifPresentOrElse(
                    column -> refuse.accept(
                            origin.fault(name, name, "there is no such column; did you mean " + column + "?")),
                    () -> warnings.accept(origin.file() + ": column \"" + Fault.printable(name)
                            + "\" is not one of this table's, so it was not read"));
        }
        table.required().stream()
                .map(Column::header)
                .filter(absent::contains)
                .forEach(name -> refuse.accept(new Fault(
                        origin.file(),
                        origin.line(),
                        name,
                        null,
                        "the table needs this column, and the header does not have it")));
    }

    boolean isSound() {
        return sound;
    }

    int width() {
        return names.size();
    }

    /** From 0, or -1 if the file does not have the column. */
    @SuppressWarnings("EnumOrdinal") // Asked for every cell of millions of rows.
    int positionOf(Column column) {
        return positions[column.ordinal()];
    }

    String nameAt(int position) {
        return position < names.size() ? names.get(position) : Integer.toString(position + 1);
    }

    /** Returns whether the column already had a place. */
    @SuppressWarnings("EnumOrdinal")
    private boolean place(Column column, int position) {
        boolean again = positionOf(column) >= 0;
        positions[column.ordinal()] = position;
        return again;
    }

    private String whyNoHeader(Table table) {
        String first = names.get(0);
        if (first.indexOf('\0') >= 0 || first.indexOf('\uFFFD') >= 0) {
            return "the file is not UTF-8 text; save it as CSV UTF-8";
        }
        if (names.size() == 1 && first.matches(".*[;\t|].*")) {
            return "expected commas between the columns";
        }
        return "expected the first row to be the header, with "
                + table.required().stream().map(Column::header).collect(Collectors.joining(","));
    }
}
