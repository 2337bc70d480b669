package org.gridsettle.rest.portal;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.invoice.Invoices;
import org.gridsettle.application.statement.Statements;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.invoice.InvoiceItem;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Chart;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** One charge of a month, day by day. */
@Path("/invoices/charges")
public class InvoiceChargePages {
    private final Visit visit;
    private final Invoices invoices;
    private final Statements statements;

    InvoiceChargePages(Visit visit, Invoices invoices, Statements statements) {
        this.visit = visit;
        this.invoices = invoices;
        this.statements = statements;
    }

    @GET
    @Path("/{party}/{month}/{charge}")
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
                        .column("Amount ($)", day -> Visit.billed(Money.sum(day, Line::amount)))
                        .total(Visit.billed(Money.sum(lines, Line::amount)))
                        .orElse("The newest statements have no line of this charge.")));
    }

    private static Chart chartByDay(PartyId whose, List<LocalDate> dates, SortedMap<LocalDate, List<Line>> days) {
        return new Chart(
                "By day",
                "Dollars charged to " + whose,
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
