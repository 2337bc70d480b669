package org.gridsettle.files.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.gridsettle.domain.refusal.Refusal;

/** One sheet of an .xlsx workbook. A formula counts for the value that was saved with it. */
record WorkbookSheet(Address address, Path file, int index, boolean isHidden, LocalDate epoch, List<String> annotations)
        implements Sheet {

    /** Makes a file that lasts as long as the sheets are read. */
    interface Scratch {
        Path file() throws IOException;
    }

    static List<Sheet> allIn(Address workbook, Path original, List<UnidentifiedFile> parts, Scratch scratch)
            throws IOException {
        try {
            WorkbookScreen screen = new WorkbookScreen();
            parts.forEach(screen::check);
            WorkbookFindings findings = screen.findings();
            boolean sound = parts.stream()
                    .noneMatch(part -> findings.needsMending(part.address().path()));
            Path file = sound ? original : scratch.file();
            if (!sound) {
                WorkbookMender.copy(parts, workbook, findings, file);
            }
            try (ReadableWorkbook book = open(file)) {
                LocalDate epoch = book.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
                return guarded(() -> book.getSheets()
                        .<Sheet>map(sheet -> new WorkbookSheet(
                                workbook.resolve(sheet.getName()),
                                file,
                                sheet.getIndex(),
                                sheet.getVisibility() != SheetVisibility.VISIBLE,
                                epoch,
                                findings.annotations()))
                        .toList());
            } catch (IOException unreadable) {
                throw Unreadable.of(unreadable);
            }
        } catch (Unreadable broken) {
            throw new Refusal(broken.in(workbook, List.of()));
        }
    }

    @Override
    public String format() {
        return "a sheet of an .xlsx workbook";
    }

    @Override
    public boolean isOfWorkbook() {
        return true;
    }

    @Override
    public void scan(Predicate<Line> receiver) {
        try (ReadableWorkbook book = open(file);
                Stream<org.dhatim.fastexcel.reader.Row> rows =
                        guarded(() -> book.getSheet(index).orElseThrow().openStream())) {
            var iterator = rows.iterator();
            WorkbookCells cells = new WorkbookCells(epoch);
            Line line = new Line();
            while (guarded(iterator::hasNext)) {
                var row = iterator.next();
                line.start(Math.max(row.getRowNum(), line.number() + 1));
                row.forEach(cell -> cells.add(cell, line));
                if (line.filled() > 0 && !receiver.test(line)) {
                    return;
                }
            }
        } catch (IOException unreadable) {
            throw Unreadable.of(unreadable);
        }
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        boolean styled;
        try (ZipArchive archive = new ZipArchive("the workbook", file)) {
            styled = archive.has("xl/styles.xml");
        }
        return guarded(() -> new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true)));
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    /** On a malformed workbook the library throws whatever it happens to meet. */
    private static <T> T guarded(Step<T> step) {
        try {
            return step.run();
        } catch (IOException | RuntimeException malformed) {
            throw new Unreadable(
                    "the workbook is damaged, or is in a form that is not read, such as Strict Open XML; save it again as an Excel Workbook, or as CSV");
        }
    }
}
