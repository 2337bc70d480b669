package org.gridsettle.files.invoice;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsettle.application.invoice.InvoiceDocuments;
import org.gridsettle.application.table.TableForm;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.invoice.InvoiceItem;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.files.table.Tables;
import org.jspecify.annotations.Nullable;

/** Writes invoices for the command and the service alike. */
public final class InvoiceFiles implements InvoiceDocuments {
    private static final String HEADER = "invoice,party,kind,issue_date,payment_date,total";
    private static final String LIST_HEADER = HEADER + ",month,stage,settled,billed";
    private static final String ITEMS_HEADER =
            "invoice,party,charge,location,quantity,price,amount,estimated,pay_by,bank,routing_number,account,settled,billed";
    private static final String BALANCE_HEADER = ",status,outstanding";

    @Override
    public void list(TableForm form, Stream<Invoice> invoices, OutputStream out) {
        Tables.write(form, out, LIST_HEADER, invoices.map(InvoiceFiles::listed));
    }

    @Override
    public void listWithBalances(TableForm form, Stream<InvoiceBalance> balances, OutputStream out) {
        Tables.write(
                form,
                out,
                LIST_HEADER + BALANCE_HEADER,
                balances.map(balance -> with(listed(balance.invoice()), balance)));
    }

    @Override
    public void itemsWithBalance(TableForm form, InvoiceBalance balance, OutputStream out) {
        Tables.write(
                form,
                out,
                ITEMS_HEADER + BALANCE_HEADER,
                itemsOf(balance.invoice()).map(row -> with(row, balance)));
    }

    private static List<?> listed(Invoice invoice) {
        return Stream.concat(
                        cellsOf(invoice),
                        Stream.of(invoice.month(), Keyword.of(invoice.stage()), invoice.settled(), invoice.billed()))
                .toList();
    }

    private static List<?> with(List<?> row, InvoiceBalance balance) {
        return Stream.concat(row.stream(), Stream.of(Keyword.of(balance.status()), balance.outstanding()))
                .toList();
    }

    /** The command's {@code invoices.csv}. */
    public void firstInvoicesAsCsv(Stream<Invoice> invoices, OutputStream out) {
        Tables.write(
                TableForm.CSV,
                out,
                HEADER,
                invoices.map(invoice -> cellsOf(invoice).toList()));
    }

    private static Stream<Object> cellsOf(Invoice invoice) {
        return Stream.of(
                invoice.number(),
                invoice.party(),
                Keyword.of(invoice.kind()),
                invoice.issueDate(),
                invoice.paymentDate(),
                invoice.total());
    }

    @Override
    public void items(TableForm form, Stream<Invoice> invoices, OutputStream out) {
        Tables.write(form, out, ITEMS_HEADER, invoices.flatMap(InvoiceFiles::itemsOf));
    }

    private static Stream<List<?>> itemsOf(Invoice invoice) {
        List<List<?>> rows = new ArrayList<>();
        invoice.items()
                .forEach(item ->
                        rows.add(row(invoice, item.settled().chargeType().name(), item.amount(), item)));
        // So that the amounts add up to the total.
        if (!invoice.roundingShare().isZero()) {
            rows.add(row(invoice, "ROUNDING_SHARE", invoice.roundingShare(), null));
        }
        if (!invoice.rounding().isZero()) {
            rows.add(row(invoice, "ROUNDING", invoice.rounding(), null));
        }
        return rows.stream();
    }

    private static List<?> row(Invoice invoice, String charge, Money amount, @Nullable InvoiceItem item) {
        ClearingAccount wire =
                Objects.requireNonNullElse(invoice.issuer().clearingAccount(), new ClearingAccount("", "", ""));
        Optional<ChargeTotal> settled = Optional.ofNullable(item).map(InvoiceItem::settled);
        return Arrays.asList(
                invoice.number(),
                invoice.party(),
                charge,
                settled.map(ChargeTotal::location).orElse(""),
                settled.map(ChargeTotal::quantity).orElse(null),
                settled.map(ChargeTotal::price).orElse(null),
                amount,
                settled.map(ChargeTotal::estimated).orElse(false),
                invoice.paymentDeadline().toOffsetDateTime(),
                wire.bank(),
                wire.routingNumber(),
                wire.account(),
                settled.map(ChargeTotal::amount).orElse(null),
                item == null ? null : item.billed());
    }

    @Override
    public void asPdf(Invoice invoice, OutputStream out) {
        InvoicePdf.write(invoice, out);
    }
}
