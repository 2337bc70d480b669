package org.gridsettle.files.statement;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.application.statement.StatementDocuments;
import org.gridsettle.application.table.TableForm;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.files.table.Tables;

/** Writes statements and lines for the command and the service alike. */
public final class StatementFiles implements StatementDocuments {
    public static final String LINES_HEADER = "party,charge,trade_date,hour,location,quantity,price,amount,estimated";

    private static List<?> cellsOf(Line line) {
        return Arrays.asList(
                line.party(),
                line.chargeType(),
                line.tradeDate(),
                line.hour(),
                line.location(),
                line.quantity(),
                line.price(),
                line.amount(),
                line.estimated());
    }

    @Override
    public void asTable(TableForm form, Statement statement, List<Line> lines, OutputStream out) {
        Map<ChargeType, Money> nets = Statement.netByChargeType(lines);
        Tables.write(
                form,
                out,
                LINES_HEADER + ",stage,version,charge_net,statement_net",
                lines.stream()
                        .map(line -> Stream.concat(
                                        cellsOf(line).stream(),
                                        Stream.of(
                                                Keyword.of(statement.stage()),
                                                statement.version(),
                                                nets.get(line.chargeType()),
                                                statement.net()))
                                .toList()));
    }

    @Override
    public void lines(TableForm form, Stream<Line> lines, OutputStream out) {
        Tables.write(form, out, LINES_HEADER, lines.map(StatementFiles::cellsOf));
    }

    @Override
    public void list(TableForm form, Stream<Statement> statements, OutputStream out) {
        Tables.write(
                form,
                out,
                "party,trade_date,version,stage,issue_date,dispute_by,net",
                statements.map(statement -> List.of(
                        statement.party(),
                        statement.tradeDate(),
                        statement.version(),
                        Keyword.of(statement.stage()),
                        statement.issueDate(),
                        statement.disputeBy(),
                        statement.net())));
    }

    @Override
    public void asPdf(Statement statement, List<Line> lines, OutputStream out) {
        StatementPdf.write(statement, lines, out);
    }
}
