package org.gridsettle.files.invoice;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gridsettle.domain.charge.Family;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceItem;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.files.pdf.Grid;
import org.gridsettle.files.pdf.Paper;
import org.gridsettle.files.pdf.Print;

/** An invoice's items, down to its total. A later invoice of a month shows what was billed before. */
final class InvoiceTable {
    private static final String BILLED_BEFORE = "Less: billed on earlier invoices";

    /** About as many as fit on the first page. */
    private static final int MOST_ITEMS_WITHOUT_SUMMARY = 15;

    private InvoiceTable() {}

    static void set(Invoice invoice, Paper paper) {
        if (invoice.addresses() != null
                && invoice.kind() != InvoiceKind.GMC
                && invoice.items().size() > MOST_ITEMS_WITHOUT_SUMMARY) {
            summary(invoice, paper);
        }
        Grid grid = invoice.kind() == InvoiceKind.GMC
                ? components(invoice, paper)
                : invoice.isOfDifferences() ? differences(invoice, paper) : charges(invoice, paper);
        if (invoice.isOfDifferences()) {
            grid.section("The month so far");
            grid.subtotal("Now settled", Print.money(invoice.settled()));
            grid.subtotal(BILLED_BEFORE, Print.money(invoice.billed().negate()));
        }
        if (!invoice.roundingShare().isZero() || !invoice.rounding().isZero()) {
            grid.section("Rounding (SABP 3.1.1(a))");
            if (!invoice.roundingShare().isZero()) {
                grid.subtotal("Your share of earlier invoices' rounding", Print.money(invoice.roundingShare()));
            }
            grid.subtotal("To the nearest whole dollar", Print.money(invoice.rounding()));
        }
        grid.total("Invoice total", Print.money(invoice.total()));
    }

    /** So that the first page of a long invoice shows what its total is made of. */
    private static void summary(Invoice invoice, Paper paper) {
        Grid grid = new Grid(
                paper, List.of(new Grid.Track("Summary", 416, false), new Grid.Track("Amount ($)", 100, true)));
        families(invoice)
                .forEach((family, items) ->
                        grid.row(family.title(), Print.money(Money.sum(items, InvoiceItem::amount))));
        Money rounding = invoice.roundingShare().plus(invoice.rounding());
        if (!rounding.isZero()) {
            grid.row("Rounding", Print.money(rounding));
        }
        grid.total("Invoice total", Print.money(invoice.total()));
        paper.down(18);
    }

    private static Map<Family, List<InvoiceItem>> families(Invoice invoice) {
        return invoice.items().stream()
                .collect(Collectors.groupingBy(
                        item -> item.settled().chargeType().family(), TreeMap::new, Collectors.toList()));
    }

    /** Always the whole month's rate, volume and charge (SABP 3.2.1). */
    private static Grid components(Invoice invoice, Paper paper) {
        boolean uncited = !invoice.items().isEmpty()
                && invoice.items().stream()
                        .allMatch(item -> item.settled().chargeType().section().isEmpty());
        Grid grid = new Grid(
                paper,
                List.of(
                        new Grid.Track("Component", 200, false),
                        new Grid.Track(uncited ? "" : "Tariff", 42, false),
                        new Grid.Track("Volume (MWh)", 108, true),
                        new Grid.Track("Rate ($/MWh)", 76, true),
                        new Grid.Track("Amount ($)", 90, true)));
        invoice.items().stream()
                .map(InvoiceItem::settled)
                .forEach(item -> row(grid, item, item.chargeType().section()));
        return grid;
    }

    private static Grid charges(Invoice invoice, Paper paper) {
        Grid grid = new Grid(
                paper,
                List.of(
                        new Grid.Track("Charge", 170, false),
                        new Grid.Track("Location", 82, false),
                        new Grid.Track("Quantity (MWh)", 104, true),
                        new Grid.Track("Rate ($/MWh)", 72, true),
                        new Grid.Track("Amount ($)", 88, true)));
        return byFamily(
                grid, invoice, item -> row(grid, item.settled(), item.settled().location()));
    }

    private static Grid differences(Invoice invoice, Paper paper) {
        Grid grid = new Grid(
                paper,
                List.of(
                        new Grid.Track("Charge", 170, false),
                        new Grid.Track("Location", 82, false),
                        new Grid.Track("Now settled ($)", 88, true),
                        new Grid.Track("Billed before ($)", 88, true),
                        new Grid.Track("Difference ($)", 88, true)));
        return byFamily(
                grid,
                invoice,
                item -> grid.row(
                        titleOf(item.settled()),
                        item.settled().location(),
                        Print.money(item.settled().amount()),
                        Print.money(item.billed()),
                        Print.money(item.amount())));
    }

    private static Grid byFamily(Grid grid, Invoice invoice, Consumer<InvoiceItem> row) {
        families(invoice).forEach((family, items) -> {
            grid.section(family.title());
            items.forEach(row);
            // A subtotal of one item says nothing, but an invoice that was issued with one keeps it.
            if (items.size() > 1 || invoice.addresses() == null) {
                grid.subtotal("Subtotal", Print.money(Money.sum(items, InvoiceItem::amount)));
            }
        });
        return grid;
    }

    private static void row(Grid grid, ChargeTotal item, String detail) {
        grid.row(
                titleOf(item),
                detail,
                Print.number(item.quantity()),
                Print.number(item.price()),
                Print.money(item.amount()));
    }

    private static String titleOf(ChargeTotal item) {
        return Print.marked(Print.titleOf(item.chargeType()), item.estimated());
    }
}
