package org.gridsettle.files.statement;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.application.statement.StatementDocuments;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.files.table.CsvOutput;
import org.jspecify.annotations.Nullable;

/** Writes statements and lines for the command and the service alike. */
public final class StatementFiles implements StatementDocuments {
    public static final String LINES_HEADER = "party,charge,trade_date,hour,location,quantity,price,amount,estimated";

    public static void writeLine(CsvOutput csv, Line line) {
        csv.row(cellsOf(line));
    }

    private static @Nullable Object[] cellsOf(Line line) {
        return new @Nullable Object[] {
            line.party(),
            line.charge(),
            line.tradeDate(),
            line.hour(),
            line.location(),
            line.quantity(),
            line.price(),
            line.amount(),
            line.estimated()
        };
    }

    @Override
    public void asCsv(Statement statement, List<Line> lines, OutputStream out) {
        Map<Charge, Money> nets = Statement.netByCharge(lines);
        CsvOutput.write(
                out,
                LINES_HEADER + ",stage,version,charge_net,statement_net",
                lines.stream(),
                (csv, line) -> csv.row(Stream.concat(
                                Arrays.stream(cellsOf(line)),
                                Stream.of(
                                        Keyword.of(statement.stage()),
                                        statement.version(),
                                        nets.get(line.charge()),
                                        statement.net()))
                        .toArray()));
    }

    @Override
    public void linesAsCsv(Stream<Line> lines, OutputStream out) {
        CsvOutput.write(out, LINES_HEADER, lines, StatementFiles::writeLine);
    }

    @Override
    public void listAsCsv(Stream<Statement> statements, OutputStream out) {
        CsvOutput.write(
                out,
                "party,trade_date,version,stage,issue_date,dispute_by,net",
                statements,
                (csv, statement) -> csv.row(
                        statement.party(),
                        statement.tradeDate(),
                        statement.version(),
                        Keyword.of(statement.stage()),
                        statement.issueDate(),
                        statement.disputeBy(),
                        statement.net()));
    }

    @Override
    public void asPdf(Statement statement, List<Line> lines, OutputStream out) {
        StatementPdf.write(statement, lines, out);
    }
}
