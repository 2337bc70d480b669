package org.gridsettle.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.files.layout.Reading;
import org.gridsettle.files.remark.AnnotatedTable;
import org.gridsettle.files.remark.NearbyNotes;
import org.gridsettle.files.remark.Remark;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;
import org.gridsettle.files.sheet.Unreadable;

/** Tells sheets and files of notes from tables, and finds the notes that came with a table. */
final class NoteSheets {
    private static final Pattern NAME = Pattern.compile(
            "(?i)(read ?me|notes?|about|licen[cs]e|cover( ?sheet| page)?|legend|info(rmation)?|comments|key|help|contents)(\\..*)?");
    private static final int FEWEST_CELLS = 3;

    private final List<Sheet> notes = new ArrayList<>();

    /** Whether it is notes, though it lies where a table might. */
    static boolean isOfNotes(Sheet sheet, Table table, List<Line> head, List<Sheet> all) {
        if (Reading.fit(table, head) > 0
                || Reading.isOasis(sheet, head)
                || Reading.tableOfDownload(head).isPresent()) {
            return false;
        }
        if (NAME.matcher(sheet.address().name()).matches()) {
            return true;
        }
        boolean narrow = head.stream().allMatch(line -> line.filled() < FEWEST_CELLS);
        return sheet.isOfWorkbook()
                && ((narrow && !Reading.hasAnyHeading(table, head))
                        || (isProse(head) && all.stream().anyMatch(other -> holdsTableBeside(other, sheet))));
    }

    /** Keeps a sheet that is no table, if it is notes. A file in the market's own folder is about nothing in particular. */
    void offer(Sheet sheet) {
        if (sheet.address().names().size() < 2
                || sheet.isHidden()
                || sheet.address().isFolder()) {
            return;
        }
        List<Line> head = headOf(sheet);
        if (NAME.matcher(sheet.address().name()).matches() || (sheet.isOfWorkbook() && isProse(head))) {
            notes.add(sheet);
        }
    }

    /** What the notes in the same workbook, folder or archive say. */
    List<Remark> about(Sheet sheet, Table table, Collection<Sheet> tables) {
        List<Sheet> beside = notes.stream()
                .filter(other -> other.address().isBeside(sheet.address()))
                .toList();
        if (beside.isEmpty()) {
            return List.of();
        }
        boolean alone = tables.stream()
                        .filter(other -> other.address().isBeside(sheet.address()))
                        .count()
                == 1;
        return NearbyNotes.in(beside, Keyword.of(table), alone);
    }

    static List<Line> headOf(Sheet sheet) {
        try {
            return sheet.head();
        } catch (Unreadable toldElsewhere) {
            return List.of();
        }
    }

    /** A table has several rows with figures, or a header of several known headings. */
    private static boolean isProse(List<Line> head) {
        return AnnotatedTable.isOfNotes(head)
                && Arrays.stream(Table.values()).allMatch(table -> Reading.headingsKnown(table, head) < FEWEST_CELLS);
    }

    private static boolean holdsTableBeside(Sheet other, Sheet sheet) {
        return other.address().isBeside(sheet.address()) && !other.equals(sheet) && !isProse(headOf(other));
    }
}
