package org.gridsettle.files.remark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.files.sheet.Address;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;
import org.gridsettle.files.sheet.Unreadable;

/** The words that come with a sheet but lie outside it: its name, its cells' comments, and sheets or files of notes. */
public final class NearbyNotes {
    private static final int MOST_LINES = 2000;

    private static final Pattern TABLE_WORD = Pattern.compile(
            "(?i)\\b(meter|schedule|instruction|ancillary|flow|congestion|budget|transmission|adjustment|forecast)");

    private NearbyNotes() {}

    /** The remarks in a sheet's name, and in its workbook's name, comments, text boxes and page headers. */
    public static List<Remark> ofSheet(Sheet sheet) {
        List<String> names = sheet.address().names();
        return Stream.concat(
                        names.stream()
                                .skip(Math.max(0, names.size() - (sheet.isOfWorkbook() ? 2 : 1)))
                                .map(name -> new Remark("the file's name", Address.stemOf(name), Remark.Source.NAME)),
                        sheet.annotations().stream()
                                .map(text -> new Remark(
                                        "a comment, text box or page header of the workbook",
                                        text,
                                        Remark.Source.DISTANT)))
                .toList();
    }

    /**
     * The remarks in sheets of notes, less those that speak only of other tables.
     *
     * @param alone whether the table is the only one that they lie beside
     */
    public static List<Remark> in(List<Sheet> notes, String table, boolean alone) {
        List<Remark> remarks = new ArrayList<>();
        notes.forEach(sheet -> scanIfText(sheet, line -> {
            String text = Remark.textOf(line);
            Remark remark = new Remark(
                    Fault.printable(sheet.address().path()) + ", line " + line.number(),
                    text,
                    alone ? Remark.Source.NOTE : Remark.Source.DISTANT);
            if ((alone || !isOfOtherTables(remark.text(), table)) && remark.saysAnything()) {
                remarks.add(remark);
            }
            return line.number() < MOST_LINES && remarks.size() < MOST_LINES;
        }));
        return remarks;
    }

    /** Notes may be a PDF or a picture, which gets its warning as a file that was not read. */
    private static void scanIfText(Sheet sheet, Predicate<Line> receiver) {
        try {
            sheet.scan(receiver);
        } catch (Unreadable noText) {
            return;
        }
    }

    private static boolean isOfOtherTables(String text, String table) {
        List<String> named = TABLE_WORD
                .matcher(text)
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .toList();
        return !named.isEmpty() && named.stream().noneMatch(table::contains);
    }
}
