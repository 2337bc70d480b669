package org.gridsettle.rest.report;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.proceeding.ReportDocuments;
import org.gridsettle.application.table.TableForm;
import org.gridsettle.application.table.TableWriter;
import org.gridsettle.domain.report.Report;
import org.gridsettle.domain.report.Sheet;
import org.gridsettle.rest.access.DownloadNames;
import org.gridsettle.rest.access.Format;
import org.jspecify.annotations.Nullable;

/** Serves a report as JSON, as a PDF or a workbook, or one of its sheets as CSV. */
@Singleton
public class Reports {
    private final ReportDocuments documents;
    private final TableWriter tables;
    private final DownloadNames names;

    Reports(ReportDocuments documents, TableWriter tables, DownloadNames names) {
        this.names = names;
        this.documents = documents;
        this.tables = tables;
    }

    /** As a file, it is named for the request's party and period, and for this content. */
    public Response of(String content, Report report, ReportParameters parameters) {
        return named(names.of(content), report, parameters);
    }

    public Response named(String stem, Report report, ReportParameters parameters) {
        Format format = requireNonNull(parameters.format).among(Format.JSON, Format.PDF, Format.XLSX, Format.CSV);
        return switch (format) {
            case PDF -> format.download(stem, out -> documents.asPdf(report, out));
            case XLSX -> workbook(stem, report);
            case CSV -> csv(stem, report, parameters.sheet);
            default -> Format.json(SheetsJson.of(report));
        };
    }

    public Response template(String content, Report template) {
        return workbook(names.of(content + "-template"), template);
    }

    public Response workbook(String stem, Report report) {
        return Format.XLSX.download(stem, out -> documents.asWorkbook(report, out));
    }

    private Response csv(String stem, Report report, @Nullable String name) {
        Sheet sheet = report.sheets().stream()
                .filter(each -> name == null || each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Declined.malformed("For sheet, expected one of "
                        + report.sheets().stream().map(Sheet::name).toList() + "."));
        return Format.CSV.download(
                stem + "-" + sheet.name(),
                out -> tables.write(
                        TableForm.CSV,
                        out,
                        String.join(",", sheet.columns()),
                        sheet.cells().stream().map(row -> row)));
    }
}
