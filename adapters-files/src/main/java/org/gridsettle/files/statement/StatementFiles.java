package org.gridsettle.files.statement;

import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.application.statement.StatementDocuments;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.files.table.CsvOutput;

/** Writes statements and lines for the command and the service alike. */
public final class StatementFiles implements StatementDocuments {
    public static final String LINES_HEADER = "party,charge,trade_date,hour,location,quantity,price,amount,estimated";

    public static void writeLine(CsvOutput csv, Line line) {
        csv.row(
                line.party(),
                line.charge(),
                line.tradeDate(),
                line.hour(),
                line.location(),
                line.quantity(),
                line.price(),
                line.amount(),
                line.estimated());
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
