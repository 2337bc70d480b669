package org.gridsettle.bootstrap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.files.run.Staging;
import org.gridsettle.files.sample.NodalSample;
import org.gridsettle.files.sample.NodalSampleSize;
import org.gridsettle.files.sample.SampleMarket;
import org.gridsettle.files.sample.SampleSize;
import org.jspecify.annotations.Nullable;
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
    private static final String ZONAL = "zonal";
    private static final String NODAL = "nodal";

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "Where to write. It must not hold a market already.")
    private Path folder;

    @Option(names = "--tariff", paramLabel = "NAME", description = "zonal or nodal.")
    private String tariff = ZONAL;

    @Option(
            names = "--month",
            paramLabel = "YYYY-MM",
            description = "The month of trading. The default is 2004-07, or 2024-07 if nodal.")
    private @Nullable YearMonth month;

    @Option(
            names = "--resources",
            paramLabel = "N",
            description = "How many resources, from 12 to 100,000. The default is 20, or 44 if nodal.")
    private @Nullable Integer resources;

    @Option(
            names = "--nodes",
            paramLabel = "N",
            description = "If nodal, how many nodes, from 6 to 10,000. The default is 12.")
    private @Nullable Integer nodes;

    @Option(
            names = "--participant",
            description =
                    "If nodal, write only the files that one battery's owner would have, to try the command shadow.")
    private boolean participant;

    @Option(
            names = "--coordinators",
            paramLabel = "N",
            description = "How many Scheduling Coordinators, from 2 to 1,000.")
    private int coordinators = SampleSize.DEFAULT.coordinators();

    @Option(
            names = "--interval-minutes",
            paramLabel = "N",
            description = "If zonal, 5, 10, 15, 30 or 60. The default is 10.")
    private @Nullable Integer intervalMinutes;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same files.")
    private long seed = SampleSize.DEFAULT.seed();

    @Override
    public Integer call() throws IOException {
        return switch (tariff) {
            case ZONAL -> zonal();
            case NODAL -> nodal();
            default ->
                throw new Refusal(Fault.of("a sample's tariff is zonal or nodal, not " + Fault.printable(tariff)));
        };
    }

    private int zonal() throws IOException {
        if (nodes != null || participant) {
            throw new Refusal(Fault.of("--nodes and --participant need --tariff nodal"));
        }
        SampleSize usual = SampleSize.DEFAULT;
        SampleSize size = new SampleSize(
                Objects.requireNonNullElse(month, usual.month()),
                Objects.requireNonNullElse(resources, usual.resources()),
                coordinators,
                Objects.requireNonNullElse(intervalMinutes, usual.intervalMinutes()),
                seed);
        return write(
                staging -> SampleMarket.write(size, staging),
                "a fictional market of " + size.resources() + " resources",
                size.month());
    }

    private int nodal() throws IOException {
        if (intervalMinutes != null && intervalMinutes != NodalSampleSize.INTERVAL_MINUTES) {
            throw new Refusal(Fault.of("under the nodal tariff an interval is 5 minutes, not " + intervalMinutes));
        }
        NodalSampleSize usual = NodalSampleSize.DEFAULT;
        NodalSampleSize size = new NodalSampleSize(
                Objects.requireNonNullElse(month, usual.month()),
                Objects.requireNonNullElse(resources, usual.resources()),
                coordinators,
                Objects.requireNonNullElse(nodes, usual.nodes()),
                seed);
        return participant
                ? write(
                        staging -> NodalSample.writeParticipant(size, staging),
                        "a fictional battery's own files and its prices",
                        size.month())
                : write(
                        staging -> NodalSample.write(size, staging),
                        "a fictional market of " + size.resources() + " resources at " + size.nodes() + " nodes",
                        size.month());
    }

    private int write(Consumer<Staging> sample, String what, YearMonth of) throws IOException {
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
            sample.accept(staging);
            PrintWriter out = spec.commandLine().getOut();
            out.println("Wrote " + what + " for " + of + " to " + folder
                    + (participant ? ". To estimate its charges:" : ". To settle it:"));
            out.println("  ./gridsettle " + (participant ? "shadow " : "settle ") + folder + " --month " + of
                    + " --out out");
            return 0;
        });
    }
}
