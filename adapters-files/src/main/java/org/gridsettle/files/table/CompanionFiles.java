package org.gridsettle.files.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.files.layout.Reading;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;
import org.gridsettle.files.sheet.Unreadable;

/** The files that a download brings beside the one that is wanted: the parts of a price, or a gas meter's readings. */
final class CompanionFiles {
    static final String WARNING =
            "it came with a download and holds only parts of a price, gas or the like, so it was not read";

    private CompanionFiles() {}

    static String warningOf(Sheet sheet) {
        return Fault.printable(sheet.address().path()) + ": " + WARNING;
    }

    /** The nodal tariff has a use for that part of a price. */
    static boolean hasCongestion(Sheet companion) {
        return Reading.hasCongestion(companion, NoteSheets.headOf(companion));
    }

    /** One that lies by itself is no companion, and is refused for what it lacks. */
    static Set<Sheet> among(List<Sheet> sheets) {
        Set<Sheet> companions = new HashSet<>();
        List<Sheet> wanted = new ArrayList<>();
        for (Sheet sheet : sheets.size() > 1 ? sheets : List.<Sheet>of()) {
            // A file that bears a table's name is meant to be read, and may be large.
            List<Line> head = TableNames.bearsName(sheet) ? List.of() : NoteSheets.headOf(sheet);
            if (isCompanion(sheet, head)) {
                companions.add(sheet);
            } else if (Reading.tableOfDownload(head).isPresent()) {
                wanted.add(sheet);
            }
        }
        companions.removeIf(
                sheet -> wanted.stream().noneMatch(other -> other.address().isBeside(sheet.address())));
        return companions;
    }

    private static boolean isCompanion(Sheet sheet, List<Line> head) {
        try {
            return Reading.isCompanion(sheet, head);
        } catch (Unreadable | Doubt toldByTheReading) {
            return false;
        }
    }
}
