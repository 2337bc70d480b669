package org.gridsettle.files.report;

import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.report.Report;
import org.gridsettle.domain.report.Sheet;
import org.gridsettle.files.pdf.Grid;
import org.gridsettle.files.pdf.Ink;
import org.gridsettle.files.pdf.Letterhead;
import org.gridsettle.files.pdf.Paper;
import org.gridsettle.files.pdf.Print;
import org.gridsettle.files.pdf.Style;

/** Sets any report, with each column as wide as its cells need. */
final class ReportPdf {
    private static final float LABEL_WIDTH = 120;
    private static final float GAP = 8;

    private static final Pattern DATE = Pattern.compile("\\b[0-9]{4}-[0-9]{2}-[0-9]{2}\\b");

    private ReportPdf() {}

    static void write(Report report, OutputStream out) {
        Paper.write(out, withDatesInWords(report.title()), report.issuer(), paper -> {
            paper.paragraph(0, Paper.WIDTH, report.issuer(), Style.BODY);
            paper.paragraph(0, Paper.WIDTH, withDatesInWords(report.title()), Style.TITLE);
            paper.down(6);
            paper.band(1.5f, Ink.ACCENT);
            paper.down(12);
            for (Map.Entry<String, String> particular : report.particulars()) {
                paper.turnUnlessRoomFor(paper.wrap(particular.getValue(), Style.BODY, Paper.WIDTH - LABEL_WIDTH)
                                .size()
                        * Style.BODY.leading());
                Letterhead.particulars(
                        paper,
                        0,
                        LABEL_WIDTH,
                        List.of(Map.entry(
                                Words.of(particular.getKey()),
                                Words.ofCell(particular.getKey(), particular.getValue()))));
            }
            report.sheets().forEach(sheet -> set(withoutEmptyColumns(sheet), paper));
            Letterhead.notes(paper, report.notes());
        });
    }

    static Stream<String> printed(Sheet sheet, int column) {
        return sheet.cells().stream().map(row -> printed(sheet, row, column));
    }

    private static String printed(Sheet sheet, List<Object> row, int column) {
        Object cell = row.get(column);
        if (cell instanceof BigDecimal number) {
            return Print.number(number);
        }
        if (cell instanceof LocalDate date) {
            return Prose.of(date).replace(' ', '\u00A0');
        }
        return Words.ofCell(sheet.columns().get(column), cell.toString()).replaceAll("\\s+", " ");
    }

    /** A title gives a day or a month as invoices and statements do. A table keeps the shorter form. */
    private static String withDatesInWords(String title) {
        return Prose.withDatesInWords(DATE.matcher(title).replaceAll(date -> {
            try {
                return Print.date(LocalDate.parse(date.group()));
            } catch (DateTimeParseException noSuchDay) {
                return date.group();
            }
        }));
    }

    private static Sheet withoutEmptyColumns(Sheet sheet) {
        List<Integer> filled = IntStream.range(0, sheet.columns().size())
                .filter(column -> column == 0 || printed(sheet, column).anyMatch(text -> !text.isEmpty()))
                .boxed()
                .toList();
        return new Sheet(
                sheet.name(),
                sheet.title(),
                filled.stream().map(sheet.columns()::get).toList(),
                sheet.cells().stream()
                        .map(row -> filled.stream().map(row::get).toList())
                        .toList());
    }

    private static void set(Sheet sheet, Paper paper) {
        paper.down(14);
        paper.turnUnlessRoomFor(100);
        paper.paragraph(0, Paper.WIDTH, withDatesInWords(sheet.title()), Style.HEADING);
        paper.down(4);
        if (sheet.cells().isEmpty()) {
            paper.paragraph(0, Paper.WIDTH, "None.", Style.BODY);
            return;
        }
        Grid grid = new Grid(paper, tracks(sheet, paper));
        sheet.cells()
                .forEach(row -> grid.row(IntStream.range(0, row.size())
                        .mapToObj(column -> printed(sheet, row, column))
                        .toArray(String[]::new)));
    }

    /** Each column gets room for its longest word. What is left goes to the text that would otherwise wrap. */
    private static List<Grid.Track> tracks(Sheet sheet, Paper paper) {
        int count = sheet.columns().size();
        float[] least = new float[count];
        float[] wanted = new float[count];
        float spare = Paper.WIDTH;
        float wanting = 0;
        for (int column = 0; column < count; column++) {
            List<String> cells = printed(sheet, column).distinct().toList();
            least[column] = GAP
                    + Math.max(
                            widest(
                                    paper,
                                    wordsOf(Stream.of(Words.of(sheet.columns().get(column)))),
                                    Style.CELL_STRONG),
                            widest(paper, wordsOf(cells.stream()), Style.CELL));
            float headingOnTwoLines = paper.widthOf(Words.of(sheet.columns().get(column)), Style.CELL_STRONG) / 2;
            wanted[column] = Math.max(
                    GAP, GAP + Math.max(headingOnTwoLines, widest(paper, cells.stream(), Style.CELL)) - least[column]);
            spare -= least[column];
            wanting += wanted[column];
        }
        List<Grid.Track> tracks = new ArrayList<>();
        for (int column = 0; column < count; column++) {
            int at = column;
            tracks.add(new Grid.Track(
                    Words.of(sheet.columns().get(at)),
                    spare < 0
                            ? least[at] * Paper.WIDTH / (Paper.WIDTH - spare)
                            : least[at] + spare * wanted[at] / wanting,
                    sheet.cells().stream().anyMatch(row -> row.get(at) instanceof BigDecimal)));
        }
        return tracks;
    }

    private static Stream<String> wordsOf(Stream<String> texts) {
        return texts.flatMap(Pattern.compile(" ")::splitAsStream);
    }

    private static float widest(Paper paper, Stream<String> texts, Style style) {
        return texts.map(text -> Math.min(Paper.WIDTH / 2, paper.widthOf(text, style)))
                .reduce(0f, Math::max);
    }
}
