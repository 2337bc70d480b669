package org.gridsettle.rest.portal;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.invoice.InvoiceDocuments;
import org.gridsettle.application.invoice.Invoices;
import org.gridsettle.application.statement.Statements;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceItem;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Chart;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** From an invoice down to a charge's days. */
@Path("/invoices")
public class InvoicePages {

    private final Visit visit;
    private final Invoices invoices;
    private final Statements statements;
    private final InvoiceDocuments documents;

    InvoicePages(Visit visit, Invoices invoices, Statements statements, InvoiceDocuments documents) {
        this.visit = visit;
        this.invoices = invoices;
        this.statements = statements;
        this.documents = documents;
    }

    @GET
    public Response list() {
        YearMonth month = Parse.month(visit.get("month"));
        return visit.show(
                visit.screen("Invoices")
                        .add(visit.chooser(visit.named())
                                .choice("month", "Month", visit.months(), month)
                                .optional("All"))
                        .add(
                                Listing.paged(
                                                "invoices",
                                                "Newest first",
                                                paging -> invoices.list(
                                                        visit.caller(), visit.named(), month, null, null, paging))
                                        .newestFirst()
                                        .column(
                                                "Invoice",
                                                invoice -> Cell.of(invoice.number())
                                                        .to(Link.to("/invoices", invoice.number())))
                                        .columnIf(visit.parties().size() > 1, "Party", Invoice::party)
                                        .column("Month", Invoice::month)
                                        .column("Kind", Invoice::kind)
                                        .column("Stage", invoice -> PortalLinks.status(invoice.stage()))
                                        .column("Issued", Invoice::issueDate)
                                        .column("Payment Date", Invoice::paymentDate)
                                        .column("Total ($)", invoice -> visit.owed(invoice.total()))
                                        .orElse(
                                                "There are no invoices yet. They are issued with the statement of a month's last day.")));
    }

    @GET
    @Path("/{number}")
    public Response invoice(@RestPath String number) {
        Invoice invoice = invoices.find(visit.caller(), number);
        if (visit.get("file") != null) {
            return Format.PDF.download("invoice-" + invoice.number(), out -> documents.asPdf(invoice, out));
        }
        ClearingAccount wire = requireNonNull(invoice.issuer().clearingAccount());

        Money rounding = invoice.rounding().plus(invoice.roundingShare());
        return visit.show(visit.screen("Invoice " + invoice.number())
                .under("Invoices", Link.to("/invoices"))
                .saying(invoice.partyName() + ": " + invoice.stage().title().toLowerCase(Locale.ROOT) + " "
                        + Cell.of(invoice.kind())
                                .text()
                                .replace("Market", "market")
                                .replace("Refund", "refund") + " invoice for "
                        + Cell.of(invoice.month()).text())
                .action(
                        "Against the month before",
                        Link.to("/changes").with("party", invoice.party()).with("month", invoice.month()))
                .action("PDF", Link.to("/invoices", invoice.number()).with("file", "pdf"))
                .add(Figures.asTiles()
                        .add(
                                "Total",
                                visit.owed(invoice.total()),
                                rounding.isZero()
                                        ? ""
                                        : "With $" + Cell.of(rounding).text() + " of rounding")
                        .add(
                                "Payment Date",
                                invoice.paymentDate(),
                                "By " + SharedTables.clock(invoice.paymentDeadline()))
                        .add(
                                "Issued",
                                invoice.issueDate(),
                                "By " + invoice.issuer().name()))
                .add(items(invoice))
                .addIf(
                        invoice.total().isPositive(),
                        () -> Figures.asList()
                                .add("Wire to", wire.bank())
                                .add("Routing number", wire.routingNumber())
                                .add("Account", wire.account())
                                .add("Quote", invoice.number())));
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
                        item -> visit.owed(item.settled().amount()))
                .columnIf(later, "Billed before ($)", item -> visit.owed(item.billed()))
                .column("Amount ($)", item -> visit.owed(item.amount()))
                .total(visit.owed(Money.sum(invoice.items(), InvoiceItem::amount)));
    }

    @GET
    @Path("/charges/{party}/{month}/{charge}")
    public Response charge(@RestPath String party, @RestPath String month, @RestPath String charge) {
        PartyId whose = requireNonNull(Parse.party(party));
        YearMonth when = requireNonNull(Parse.month(month));
        ChargeType what = requireNonNull(Parse.charge(charge));
        String location = Parse.name("location", visit.get("location"));
        List<Line> lines = statements
                .lines(visit.caller(), whose, when, null, what)
                .all()
                .filter(line -> location == null || line.location().equals(location))
                .toList();
        SortedMap<LocalDate, List<Line>> days =
                lines.stream().collect(Collectors.groupingBy(Line::tradeDate, TreeMap::new, Collectors.toList()));
        Screen screen = visit.screen(what.title() + (location == null ? "" : " at " + location))
                .saying(SharedTables.codeBefore(what) + whose + ", "
                        + Cell.of(when).text())
                .under("Invoices", Link.to("/invoices"));
        Optional.ofNullable(visit.get("invoice"))
                .map(number -> invoices.find(visit.caller(), number))
                .ifPresent(invoice -> {
                    Money then = Money.sum(
                            invoice.items().stream()
                                    .map(InvoiceItem::settled)
                                    .filter(item -> item.chargeType().equals(what)
                                            && (location == null
                                                    || item.location().equals(location)))
                                    .toList(),
                            ChargeTotal::amount);
                    screen.under("Invoice " + invoice.number(), Link.to("/invoices", invoice.number()))
                            .addIf(
                                    !then.equals(Money.sum(lines, Line::amount)),
                                    () -> Note.of(
                                            Cell.Tone.WAITING,
                                            "These are the newest statements. They have been revised since this invoice, which had $"
                                                    + Cell.of(then.abs()).text() + " for this charge."));
                });
        if (what.isMonthly()) {
            return visit.show(screen.add(SharedTables.lines(visit, lines, PortalLinks::working)));
        }

        return visit.show(screen.add(chartByDay(whose, Days.of(when).dates(), days))
                .add(Listing.of("days", "Days", days.values())
                        .column(
                                "Trading day",
                                day -> Cell.of(day.get(0).tradeDate())
                                        .to(PortalLinks.statement(
                                                        whose, day.get(0).tradeDate())
                                                .with("charge", what)
                                                .with("location", location)))
                        .column("Lines", List::size)
                        .column(
                                "Quantity (MWh)",
                                day -> SharedTables.quantity(day.stream()
                                                .flatMap(line -> Stream.ofNullable(line.quantity()))
                                                .reduce(BigDecimal::add)
                                                .orElse(null))
                                        .estimatedIf(day.stream().anyMatch(Line::estimated)))
                        .column("Amount ($)", day -> visit.owed(Money.sum(day, Line::amount)))
                        .total(visit.owed(Money.sum(lines, Line::amount)))
                        .orElse("The newest statements have no line of this charge.")));
    }

    private static Chart chartByDay(PartyId whose, List<LocalDate> dates, SortedMap<LocalDate, List<Line>> days) {
        return new Chart(
                "By day",
                "Dollars owed by " + whose,
                dates.stream()
                        .map(date -> Cell.of(date).text().replaceFirst(" [0-9]+$", ""))
                        .toList(),
                List.of(new Chart.Series(
                        "Amount ($)",
                        Chart.Look.BARS,
                        dates.stream()
                                .<@Nullable BigDecimal>map(
                                        date -> Money.sum(days.getOrDefault(date, List.of()), Line::amount)
                                                .dollars())
                                .toList())));
    }
}
