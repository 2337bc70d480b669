package org.gridsettle.rest.export;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import java.util.List;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.export.JournalExport;
import org.gridsettle.application.export.MonthWorkbook;
import org.gridsettle.application.export.MonthWorkbooks;
import org.gridsettle.application.table.TableWriter;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.rest.access.DownloadNames;
import org.gridsettle.rest.access.Format;

/** Serves the exports, for the API and the portal alike. */
@Singleton
public class ExportFiles {
    private final JournalExport export;
    private final MonthWorkbooks months;
    private final MonthWorkbook.Writer workbooks;
    private final TableWriter tables;

    ExportFiles(JournalExport export, MonthWorkbooks months, MonthWorkbook.Writer workbooks, TableWriter tables) {
        this.export = export;
        this.months = months;
        this.workbooks = workbooks;
        this.tables = tables;
    }

    public Response journal(Caller caller, JournalExport.Period period, boolean summary, Format format) {
        List<JournalExport.JournalLine> lines =
                summary ? export.summary(caller, period) : export.entries(caller, period);
        return format.download(
                DownloadNames.of(null, period, summary ? "general-ledger-summary" : "general-ledger"),
                out -> tables.write(
                        format.table(),
                        out,
                        JournalExport.HEADER,
                        lines.stream().map(JournalExport.JournalLine::cells)));
    }

    public Response month(Caller caller, PartyId party, YearMonth month) {
        MonthWorkbook workbook = months.of(caller, party, month);
        return Format.XLSX.download(
                DownloadNames.of(party, month, "settlement"), out -> workbooks.write(workbook, out));
    }
}
