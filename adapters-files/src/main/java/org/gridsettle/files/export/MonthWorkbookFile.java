package org.gridsettle.files.export;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.application.export.MonthWorkbook;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.files.pdf.Print;
import org.gridsettle.files.table.WorkbookOutput;

/** A month's sheets, in the words of the portal, with real numbers and dates. */
public final class MonthWorkbookFile implements MonthWorkbook.Writer {
    private static final String AMOUNT = "Amount ($)";
    private static final String QUANTITY = "Quantity (MWh)";
    private static final String DAY = "Trading day";
    private static final String STAGE = "Stage";
    private static final int WIDE = 52;
    private static final int NARROWEST = 14;

    @Override
    public void write(MonthWorkbook month, OutputStream out) {
        try (WorkbookOutput workbook = new WorkbookOutput(out)) {
            sheet(workbook, "Summary", List.of("Charge", "Code", QUANTITY, AMOUNT), summary(month));
            sheet(
                    workbook,
                    "Lines",
                    List.of(DAY, "Hour", "Charge", "Code", "Location", QUANTITY, "Price ($/MWh)", AMOUNT, "Estimated"),
                    month.statements().stream()
                            .flatMap(statement -> month.linesOf().apply(statement).stream())
                            .map(MonthWorkbookFile::cellsOf));
            sheet(
                    workbook,
                    "Invoices",
                    List.of(
                            "Invoice",
                            "Kind",
                            STAGE,
                            "Issued",
                            "Payment Date",
                            "Total ($)",
                            "Status",
                            "Outstanding ($)"),
                    month.invoices().stream().map(MonthWorkbookFile::cellsOf));
            sheet(
                    workbook,
                    "Statements",
                    List.of(DAY, STAGE, "Version", "Issued", "Dispute by", "Net ($)"),
                    month.statements().stream().map(MonthWorkbookFile::cellsOf));
            workbook.sheet("About", List.of("Item", "Text"), List.of(NARROWEST, 2 * WIDE), about(month));
        }
    }

    private static void sheet(WorkbookOutput workbook, String name, List<String> header, Stream<List<?>> rows) {
        workbook.sheet(
                name,
                header,
                header.stream()
                        .map(heading -> heading.equals("Charge") ? WIDE : Math.max(NARROWEST, heading.length() + 2))
                        .toList(),
                rows);
    }

    private static Stream<List<?>> summary(MonthWorkbook month) {
        return Stream.concat(
                month.charges().stream()
                        .<List<?>>map(total -> Arrays.asList(
                                total.chargeType().title(),
                                total.chargeType().code(),
                                total.quantity(),
                                total.amount())),
                Stream.of(
                        List.of(),
                        total("Total of the statements", month.settled()),
                        total("Less: not yet invoiced", month.settled().minus(month.billed())),
                        total("Plus: rounding and refunds", month.invoiced().minus(month.billed())),
                        total("Total of the invoices", month.invoiced())));
    }

    private static List<?> total(String name, Money amount) {
        return Arrays.asList(name, null, null, amount);
    }

    private static List<?> cellsOf(Line line) {
        return Arrays.asList(
                line.tradeDate(),
                line.hour(),
                line.chargeType().title(),
                line.chargeType().code(),
                line.location(),
                line.quantity(),
                line.price(),
                line.amount(),
                line.estimated());
    }

    private static List<?> cellsOf(InvoiceBalance balance) {
        Invoice invoice = balance.invoice();
        return List.of(
                invoice.number(),
                Words.of(invoice.kind()),
                Words.of(invoice.stage()),
                invoice.issueDate(),
                invoice.paymentDate(),
                invoice.total(),
                Words.of(balance.status()),
                balance.outstanding());
    }

    private static List<?> cellsOf(Statement statement) {
        return List.of(
                statement.tradeDate(),
                Words.of(statement.stage()),
                statement.version(),
                statement.issueDate(),
                statement.disputeBy(),
                statement.net());
    }

    private static Stream<List<?>> about(MonthWorkbook month) {
        Statement last = month.statements().get(month.statements().size() - 1);
        return Stream.of(
                List.of("Issued by", last.issuer()),
                List.of("Party", last.partyName() + " (" + month.party() + ")"),
                List.of("Month", month.month().toString()),
                List.of(
                        "Days",
                        month.statements().size() + " of the month's "
                                + month.month().lengthOfMonth() + " have a statement. Each is its newest version."),
                List.of("Signs", Print.SIGN_NOTE));
    }
}
