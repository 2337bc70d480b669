package org.gridsettle.files.layout;

import java.util.Arrays;
import org.gridsettle.application.table.Cells;
import org.gridsettle.application.table.Column;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.files.sheet.Line;

/** One row in the clean form, which remembers how it was written. A reader fills the same object again for each row. */
@SuppressWarnings("EnumOrdinal") // Asked for every cell of millions of rows.
final class CleanRow implements Cells {
    private final String file;
    private final Line header;
    private final String[] cells = new String[Column.values().length];
    private final int[] positions = new int[cells.length];
    private Line line;

    CleanRow(String file, Line header) {
        this.file = file;
        this.header = header;
        line = header;
        Arrays.fill(cells, "");
        Arrays.fill(positions, -1);
    }

    void from(Line source) {
        line = source;
    }

    /** The position is that of the cell that it was made from, or -1. */
    void set(Column column, String text, int position) {
        cells[column.ordinal()] = text;
        positions[column.ordinal()] = position;
    }

    void replace(Column column, String text) {
        cells[column.ordinal()] = text;
    }

    @Override
    public Origin origin() {
        return new Origin(file, line.number());
    }

    @Override
    public String get(Column column) {
        return cells[column.ordinal()];
    }

    @Override
    public Fault fault(Column column, String cause) {
        int at = positions[column.ordinal()];
        return at < 0 ? Cells.super.fault(column, cause) : faultAt(at, cause);
    }

    Fault faultAt(int position, String cause) {
        return origin().fault(header.get(position), line.get(position), cause);
    }
}
