package org.gridsettle.files.run;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gridsettle.application.table.TableForm;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.rate.RateChange;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.files.invoice.InvoiceFiles;
import org.gridsettle.files.statement.LinesCsv;
import org.gridsettle.files.table.CsvOutput;

/** A settled month as files. Lines are written as they come, and nothing shows in the folder until {@link #finish}. */
public final class OutputFolder implements Closeable {
    private static final String PDFS = "invoices";
    private static final List<String> NAMES =
            List.of("lines.csv", "rates.csv", "invoices.csv", "invoice_items.csv", PDFS);

    private final InvoiceFiles invoiceFiles = new InvoiceFiles();
    private final Staging staging;
    private final OutputStream linesFile;
    private final LinesCsv lines;

    public OutputFolder(Path folder, Staging staging) throws IOException {
        refuseToReplaceOthersFiles(folder);
        this.staging = staging;
        linesFile = staging.create("lines.csv");
        lines = new LinesCsv(linesFile);
    }

    public void add(List<Line> day) {
        day.forEach(lines::add);
    }

    /** Encodes a day's lines on any thread. What it returns writes them, and is to be run in the days' order. */
    public Runnable prepare(List<Line> day) {
        ByteArrayOutputStream rows = LinesCsv.rowsOf(day);
        return () -> lines.addRows(rows);
    }

    public void addPdf(Invoice invoice) {
        staging.write(PDFS + "/" + invoice.number() + ".pdf", out -> invoiceFiles.asPdf(invoice, out));
    }

    public void finish(List<RateChange> rates, List<Invoice> invoices) throws IOException {
        lines.close();
        linesFile.close();
        staging.write(
                "rates.csv",
                out -> CsvOutput.write(
                        out,
                        "rate,subject,from,value",
                        rates.stream(),
                        (csv, rate) -> csv.row(rate.rate(), rate.subject(), rate.from(), rate.value())));
        staging.write("invoices.csv", out -> invoiceFiles.firstInvoicesAsCsv(invoices.stream(), out));
        staging.write("invoice_items.csv", out -> invoiceFiles.items(TableForm.CSV, invoices.stream(), out));
        staging.commit(NAMES);
    }

    @Override
    public void close() throws IOException {
        linesFile.close();
    }

    /** An earlier run's PDFs are replaced as a whole, so their folder must hold nothing else. */
    private static void refuseToReplaceOthersFiles(Path folder) throws IOException {
        for (String name : NAMES) {
            Path path = folder.resolve(name);
            if (Files.exists(path) && Files.isDirectory(path) != name.equals(PDFS)) {
                throw inTheWay(path);
            }
        }
        if (Files.isDirectory(folder.resolve(PDFS))) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.resolve(PDFS))) {
                for (Path file : files) {
                    if (!String.valueOf(file.getFileName()).matches("[0-9]{6}-.+-[MG]\\.pdf|\\.DS_Store")) {
                        throw inTheWay(file);
                    }
                }
            }
        }
    }

    private static Refusal inTheWay(Path path) {
        return new Refusal(
                Fault.of(path + " is not from an earlier run, and would be lost; move it, or choose another folder"));
    }
}
