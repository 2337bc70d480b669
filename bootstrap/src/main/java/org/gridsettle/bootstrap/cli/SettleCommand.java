package org.gridsettle.bootstrap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.concurrent.Callable;
import org.gridsettle.application.run.FolderSettlement;
import org.gridsettle.application.table.Limits;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.run.DayOutcome;
import org.gridsettle.domain.run.Engine;
import org.gridsettle.files.run.OutputFolder;
import org.gridsettle.files.run.Staging;
import org.gridsettle.files.table.MarketFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "settle",
        mixinStandardHelpOptions = true,
        versionProvider = Product.class,
        sortOptions = false,
        description = "Calculates each party's charges for one month, and writes the invoices.")
final class SettleCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 256;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FOLDER", description = "The market: a folder, a zip or a workbook.")
    private Path market;

    @Option(names = "--month", required = true, paramLabel = "YYYY-MM", description = "The month to settle.")
    private YearMonth month;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Where to write. An earlier run's files are replaced.")
    private Path out;

    @Option(names = "--no-pdf", description = "Leave out the invoices' PDFs.")
    private boolean noPdf;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many days to settle at once (default: one for each core, up to 4).")
    private int threads = Cores.forSettling();

    @picocli.CommandLine.Mixin
    private ReadingOptions reading;

    @Override
    public Integer call() throws IOException {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new CommandLine.ParameterException(spec.commandLine(), "--threads must be from 1 to " + MOST_THREADS);
        }
        PrintWriter err = spec.commandLine().getErr();
        FolderSettlement.Settled settled;
        try (ProgressLine progress = new ProgressLine(err);
                MarketFiles files = MarketFiles.open(market, Limits.COMMAND, reading.conventions())) {
            progress.show(() -> "Reading and checking the market: " + files.percentRead() + "%");
            try {
                settled = StagedFolders.write(out, staging -> settle(files, staging, progress));
            } catch (Refusal refusal) {
                // What was skipped is often why something is missing.
                progress.close();
                Terminal.warn(files.warnings(), err);
                throw refusal;
            }
        }
        Terminal.warn(settled.warnings(), err);
        SettlementSummary.print(settled, out, spec.commandLine().getOut());
        return 0;
    }

    private FolderSettlement.Settled settle(MarketFiles files, Staging staging, ProgressLine progress)
            throws IOException {
        try (OutputFolder output = new OutputFolder(out, staging)) {
            FolderSettlement.Settled settled = new FolderSettlement(threads)
                    .settle(files, month, Inquiry.none(), new Engine.Receiver() {
                        @Override
                        public void accept(LocalDate date, List<Line> lines, @Nullable DayOutcome outcome) {
                            prepare(date, lines, outcome).run();
                        }

                        @Override
                        public Runnable prepare(LocalDate date, List<Line> lines, @Nullable DayOutcome outcome) {
                            Runnable write = output.prepare(lines);
                            return () -> {
                                progress.show(() -> "Settling " + month + ": day " + date.getDayOfMonth() + " of "
                                        + month.lengthOfMonth());
                                write.run();
                            };
                        }
                    });
            for (Invoice invoice : noPdf ? List.<Invoice>of() : settled.invoices()) {
                progress.show(() -> "Writing invoice " + invoice.number());
                output.addPdf(invoice);
            }
            output.finish(settled.outcome().rates(), settled.invoices());
            return settled;
        }
    }
}
