package org.gridsettle.files.report;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.input.Upload;
import org.gridsettle.application.proceeding.GivenRow;
import org.gridsettle.application.proceeding.ReportDocuments;
import org.gridsettle.domain.report.Report;
import org.gridsettle.domain.report.Sheet;
import org.gridsettle.files.table.WorkbookOutput;

public final class ReportFiles implements ReportDocuments {
    /** The sheet that holds no table. */
    static final String ABOUT = "about";

    /** On that sheet, it stands before the name of each other one. */
    static final String LISTED = "sheet ";

    private static final int NARROWEST = 12;
    private static final int WIDEST = 100;

    @Override
    public void asPdf(Report report, OutputStream out) {
        ReportPdf.write(report, out);
    }

    @Override
    public void asWorkbook(Report report, OutputStream out) {
        Sheet.Draft about = Sheet.named(ABOUT, "", "item text")
                .row("issuer", report.issuer())
                .row("title", report.title());
        report.particulars().forEach(particular -> about.row(particular.getKey(), particular.getValue()));
        report.sheets().forEach(sheet -> about.row(LISTED + sheet.name(), sheet.title()));
        report.notes().forEach(note -> about.row("note", note));
        try (WorkbookOutput workbook = new WorkbookOutput(out)) {
            Stream.concat(Stream.of(about.done()), report.sheets().stream())
                    .forEach(sheet -> workbook.sheet(
                            sheet.name(),
                            sheet.columns(),
                            IntStream.range(0, sheet.columns().size())
                                    .mapToObj(column -> Math.min(
                                            WIDEST,
                                            Math.max(
                                                    NARROWEST,
                                                    2
                                                            + Stream.concat(
                                                                            Stream.of(sheet.columns()
                                                                                    .get(column)),
                                                                            ReportPdf.printed(sheet, column))
                                                                    .mapToInt(String::length)
                                                                    .max()
                                                                    .orElseThrow())))
                                    .toList(),
                            sheet.cells().stream()));
        }
    }

    @Override
    public Map<String, List<GivenRow>> tablesIn(Upload upload) {
        return GivenTables.in(upload);
    }
}
