package org.gridsettle.application.market;

import java.util.List;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Row;

/** Reads a postal address from one cell, in which semicolons or line breaks part the lines. */
final class AddressCell {
    private static final int MOST_LINES = 6;
    private static final int LONGEST = 300;

    private AddressCell() {}

    /** With a line break between its lines. Empty if the cell is. */
    static String read(Row row, Column column) {
        List<String> lines = row.note(column)
                .replace(';', '\n')
                .lines()
                .map(line -> line.replace('\t', ' ').strip())
                .filter(line -> !line.isEmpty())
                .toList();
        String address = String.join("\n", lines);
        row.require(
                lines.size() <= MOST_LINES && address.length() <= LONGEST,
                column,
                "expected an address of at most " + MOST_LINES + " lines and " + LONGEST + " characters");
        return address;
    }
}
