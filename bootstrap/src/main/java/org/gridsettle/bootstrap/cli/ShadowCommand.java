package org.gridsettle.bootstrap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gridsettle.application.shadow.EstimateTotals;
import org.gridsettle.application.shadow.LineChoice;
import org.gridsettle.application.shadow.OwnEstimate;
import org.gridsettle.application.table.Limits;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.files.pdf.Print;
import org.gridsettle.files.run.Staging;
import org.gridsettle.files.shadow.EstimatePage;
import org.gridsettle.files.shadow.EstimateText;
import org.gridsettle.files.statement.LinesCsv;
import org.gridsettle.files.table.MarketFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "shadow",
        mixinStandardHelpOptions = true,
        versionProvider = Product.class,
        sortOptions = false,
        description =
                "Estimates a participant's own charges in a nodal month, from its own files and the public prices.")
final class ShadowCommand implements Callable<Integer> {
    private static final String LINES = "lines.csv";
    private static final String PAGE = "estimate.html";

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FOLDER",
            description = "Your files and the price downloads: a folder, a zip or a workbook.")
    private Path folder;

    @Option(names = "--month", required = true, paramLabel = "YYYY-MM", description = "The month to estimate.")
    private YearMonth month;

    @Option(
            names = "--from",
            paramLabel = "DAY",
            description = "The first day, such as 2023-06-05 (default: the month's first).")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DAY", description = "The last day (default: the month's last).")
    private @Nullable LocalDate to;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write " + LINES + " and " + PAGE + ". Needed unless you give --explain.")
    private @Nullable Path out;

    @Option(
            names = "--explain",
            paramLabel = "LINE",
            description = "Show how one line was calculated. Name it by its first cells in lines.csv, "
                    + LineChoice.FORM + ". The charge may be its code.")
    private @Nullable String explain;

    @picocli.CommandLine.Mixin
    private ReadingOptions reading;

    @Override
    public Integer call() throws IOException {
        if (out == null && explain == null) {
            throw new CommandLine.ParameterException(spec.commandLine(), "Give --out, or --explain, or both");
        }
        Optional<LineChoice> choice = Optional.ofNullable(explain).map(LineChoice::new);
        OwnEstimate estimate = read(days());
        EstimateTotals totals = new EstimateTotals();
        Consumer<Line> seen = line -> {
            totals.add(line);
            choice.ifPresent(wanted -> wanted.offer(line));
        };
        Supplier<List<String>> working = () -> choice.map(LineChoice::only)
                .map(estimate::explain)
                .map(EstimateText::workingOf)
                .orElse(List.of());
        List<String> steps;
        if (out == null) {
            estimate.settle(lines -> lines.forEach(seen));
            steps = working.get();
        } else {
            requireNoSettlementIn(out);
            steps = StagedFolders.write(out, staging -> {
                write(estimate, totals, seen, staging);
                List<String> found = working.get();
                staging.commit(List.of(LINES, PAGE));
                return found;
            });
            summarise(estimate, totals, out);
        }
        steps.forEach(spec.commandLine().getOut()::println);
        return 0;
    }

    private Days days() {
        Days whole = Days.of(month);
        LocalDate first = Objects.requireNonNullElse(from, whole.first());
        LocalDate last = Objects.requireNonNullElse(to, whole.last());
        if (!whole.include(first) || !whole.include(last) || last.isBefore(first)) {
            throw new CommandLine.ParameterException(
                    spec.commandLine(), "--from and --to must lie within " + month + ", in that order");
        }
        return new Days(first, last);
    }

    private OwnEstimate read(Days days) {
        PrintWriter err = spec.commandLine().getErr();
        try (MarketFiles files = MarketFiles.open(folder, Limits.COMMAND, reading.conventions())) {
            try {
                OwnEstimate estimate = OwnEstimate.read(files, days, Cores.forSettling());
                Terminal.warn(estimate.warnings(), err);
                return estimate;
            } catch (Refusal refusal) {
                // What was skipped is often why something is missing.
                Terminal.warn(files.warnings(), err);
                throw refusal;
            }
        }
    }

    /** Its lines would be replaced, and its invoices left beside lines that are not theirs. */
    private static void requireNoSettlementIn(Path folder) {
        if (Files.exists(folder.resolve("invoices.csv"))
                || Files.isDirectory(folder.resolve(LINES))
                || Files.isDirectory(folder.resolve(PAGE))) {
            throw new Refusal(Fault.of(
                    folder + " holds a full settlement or other files that would be lost; choose another folder"));
        }
    }

    private static void write(OwnEstimate estimate, EstimateTotals totals, Consumer<Line> seen, Staging staging) {
        staging.write(LINES, file -> {
            try (LinesCsv csv = new LinesCsv(file)) {
                estimate.settle(lines -> lines.forEach(seen.andThen(csv::add)));
            }
        });
        staging.write(PAGE, file -> EstimatePage.write(estimate, totals, file));
    }

    private void summarise(OwnEstimate estimate, EstimateTotals totals, Path written) {
        PrintWriter print = spec.commandLine().getOut();
        print.println("An estimate for " + estimate.days() + ". Positive amounts are owed by you.");
        print.println();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Charge", "Code", "Amount")));
        totals.byCharge()
                .forEach((charge, amount) -> rows.add(List.of(charge.name(), charge.code(), Print.money(amount))));
        rows.add(List.of("All of these", "", Print.money(totals.net())));
        SettlementSummary.table(rows, print);
        print.println("Left out:");
        EstimateText.leftOut(estimate).forEach(sentence -> print.println("  " + sentence));
        print.println();
        print.println("Wrote " + totals.lines() + " lines to " + written.resolve(LINES) + ", and a page to "
                + written.resolve(PAGE));
    }
}
