package org.gridsettle.bootstrap.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.gridsettle.application.run.FolderCheck;
import org.gridsettle.application.table.Limits;
import org.gridsettle.domain.estimate.Finding;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.files.table.MarketFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        mixinStandardHelpOptions = true,
        versionProvider = Product.class,
        sortOptions = false,
        description = "Looks for errors and missing data in a market's files.",
        footer = {"", "Exit status: 2 if it finds something that would stop settle, and otherwise 0."})
final class CheckCommand implements Callable<Integer> {
    private static final int MOST_TOLD = 20;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FOLDER", description = "The market: a folder, a zip or a workbook.")
    private Path market;

    @Option(
            names = "--month",
            paramLabel = "YYYY-MM",
            description = "The month to check for missing data (default: every month that has rows).")
    private @Nullable YearMonth month;

    @picocli.CommandLine.Mixin
    private ReadingOptions reading;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        SortedMap<YearMonth, List<Finding>> months;
        List<String> ofUnits = new ArrayList<>();
        try (MarketFiles files = MarketFiles.open(market, Limits.COMMAND, reading.conventions())) {
            try {
                months = FolderCheck.of(files, month, Cores.forSettling(), ofUnits::add);
            } finally {
                Terminal.warn(files.warnings(), spec.commandLine().getErr());
            }
            Terminal.warn(ofUnits, spec.commandLine().getErr());
            files.howRead().forEach(out::println);
        }
        out.println("The files have no faults." + (months.isEmpty() ? " They hold no results for any month." : ""));
        months.forEach((each, findings) -> report(each, findings, out));
        return months.values().stream().flatMap(List::stream).anyMatch(Finding::stopsRun) ? Terminal.REFUSED : 0;
    }

    private static void report(YearMonth month, List<Finding> findings, PrintWriter out) {
        List<Finding> stopping = findings.stream().filter(Finding::stopsRun).toList();
        out.println();
        out.println(month + (stopping.isEmpty() ? " is ready to settle." : " is not ready to settle."));
        list("Would stop a run", stopping, Faults.MOST_LISTED, out);
        findings.stream()
                .filter(finding -> !finding.stopsRun())
                .collect(Collectors.groupingBy(Finding::kind, TreeMap::new, Collectors.toList()))
                .forEach((kind, ofKind) ->
                        list("To know of, " + Keyword.of(kind).replace('_', ' '), ofKind, MOST_TOLD, out));
    }

    private static void list(String title, List<Finding> findings, int most, PrintWriter out) {
        if (!findings.isEmpty()) {
            out.println(title + ": " + findings.size()
                    + (findings.size() > most ? ", of which the first " + most + " are listed" : ""));
        }
        findings.stream()
                .limit(most)
                .forEach(finding -> out.println("  " + finding.tradeDate() + "  "
                        + (finding.series() == null
                                ? ""
                                : finding.series() + ", " + finding.count() + " from " + finding.first() + ". ")
                        + finding.detail()));
    }
}
