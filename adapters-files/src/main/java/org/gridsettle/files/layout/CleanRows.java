package org.gridsettle.files.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.files.layout.WideColumns.NamedColumn;
import org.gridsettle.files.notation.Dates;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Numbers;
import org.gridsettle.files.notation.Numeral;
import org.gridsettle.files.notation.Survey;
import org.gridsettle.files.notation.Unit;
import org.gridsettle.files.remark.SpareCells;
import org.gridsettle.files.remark.TableRemarks;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** Turns each line of a table into its clean rows: one, or in a wide table one for each value. */
final class CleanRows {
    static final String MISSING = "missing readings, which a run estimates";

    private record CleanedColumn(Column column, int at, CellCleaner.ColumnCleaning way) {}

    private final SheetLayout layout;
    private final Notes notes;
    private final Reading.Receiver receiver;
    private final UnitConversions measures;
    private final RowQualifierCheck qualifiers;
    private final WideColumns wide;
    private final TableBodyWalker body;
    private final @Nullable RowTimes times;
    private final @Nullable NetFlows flows;
    private final @Nullable Column value;
    private final @Nullable Unit headed;
    private final int valueAt;
    private final boolean metered;
    private final CleanedColumn[] own;
    private final CleanRow row;

    /** Throws a doubt if the remarks put the whole table in one. */
    CleanRows(
            Sheet sheet,
            SheetLayout layout,
            TableBodyWalker body,
            SheetMargins margins,
            ReadingContext context,
            Reading.Receiver receiver) {
        this.layout = layout;
        this.body = body;
        this.receiver = receiver;
        notes = context.notes();
        Table table = layout.table();
        Conventions told = context.told();
        row = new CleanRow(sheet.address().path(), layout.header());
        wide = new WideColumns(
                layout,
                margins.cells(),
                context.around(),
                notes,
                (at, cause) -> receiver.refuse(row.faultAt(at, cause)));
        List<Integer> unread =
                Stream.concat(margins.spare().stream(), wide.spare().stream()).toList();
        unread.forEach(at -> tellUnread(at, margins.cells()));
        TableRemarks remarks = margins.remarks(unread, told, notes);
        qualifiers = new RowQualifierCheck(sheet, layout, margins.cells(), unread, remarks, context);
        Dates dates = new Dates(sheet, told, survey(body, layout.dates()), notes);
        List<Integer> measured = layout.numbers().stream()
                .filter(at -> at != layout.positionOf(Column.MINUTES) && !unread.contains(at))
                .toList();
        Numbers numbers = new Numbers(
                sheet,
                sheet.isOfWorkbook() || sheet.isDownload() || layout.isEms(),
                told,
                survey(body, measured),
                notes);
        measures = new UnitConversions(layout, wide.all(), numbers, remarks, notes);
        CellCleaner cleaner = new CellCleaner(layout, numbers, measures, dates, notes);
        times = table.isTimed()
                ? new RowTimes(layout, body, dates, context.around().zone(), remarks.zone(), told, notes)
                : null;
        flows = layout.has(AuxiliaryColumn.DIRECTION) ? new NetFlows(margins.directions(), context) : null;
        Column main = WideValueColumns.valueOf(table).orElse(null);
        value = main;
        valueAt = main == null ? -1 : layout.positionOf(main);
        headed = main == null ? null : layout.unitOf(main);
        metered = table == Table.METER;
        own = table.columns().stream()
                .filter(column -> layout.positionOf(column) >= 0 && column != main)
                .map(column -> new CleanedColumn(column, layout.positionOf(column), cleaner.wayOf(column)))
                .toArray(CleanedColumn[]::new);
    }

    /** Hands over the line's rows, or tells why it has none. */
    void of(Line line) {
        row.from(line);
        int at = Math.max(valueAt, 0);
        try {
            measures.multiplyBy(qualifiers.check(line));
            for (CleanedColumn cell : own) {
                at = cell.at();
                CellCleaner.requireValue(line, at);
                row.set(cell.column(), cell.way().clean(line, at), at);
            }
            if (times != null && !layout.isWideByTime() && !times.place(line, null, row, body.isBlank(line))) {
                tellLacking(line);
            } else if (layout.spread() == null) {
                at = valueAt;
                setValue(line, valueAt, headed);
                hand(line);
            } else {
                for (NamedColumn column : wide.all()) {
                    at = column.place().position();
                    ofWide(line, column);
                }
            }
        } catch (Doubt doubt) {
            receiver.refuse(doubt, row.faultAt(doubt.at(at).position(), doubt.cause()));
        }
    }

    /** Hands over the rows that had to wait for the last line. */
    void finish() {
        if (flows != null) {
            flows.finish(netted -> {
                receiver.accept(netted);
                return receiver.goesOn();
            });
        }
    }

    private void ofWide(Line line, NamedColumn column) {
        int at = column.place().position();
        Column subject = requireNonNull(layout.spread()).subject();
        if (column.names().isEmpty()) {
            wide.skip(column);
            return;
        }
        if (subject == null
                && Numeral.isMissing(line.get(at))
                && !requireNonNull(times).exists(line, column.place())) {
            return;
        }
        // In a wide table, an empty cell is how one leaves a row out.
        if (line.get(at).isEmpty()) {
            if (metered) {
                notes.count(MISSING, () -> "line " + line.number());
            }
            return;
        }
        if (subject == null && !requireNonNull(times).place(line, column.place(), row, Numeral.isZero(line.get(at)))) {
            tellLacking(line);
            return;
        }
        setValue(line, at, column.unit());
        for (String name : column.names()) {
            if (subject != null) {
                row.set(subject, name, -1);
            }
            hand(line);
        }
    }

    private void setValue(Line line, int at, @Nullable Unit unit) {
        if (value == null) {
            return;
        }
        if (metered && Numeral.isMissing(line.get(at))) {
            notes.count(MISSING, () -> "line " + line.number());
            row.set(value, "", at);
            return;
        }
        CellCleaner.requireValue(line, at);
        row.set(value, measures.value(value, line, at, unit, row.get(Column.MINUTES)), at);
    }

    private void hand(Line line) {
        qualifiers.requireOwnDirection(line, row);
        if (flows == null) {
            receiver.accept(row);
            return;
        }
        int at = layout.positionOf(AuxiliaryColumn.DIRECTION);
        try {
            flows.add(line.get(at), row, receiver);
        } catch (Doubt doubt) {
            throw doubt.at(at);
        }
    }

    private void tellLacking(Line line) {
        notes.count(
                "zeros or empty values passed over, at times that their day does not have",
                () -> "line " + line.number());
    }

    private void tellUnread(int at, SpareCells cells) {
        String heading = layout.header().get(at);
        if (!heading.isEmpty()) {
            notes.warn("column \"" + Fault.printable(heading) + "\" is not one of this table's, so it was not read");
        } else if (!cells.isEmpty(at)) {
            notes.warn("column " + (at + 1) + " has no heading, so it was not read");
        }
    }

    private static Survey survey(TableBodyWalker body, List<Integer> positions) {
        return receiver -> body.survey(line -> positions.stream()
                .filter(at -> line.kind(at) == Line.Kind.TEXT)
                .allMatch(at -> receiver.test(line.get(at))));
    }
}
