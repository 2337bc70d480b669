package org.gridsettle.bootstrap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.files.sample.SampleMarket;
import org.gridsettle.files.sample.SampleSize;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "sample",
        mixinStandardHelpOptions = true,
        versionProvider = Product.class,
        sortOptions = false,
        showDefaultValues = true,
        description = "Writes a fictional market that uses every charge.")
final class SampleCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "Where to write. It must not hold a market already.")
    private Path folder;

    @Option(names = "--month", paramLabel = "YYYY-MM", description = "The month of trading.")
    private YearMonth month = SampleSize.DEFAULT.month();

    @Option(names = "--resources", paramLabel = "N", description = "How many resources, from 12 to 100,000.")
    private int resources = SampleSize.DEFAULT.resources();

    @Option(
            names = "--coordinators",
            paramLabel = "N",
            description = "How many Scheduling Coordinators, from 2 to 1,000.")
    private int coordinators = SampleSize.DEFAULT.coordinators();

    @Option(names = "--interval-minutes", paramLabel = "N", description = "5, 10, 15, 30 or 60.")
    private int intervalMinutes = SampleSize.DEFAULT.intervalMinutes();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same files.")
    private long seed = SampleSize.DEFAULT.seed();

    @Override
    public Integer call() throws IOException {
        SampleSize size = new SampleSize(month, resources, coordinators, intervalMinutes, seed);
        // People edit the sample into a market of their own.
        Arrays.stream(Table.values())
                .map(table -> folder.resolve(table.fileName()))
                .filter(Files::exists)
                .findFirst()
                .ifPresent(file -> {
                    throw new Refusal(
                            Fault.of(file + " exists, and the sample would replace it; choose another folder"));
                });
        return StagedFolders.write(folder, staging -> {
            SampleMarket.write(size, staging);
            PrintWriter out = spec.commandLine().getOut();
            out.println("Wrote a fictional market of " + resources + " resources for " + month + " to " + folder
                    + ". To settle it:");
            out.println("  ./gridsettle settle " + folder + " --month " + month + " --out out");
            return 0;
        });
    }
}
