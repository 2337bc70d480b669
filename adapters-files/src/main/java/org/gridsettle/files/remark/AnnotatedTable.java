package org.gridsettle.files.remark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.files.notation.Dates;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Numeral;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/**
 * A plain table with remarks around it, for readers that find their own header: lines to compare, and the tables of a
 * budget or a claim. It looks the sheet through once, so that a footer is known before any row is read.
 */
public final class AnnotatedTable {
    private static final int MOST_REMARKS = 2000;
    private static final Pattern PROSE =
            Pattern.compile("(?s).*[\\p{L}.)][ :].*|[-=*#_]+|(?i)end|eof|confidential|draft");

    private final Line header;
    private final List<Integer> numbers;
    private final Notes notes;
    private final TableRemarks remarks;
    private final SpareColumns spare;
    private final SplitNumbers splits;

    /**
     * Throws a doubt if the remarks put the whole table in one.
     *
     * @param numbers the positions of the columns of numbers
     * @param others those of the columns that may be anything
     * @param ofNotes the remarks of the sheets of notes that came with it
     */
    public AnnotatedTable(
            Sheet sheet,
            Line header,
            List<Integer> numbers,
            List<Integer> others,
            List<Remark> ofNotes,
            Conventions told,
            Notes notes) {
        this.header = header;
        this.numbers = numbers;
        this.notes = notes;
        SpareCells cells = new SpareCells(header);
        List<Remark> found = new ArrayList<>(ofNotes);
        found.addAll(NearbyNotes.ofSheet(sheet));
        found.addAll(lookThrough(sheet, line -> cells.add(line, others)));
        found.addAll(cells.remarks(at -> true));
        others.stream()
                .filter(at -> cells.isEmpty(at) && Remark.isSentence(header.get(at)))
                .forEach(at -> found.add(new Remark("line " + header.number(), header.get(at), Remark.Source.NOTE)));
        remarks = new TableRemarks(found, List.of(), told, notes);
        remarks.multiplier(false);
        spare = new SpareColumns(header, others, false, told, notes);
        splits = new SplitNumbers(
                sheet,
                header,
                numbers,
                others.stream()
                        .filter(at -> !cells.hasOnlyNumbers(at) || SpareColumns.isOfComments(header.get(at)))
                        .toList());
    }

    /** Whether a sheet that has no header is notes, and not a table with the wrong headings. */
    public static boolean isOfNotes(List<Line> head) {
        return head.stream()
                .noneMatch(line -> line.cells().stream()
                                .filter(cell -> Numeral.of(cell) != null || Dates.looksLikeOne(cell))
                                .count()
                        >= 2);
    }

    public TableRemarks remarks() {
        return remarks;
    }

    /** Counts the totals and the footers. */
    public boolean isRow(Line line) {
        if (line.number() <= header.number()) {
            return false;
        }
        boolean remark = isTotal(line) || isProse(line);
        if (remark) {
            notes.count(
                    "totals and remarks that were not read",
                    () -> "line " + line.number() + ", \"" + Remark.shown(line) + "\"");
        }
        return !remark;
    }

    /** Throws a doubt if another of the row's cells could change its numbers. */
    public void check(Line row) {
        splits.requireNone(row);
        spare.multiplierOf(row);
    }

    private List<Remark> lookThrough(Sheet sheet, Consumer<Line> rows) {
        List<Remark> found = new ArrayList<>();
        List<Remark> footers = new ArrayList<>();
        sheet.scan(line -> {
            if (line.number() < header.number()) {
                found.add(Remark.of(line, Remark.Source.TITLE));
            } else if (line.number() > header.number() && (isTotal(line) || isProse(line))) {
                Stream.of(Remark.of(line, Remark.Source.NOTE))
                        .filter(Remark::saysAnything)
                        .forEach(footers::add);
            } else if (line.number() > header.number()) {
                footers.forEach(stray -> found.add(stray.from(Remark.Source.DISTANT)));
                footers.clear();
                rows.accept(line);
            }
            if (found.size() + footers.size() > MOST_REMARKS) {
                throw Declined.tooLarge(
                        "A table has more than " + MOST_REMARKS + " remarks on units, which is the limit.");
            }
            return true;
        });
        found.addAll(footers);
        return found;
    }

    /** A party may be called TOTAL, so a row that has every cell is a total only if its label is no such id. */
    private boolean isTotal(Line line) {
        return Spelling.isTotal(line.get(0))
                && (line.filled() < header.filled() || !line.get(0).equals("TOTAL"))
                && line.cells().stream().skip(1).allMatch(cell -> cell.isEmpty() || Numeral.of(cell) != null);
    }

    private boolean isProse(Line line) {
        return line.filled() <= 2
                && (line.filled() == 1 || numbers.stream().noneMatch(at -> Numeral.of(line.get(at)) != null))
                && (line.filled() == 1
                        || header.filled() > 2
                        || Remark.of(line, Remark.Source.NOTE).saysAnything())
                && (PROSE.matcher(line.get(0)).matches()
                        || Remark.of(line, Remark.Source.NOTE).saysAnything());
    }
}
