package org.gridsettle.rest.portal;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.application.invoice.InvoiceDocuments;
import org.gridsettle.application.ledger.AccountLine;
import org.gridsettle.application.ledger.AccountStatements;
import org.gridsettle.application.ledger.InvoiceBalances;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.invoice.InvoiceItem;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.invoice.InvoiceStatus;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.number.Money;
import org.gridsettle.rest.access.DownloadNames;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** The list of invoices, and each with its status, its charges and its payments. */
@Path("/invoices")
public class InvoicePages {

    private final Visit visit;
    private final InvoiceBalances invoices;
    private final AccountStatements accounts;

    private final InvoiceDocuments documents;

    InvoicePages(Visit visit, InvoiceBalances invoices, AccountStatements accounts, InvoiceDocuments documents) {
        this.visit = visit;
        this.invoices = invoices;
        this.accounts = accounts;

        this.documents = documents;
    }

    @GET
    public Response list() {
        YearMonth month = Parse.month(visit.get("month"));
        Listing<InvoiceBalance> listing = Listing.paged(
                "invoices",
                "Newest first",
                paging -> invoices.list(visit.caller(), visit.named(), month, null, null, paging));
        return visit.show(
                visit.screen("Invoices")
                        .add(visit.chooser(visit.named())
                                .choice("month", "Month", visit.months(), month)
                                .optional("All"))
                        .add(
                                InvoiceTables.invoices(visit, listing.newestFirst())
                                        .orElse(
                                                "There are no invoices yet. They are issued with the statement of a month's last day.")));
    }

    @GET
    @Path("/{number}")
    public Response invoice(@RestPath String number) {
        InvoiceBalance balance = invoices.find(visit.caller(), number);
        Invoice invoice = balance.invoice();
        visit.names().about(invoice.party());
        visit.names().during(invoice.month());
        if (visit.get("file") != null) {
            return Format.PDF.download(DownloadNames.of(invoice), out -> documents.asPdf(invoice, out));
        }
        ClearingAccount wire = requireNonNull(invoice.issuer().clearingAccount());
        Screen screen = visit.screen("Invoice " + invoice.number())
                .under("Invoices", Link.to("/invoices"))
                .saying(InvoiceTables.kindOf(invoice) + " invoice to " + invoice.partyName() + " for "
                        + Cell.of(invoice.month()).text())
                .action(
                        "Against the month before",
                        Link.to("/changes").with("party", invoice.party()).with("month", invoice.month()))
                .action("PDF", InvoiceTables.link(invoice.number()).with("file", "pdf"))
                .add(tiles(balance))
                .addIf(
                        balance.outstanding().isPositive(),
                        () -> Figures.asList()
                                .add("Wire to", wire.bank())
                                .add("Routing number", wire.routingNumber())
                                .add("Account", wire.account())
                                .add("Reference to quote", invoice.number()))
                .add(items(invoice));
        return visit.show(
                balance.status() == InvoiceStatus.DUE && balance.outstanding().equals(invoice.total())
                        ? screen
                        : addPayments(screen, invoice));
    }

    private Figures tiles(InvoiceBalance balance) {
        Invoice invoice = balance.invoice();
        Money rounding = invoice.rounding().plus(invoice.roundingShare());
        return Figures.asTiles()
                .add("Status", InvoiceTables.status(balance.status()), meaningOf(balance))
                .add("Outstanding", visit.owed(balance.outstanding()), interestOn(balance))
                .add(
                        "Total",
                        Visit.billed(invoice.total()),
                        "Issued " + Cell.of(invoice.issueDate()).text() + " by "
                                + invoice.issuer().name()
                                + (rounding.isZero()
                                        ? ""
                                        : ", with a " + (rounding.isPositive() ? "charge" : "credit") + " of "
                                                + Prose.dollars(rounding) + " for rounding"))
                .add("Payment Date", invoice.paymentDate(), "By " + SharedTables.clock(invoice.paymentDeadline()));
    }

    private static String meaningOf(InvoiceBalance balance) {
        return switch (balance.status()) {
            case DUE -> balance.outstanding().isPositive() ? "" : "The ISO pays once the Payment Date is cleared";
            case PART_PAID, PAID -> "";
            case OVERDUE -> "It bears interest";
            case WRITTEN_OFF -> "By the Board. Later credits recover it.";
            case AWAITING_PAYOUT -> "The cash is set aside for the next payout";
            case PAID_SHORT ->
                balance.outstanding().isZero()
                        ? "The rest was lost to a bad debt"
                        : "Recoveries will pay the rest, with interest";
        };
    }

    private String interestOn(InvoiceBalance balance) {
        if (balance.status() != InvoiceStatus.OVERDUE && balance.status() != InvoiceStatus.PAID_SHORT) {
            return "";
        }
        return accounts.open(visit.caller(), balance.invoice().party()).stream()
                .filter(open -> balance.equals(open.invoice()))
                .flatMap(open -> Stream.ofNullable(open.withInterest()))
                .map(amount -> Prose.dollars(amount) + " with interest to today")
                .findFirst()
                .orElse("");
    }

    private Screen addPayments(Screen screen, Invoice invoice) {
        List<AccountLine> lines = accounts.history(visit.caller(), invoice.party()).owed().stream()
                .filter(line -> invoice.number().equals(line.invoice()))
                .toList();
        return lines.size() < 2
                ? screen
                : screen.add(Listing.of("payments", "On the account", lines)
                        .column("Date", AccountLine::date)
                        .column("Description", AccountLine::description)
                        .column("Charge ($)", line -> line.charge().isZero() ? null : line.charge())
                        .column("Payment ($)", line -> line.payment().isZero() ? null : line.payment()));
    }

    private Listing<InvoiceItem> items(Invoice invoice) {
        boolean later = invoice.isOfDifferences();
        return Listing.of("items", "Charges", invoice.items())
                .column(
                        "Charge",
                        item -> invoice.kind() == InvoiceKind.REFUND
                                ? item.settled().chargeType().title()
                                : SharedTables.charge(item.settled().chargeType())
                                        .to(PortalLinks.charge(
                                                        invoice.party(),
                                                        invoice.month(),
                                                        item.settled().chargeType())
                                                .with(
                                                        "location",
                                                        item.settled()
                                                                        .location()
                                                                        .isEmpty()
                                                                ? null
                                                                : item.settled().location())
                                                .with("invoice", invoice.number())))
                .column("Location", item -> item.settled().location())
                .column(
                        "Quantity (MWh)",
                        item -> SharedTables.quantity(item.settled().quantity())
                                .estimatedIf(item.settled().estimated()))
                .columnIf(
                        !later,
                        "Price ($/MWh)",
                        item -> SharedTables.price(item.settled().price()))
                .columnIf(
                        later,
                        "Now settled ($)",
                        item -> Visit.billed(item.settled().amount()))
                .columnIf(later, "Billed before ($)", item -> Visit.billed(item.billed()))
                .column("Amount ($)", item -> Visit.billed(item.amount()))
                .total(Visit.billed(Money.sum(invoice.items(), InvoiceItem::amount)));
    }
}
