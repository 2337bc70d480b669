package org.gridsettle.application.export;

import java.io.OutputStream;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.invoice.InvoiceItem;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.statement.Statement;

/**
 * One party's month as it now stands.
 *
 * @param statements each day's newest, in order
 * @param charges what those statements come to, by charge
 * @param linesOf fetches a statement's lines, so that a month is never held whole
 */
public record MonthWorkbook(
        PartyId party,
        YearMonth month,
        List<Statement> statements,
        List<ChargeTotal> charges,
        List<InvoiceBalance> invoices,
        Function<Statement, List<Line>> linesOf) {
    /** It leaves the stream open. */
    public interface Writer {
        void write(MonthWorkbook month, OutputStream out);
    }

    public Money settled() {
        return Money.sum(statements, Statement::net);
    }

    /** How much of that the invoices have billed. A refund's invoice bills no statement. */
    public Money billed() {
        return Money.sum(
                invoices.stream()
                        .map(InvoiceBalance::invoice)
                        .filter(invoice -> invoice.kind() != InvoiceKind.REFUND)
                        .flatMap(invoice -> invoice.items().stream())
                        .toList(),
                InvoiceItem::amount);
    }

    public Money invoiced() {
        return Money.sum(invoices, balance -> balance.invoice().total());
    }
}
