package org.gridsettle.files.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.application.input.Upload;
import org.gridsettle.application.proceeding.GivenFile;
import org.gridsettle.application.proceeding.GivenRow;
import org.gridsettle.application.proceeding.GivenTerms;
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

    /** The tables that some step reads. The other sheets of a report are worked out from them. */
    private static final Set<String> GIVEN =
            Set.of(GivenTerms.TABLE, "costs", "forecasts", "services", "balances", "payees", "hours", "eligible");

    private GivenTables() {}

    static Map<String, List<GivenRow>> in(Upload upload) {
        Map<String, List<GivenRow>> tables = new LinkedHashMap<>();
        Faults faults = new Faults();
        try (Unpacker unpacker = new Unpacker(LARGEST_UNPACKED, address -> true)) {
            unpacker.addFile(upload.name(), upload.content());
            List<Sheet> shown = unpacker.sheets().stream()
                    .filter(sheet -> !sheet.isHidden())
                    .toList();
            Set<String> listed = listedInOwnWorkbook(shown);
            List<Sheet> workedOut = shown.stream()
                    .filter(sheet -> listed.contains(nameOf(sheet)) && !GIVEN.contains(nameOf(sheet)))
                    .toList();
            List<Sheet> sheets =
                    shown.stream().filter(sheet -> !workedOut.contains(sheet)).toList();
            List<Sheet> notes = sheets.stream()
                    .filter(sheet -> nameOf(sheet).equals(ReportFiles.ABOUT) || (sheets.size() > 1 && isOfNotes(sheet)))
                    .toList();
            for (Sheet sheet : sheets) {
                if (!notes.contains(sheet)) {
                    GivenFile file = new GivenFile(sheet.address().path(), listed.contains(nameOf(sheet)));
                    if (tables.isEmpty() && !workedOut.isEmpty()) {
                        file.warn("the sheets "
                                + workedOut.stream()
                                        .map(GivenTables::nameOf)
                                        .map(Fault::printable)
                                        .collect(Collectors.joining(", "))
                                + " beside it are worked out by the ISO, so they were not read");
                    }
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
            if (tables.isEmpty() && !workedOut.isEmpty()) {
                faults.add(
                        Fault.inFile(
                                upload.name(),
                                "all its sheets are worked out by the ISO, so none can be sent back; download the proceeding's template, and edit that"));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        faults.refuseIfAny();
        return tables;
    }

    /** A workbook of ours lists its other sheets on its first, and any other file gives none. */
    private static Set<String> listedInOwnWorkbook(List<Sheet> sheets) {
        try {
            return sheets.stream()
                    .filter(sheet -> sheet.isOfWorkbook() && nameOf(sheet).equals(ReportFiles.ABOUT))
                    .flatMap(sheet -> sheet.head().stream())
                    .map(line -> line.get(0))
                    .filter(item -> item.startsWith(ReportFiles.LISTED))
                    .map(item -> item.substring(ReportFiles.LISTED.length()))
                    .collect(Collectors.toSet());
        } catch (Unreadable neverRead) {
            return Set.of();
        }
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
