package org.gridsettle.application.export;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.ledger.InvoiceBalances;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.run.ChargeTotals;
import org.gridsettle.domain.statement.Statement;

/** Gathers a party's published month. */
public record MonthWorkbooks(StatementStore statements, LineStore lines, InvoiceBalances invoices) {
    /** They fit one sheet. */
    public static final int MOST_LINES = 1_000_000;

    /** Those in which it has a statement, newest first. */
    public List<YearMonth> monthsOf(Caller caller, PartyId party) {
        return statements.months(caller.scope(party)).stream()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** The statements' versions are fixed first, so the lines add up to the summary even if a run is published meanwhile. */
    public MonthWorkbook of(Caller caller, PartyId party, YearMonth month) {
        Parties scope = caller.scope(party);
        SortedMap<LocalDate, Statement> newest = new TreeMap<>();
        Page.all(paging -> statements.list(scope, month, null, null, paging))
                .forEach(statement -> newest.merge(
                        statement.tradeDate(),
                        statement,
                        (one, other) -> one.version() > other.version() ? one : other));
        if (newest.isEmpty()) {
            throw Declined.notFound("statement for " + party + " in " + month);
        }
        Function<Statement, List<Line>> linesOf = statement -> lines.of(statement.run(), party, statement.tradeDate());
        return new MonthWorkbook(
                party,
                month,
                List.copyOf(newest.values()),
                totalsOf(newest.values(), linesOf),
                Page.all(paging -> invoices.list(caller, party, month, null, null, paging))
                        .toList(),
                linesOf);
    }

    private static List<ChargeTotal> totalsOf(Collection<Statement> days, Function<Statement, List<Line>> linesOf) {
        ChargeTotals totals = new ChargeTotals();
        long count = 0;
        for (Statement statement : days) {
            List<Line> ofDay = linesOf.apply(statement);
            count += ofDay.size();
            if (count > MOST_LINES) {
                throw Declined.tooLarge("The month has more than " + MOST_LINES
                        + " lines, which is the limit of a workbook. Download its lines as CSV.");
            }
            ofDay.forEach(line -> totals.add(new ChargeTotal(
                    line.party(),
                    line.chargeType(),
                    "",
                    line.quantity(),
                    line.price(),
                    line.amount(),
                    line.estimated())));
        }
        return totals.sorted();
    }
}
