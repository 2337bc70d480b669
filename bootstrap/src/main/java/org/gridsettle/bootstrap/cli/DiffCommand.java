package org.gridsettle.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.gridsettle.application.input.Upload;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.statement.Discrepancy;
import org.gridsettle.files.statement.LinesFile;
import org.gridsettle.files.table.CsvOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "diff",
        mixinStandardHelpOptions = true,
        versionProvider = Product.class,
        sortOptions = false,
        description = "Compares two lines.csv files, and prints the differences as CSV.",
        footer = {"", "Exit status: 0 when none differs, 1 when some do, and 2 when they cannot be compared."})
final class DiffCommand implements Callable<Integer> {
    private static final int MOST_LINES = 20_000_000;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "A", description = "The first file, such as the older one.")
    private Path first;

    @Parameters(index = "1", paramLabel = "B", description = "The second file. A difference is B less A.")
    private Path second;

    @Option(
            names = "--tolerance",
            paramLabel = "DOLLARS",
            description = "Leave out differences up to this much (default: 0).")
    private String tolerance = "0";

    @picocli.CommandLine.Mixin
    private ReadingOptions reading;

    @Override
    public Integer call() {
        if (!tolerance.matches("[0-9]{1,13}(\\.[0-9]{1,2})?")) {
            throw new Refusal(Fault.of("--tolerance must be dollars, such as 0.05"));
        }
        List<Discrepancy> found;
        try {
            found = Discrepancy.between(read(first), read(second), Money.of(new BigDecimal(tolerance)));
        } catch (OutOfMemoryError full) {
            // Status 1 would say that they differ.
            throw new Refusal(
                    Fault.of("the files do not fit in this heap; give a larger one, as with JAVA_OPTS=-Xmx4g"));
        }
        if (found.isEmpty()) {
            return 0;
        }
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        CsvOutput.write(
                table,
                "party,charge,trade_date,hour,location,a,b,difference",
                found.stream(),
                (csv, line) -> csv.row(
                        line.party(),
                        line.key().chargeType(),
                        line.tradeDate(),
                        line.key().hour(),
                        line.key().location(),
                        line.first(),
                        line.second(),
                        line.difference()));
        spec.commandLine().getOut().print(table.toString(UTF_8));
        return 1;
    }

    private List<Discrepancy.Amount> read(Path file) {
        try {
            return LinesFile.read(
                    new Upload(String.valueOf(file.getFileName()), file),
                    reading.conventions(),
                    MOST_LINES,
                    warning ->
                            Terminal.warn(List.of(warning), spec.commandLine().getErr()));
        } catch (Refusal refusal) {
            // Both are usually called lines.csv.
            throw new Refusal(
                    refusal.faults().stream()
                            .map(fault -> new Fault(
                                    file.toString(), fault.line(), fault.column(), fault.value(), fault.cause()))
                            .toList(),
                    refusal.hasMore());
        }
    }
}
