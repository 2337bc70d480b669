package org.gridsettle.files.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.input.Upload;
import org.gridsettle.application.proceeding.GivenFile;
import org.gridsettle.application.proceeding.GivenRow;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.files.remark.AnnotatedTable;
import org.gridsettle.files.remark.NearbyNotes;
import org.gridsettle.files.remark.Remark;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;
import org.gridsettle.files.sheet.Unpacker;
import org.gridsettle.files.sheet.Unreadable;

/** Finds the small tables that come with a budget, a report or a claim, and the notes beside them. */
final class GivenTables {
    private static final long LARGEST_UNPACKED = 32 << 20;

    private GivenTables() {}

    static Map<String, List<GivenRow>> in(Upload upload) {
        Map<String, List<GivenRow>> tables = new LinkedHashMap<>();
        Faults faults = new Faults();
        try (Unpacker unpacker = new Unpacker(LARGEST_UNPACKED, address -> true)) {
            unpacker.addFile(upload.name(), upload.content());
            List<Sheet> sheets = unpacker.sheets().stream()
                    .filter(sheet -> !sheet.isHidden())
                    .toList();
            List<Sheet> notes = sheets.stream()
                    .filter(sheet -> nameOf(sheet).equals(ReportFiles.ABOUT) || (sheets.size() > 1 && isOfNotes(sheet)))
                    .toList();
            for (Sheet sheet : sheets) {
                if (!notes.contains(sheet)) {
                    GivenFile file = new GivenFile(sheet.address().path());
                    notes.stream()
                            .filter(other -> !nameOf(other).equals(ReportFiles.ABOUT))
                            .forEach(other -> file.warn(
                                    "\"" + Fault.printable(other.address().name()) + "\" beside it holds no table"));
                    List<Remark> remarks = NearbyNotes.in(notes, nameOf(sheet), sheets.size() - notes.size() == 1);
                    if (tables.put(nameOf(sheet), GivenSheet.rowsOf(sheet, remarks, file, faults)) != null) {
                        faults.add(Fault.inFile(sheet.address().path(), "expected each table once"));
                    }
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        faults.refuseIfAny();
        return tables;
    }

    private static boolean isOfNotes(Sheet sheet) {
        try {
            List<Line> head = sheet.head();
            return GivenColumns.headerIn(head).isEmpty() && AnnotatedTable.isOfNotes(head);
        } catch (Unreadable toldByTheReading) {
            return false;
        }
    }

    private static String nameOf(Sheet sheet) {
        String name = sheet.address().name();
        return GivenColumns.keyword(sheet.isOfWorkbook() ? name : name.replaceFirst("\\..*", ""));
    }
}
