package org.gridsettle.bootstrap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.files.table.Understanding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "inspect",
        mixinStandardHelpOptions = true,
        versionProvider = Product.class,
        description = "Shows how one data file is read, or checks that a bank file adds up.",
        footer = {"", "Exit status: 0 when it is read and any totals in it agree, and otherwise 2."})
final class InspectCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "A table, a workbook, an archive or a download; or BAI2, camt.053 or camt.054.")
    private Path file;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The time zone of local times (default: America/Los_Angeles).")
    private ZoneId zone = MarketTime.DEFAULT.zone();

    @picocli.CommandLine.Mixin
    private ReadingOptions reading;

    @Override
    public Integer call() throws IOException {
        String name = file.toString();
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new Refusal(Fault.inFile(
                    name, Files.exists(file) ? "expected a file, and this is a folder" : "there is no such file"));
        }
        if (!BankFileSummary.isBankFile(file)) {
            return data();
        }
        BankFileSummary.print(file, spec.commandLine().getOut());
        return 0;
    }

    private int data() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        Faults faults = new Faults();
        for (Understanding sheet : Understanding.of(file, zone, reading.conventions(), faults)) {
            out.println(sheet.sheet());
            sheet.facts()
                    .forEach((topic, found) -> out.println(
                            String.format(Locale.US, "  %-14s %s", topic, found.replace("\n", "\n" + " ".repeat(19)))));
            sheet.warnings().forEach(warning -> out.println("  Warning: " + warning));
            out.println();
        }
        out.flush();
        faults.refuseIfAny();
        return 0;
    }
}
