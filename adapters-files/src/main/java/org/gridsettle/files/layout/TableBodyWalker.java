package org.gridsettle.files.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.files.notation.Dates;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Numeral;
import org.gridsettle.files.remark.Flow;
import org.gridsettle.files.remark.Remark;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;
import org.gridsettle.files.sheet.Unreadable;

/** Walks a sheet, and hands over the lines that are rows of its table apart from those that are remarks. */
final class TableBodyWalker {
    private static final int MOST_FOOTERS = 50;
    private static final Pattern WHOLE = Pattern.compile("[-($]{0,2}[0-9]+");
    private static final Pattern REST_OF_NUMBER = Pattern.compile("[0-9]+(\\.[0-9]*)?\\)?");

    private final Sheet sheet;
    private final SheetLayout layout;
    private final LineKinds kinds;
    private final Line header;
    private final List<Integer> numbers;
    private final int[] values;
    private final int width;
    private final int leastWidth;
    private final boolean ragged;

    TableBodyWalker(Sheet sheet, SheetLayout layout, Surroundings around) {
        this.sheet = sheet;
        this.layout = layout;
        kinds = new LineKinds(layout, around);
        header = layout.header();
        numbers = layout.numbers();
        values = numbers.stream()
                .mapToInt(Integer::intValue)
                .filter(at -> at != layout.positionOf(Column.MINUTES))
                .toArray();
        width = 1
                + IntStream.range(0, header.size())
                        .filter(at -> !header.get(at).isEmpty())
                        .max()
                        .orElse(0);
        leastWidth = layout.leastWidth();
        ragged = sheet.isOfWorkbook();
    }

    /** Whether each of the row's values is zero or missing. */
    boolean isBlank(Line line) {
        for (int at : values) {
            if (!Numeral.isZero(line.get(at)) && !Numeral.isMissing(line.get(at))) {
                return false;
            }
        }
        return true;
    }

    /** For a second look at the rows. What is wrong with them is left for the first to tell. */
    void survey(Predicate<Line> receiver) {
        survey(remark -> {}, receiver);
    }

    void survey(Consumer<Remark> remarks, Predicate<Line> receiver) {
        try {
            each(new Notes(), fault -> {}, remarks, receiver);
        } catch (Unreadable toldByTheReading) {
            return;
        }
    }

    /** Hands over the table's rows, for as long as the receiver answers true. */
    void each(Notes notes, Consumer<Fault> refuse, Consumer<Remark> remarks, Predicate<Line> receiver) {
        Walk walk = new Walk(notes, refuse, remarks);
        sheet.scan(line -> !walk.isRow(line) || receiver.test(line));
        walk.passOverFooters(Remark.Source.NOTE);
    }

    private final class Walk {
        private final Notes notes;
        private final Consumer<Fault> refuse;
        private final Consumer<Remark> remarks;
        private final List<Line> footers = new ArrayList<>();

        Walk(Notes notes, Consumer<Fault> refuse, Consumer<Remark> remarks) {
            this.notes = notes;
            this.refuse = refuse;
            this.remarks = remarks;
        }

        boolean isRow(Line line) {
            if (line.number() <= header.number()) {
                title(line);
                return false;
            }
            boolean complete = kinds.isComplete(line);
            if (kinds.isTotal(line, complete)) {
                notes.count("total rows that were not counted", () -> "line " + line.number());
                if (!line.cells().stream()
                        .allMatch(cell -> Spelling.isTotal(cell) || cell.isEmpty() || Numeral.of(cell) != null)) {
                    remarks.accept(Remark.of(line, Remark.Source.NOTE));
                }
            } else if (kinds.isHeaderAgain(line)) {
                headerAgain(line);
            } else if (((!complete && kinds.isFooter(line)) || kinds.isProse(line)) && footers.size() < MOST_FOOTERS) {
                footers.add(line.copy());
            } else {
                if (!footers.isEmpty()) {
                    strays();
                }
                return fits(line);
            }
            return false;
        }

        void passOverFooters(Remark.Source source) {
            for (Line footer : footers) {
                notes.count(
                        "footer rows that were not read",
                        () -> "line " + footer.number() + ", \"" + Remark.shown(footer) + "\"");
                remarks.accept(Remark.of(footer, source));
            }
            footers.clear();
        }

        private void title(Line line) {
            if (line.number() == header.number()) {
                return;
            }
            if (kinds.looksLikeRow(line)) {
                refuse(
                        line,
                        "this looks like a row of the table, and it is above the header on line " + header.number());
            } else {
                // A utility puts its customer's particulars there, and not always with a label.
                notes.fact(
                        "Title",
                        sheet.isDownload() ? "the lines above the header, which are not shown" : Remark.shown(line));
                remarks.accept(Remark.of(line, Remark.Source.TITLE));
            }
        }

        /** The remarks before it may close the rows above, or open those below. */
        private void headerAgain(Line line) {
            passOverFooters(Remark.Source.DISTANT);
            if (numbers.stream()
                    .allMatch(at -> Spelling.squash(line.get(at)).equals(Spelling.squash(header.get(at))))) {
                notes.count("repeats of the header that were passed over", () -> "line " + line.number());
            } else {
                refuse(
                        line,
                        "this header differs from that on line " + header.number()
                                + "; put the rows below it in a file of their own");
            }
        }

        private void strays() {
            for (Line stray : footers) {
                if (layout.table().isTimed()
                        && kinds.isProse(stray)
                        && !kinds.saysAnything(stray)
                        && !Remark.isSectionLabel(stray)) {
                    notes.count(
                            "remarks between rows that were not read",
                            () -> "line " + stray.number() + ", \"" + Remark.shown(stray) + "\"");
                } else {
                    refuse(
                            stray,
                            "expected a row of the table, since more rows follow; a remark belongs above the header or below the last row");
                }
            }
            footers.clear();
        }

        private boolean fits(Line line) {
            int size = line.size();
            if (size == width) {
                return true;
            }
            int spilt = IntStream.range(width, size)
                    .filter(at -> !line.get(at).isEmpty() && !isSideNote(line.get(at)))
                    .findFirst()
                    .orElse(-1);
            if (spilt >= 0 || (!ragged && (size < leastWidth || (size > header.size() && splitsNumber(line))))) {
                refuse.accept(misfit(line, spilt >= 0 ? spilt : Math.min(size, width)));
                return false;
            }
            if (line.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                notes.count("rows whose words beyond the last column were not read", () -> "line " + line.number());
            } else if (!ragged && size < width) {
                notes.count("short rows whose last cells were taken as empty", () -> "line " + line.number());
            }
            return true;
        }

        private void refuse(Line line, String cause) {
            refuse.accept(new Fault(sheet.address().path(), line.number(), null, Remark.shown(line), cause));
        }
    }

    /** In text, the words beyond a row of standing data may be the rest of a name or a note. */
    private boolean isSideNote(String cell) {
        return (ragged || layout.table().isTimed())
                && Numeral.of(cell) == null
                && !Numeral.isMissing(cell)
                && !Dates.looksLikeOne(cell)
                && Flow.of(cell).isEmpty()
                && !cell.matches("(?i)e|est|estimated|y|yes|true");
    }

    private Fault misfit(Line line, int at) {
        int size = line.size();
        String cure = ragged ? "; give each column a heading" : "; a value that holds the separator needs quotes";
        return new Origin(sheet.address().path(), line.number())
                .fault(
                        at < width ? header.get(at) : Integer.toString(at + 1),
                        String.join(ragged ? "," : sheet.separator(), line.cells()),
                        "expected " + width + " fields as in the header, and the row has " + size
                                + (size < width ? "" : cure));
    }

    /** With no quotes, 2,400.0 would spill into the next column and push the last cell off the end. */
    private boolean splitsNumber(Line line) {
        return sheet.separator().equals(",")
                && Arrays.stream(values)
                        .anyMatch(at -> WHOLE.matcher(line.get(at)).matches()
                                && REST_OF_NUMBER.matcher(line.get(at + 1)).matches());
    }
}
