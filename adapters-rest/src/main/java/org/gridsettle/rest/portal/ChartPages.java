package org.gridsettle.rest.portal;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.invoice.Invoices;
import org.gridsettle.application.overview.EnergyProfiles;
import org.gridsettle.application.statement.Statements;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Family;
import org.gridsettle.domain.invoice.InvoiceItem;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Chart;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jspecify.annotations.Nullable;

/** Energy against schedule for a day, and charges from month to month. */
@Path("/")
public class ChartPages {
    private static final int MOST_MONTHS = 24;

    private final Visit visit;
    private final EnergyProfiles profiles;
    private final Statements statements;
    private final Invoices invoices;

    ChartPages(Visit visit, EnergyProfiles profiles, Statements statements, Invoices invoices) {
        this.visit = visit;
        this.profiles = profiles;
        this.statements = statements;
        this.invoices = invoices;
    }

    @GET
    @Path("/energy")
    public Response energy() {
        PartyId party = visit.party();
        LocalDate date = Optional.ofNullable(Parse.date("date", visit.get("date")))
                .or(() -> Page.all(paging -> statements.list(visit.caller(), party, visit.month(), null, null, paging))
                        .map(Statement::tradeDate)
                        .max(Comparator.naturalOrder()))
                .orElse(null);
        Screen screen = visit.screen("Energy and prices");
        if (date == null
                || statements
                                .list(visit.caller(), party, null, date, null, new Paging(0, 1))
                                .total()
                        == 0) {
            return visit.show(screen.add(visit.chooser(party).field("date", "date", "Trading day", date))
                    .add(Note.of(
                            Cell.Tone.QUIET,
                            "A day can be drawn once its statement is published. Choose one that has been.")));
        }
        EnergyProfiles.Profile profile =
                profiles.of(visit.caller(), party, date, Parse.name("resource", visit.get("resource")));
        Resource resource = profile.resource();
        Entry chooser = visit.chooser(party).field("date", "date", "Trading day", date);
        if (resource == null) {
            return visit.show(screen.add(chooser)
                    .add(Note.of(
                            Cell.Tone.QUIET, party + " had no resource on that day, so there is nothing to draw.")));
        }
        EnergyCharts charts = new EnergyCharts(profile);
        long hours = Duration.between(
                        date.atStartOfDay(visit.zone()), date.plusDays(1).atStartOfDay(visit.zone()))
                .toHours();

        return visit.show(screen.saying(resource.id() + (profile.location().equals(resource.node()) ? " at " : " in ")
                        + profile.location() + ", "
                        + Cell.of(date).text() + (hours == 24 ? "" : ", a day of " + hours + " hours")
                        + ", as the newest statement has it")
                .action("Open the statement", PortalLinks.statement(party, date))
                .add(chooser.choice("resource", "Resource", profile.resources(), resource.id()))
                .add(charts.energy())
                .addIf(charts.hasMarketPrices(), charts::marketPrices)
                .add(charts.table()));
    }

    @GET
    @Path("/trends")
    public Response trends() {
        PartyId party = visit.party();
        Family family = Parse.choice("family", visit.get("family"), Family.class);
        TreeMap<YearMonth, List<InvoiceItem>> all = new TreeMap<>();
        Page.all(paging -> invoices.list(visit.caller(), party, null, null, null, paging))
                .forEach(invoice -> invoice.items().stream()
                        .filter(item ->
                                family == null || item.settled().chargeType().family() == family)
                        .forEach(item -> all.computeIfAbsent(invoice.month(), unused -> new ArrayList<>())
                                .add(item)));
        Screen screen = visit.screen("Charges over time")
                .saying(party + ": what all of each month's invoices come to")
                .add(visit.chooser(party)
                        .choice("family", "Family of charges", List.of(Family.values()), family)
                        .optional("All"));
        if (all.isEmpty()) {
            return visit.show(screen.add(Note.of(Cell.Tone.QUIET, "Nothing of this kind has been invoiced yet.")));
        }
        List<YearMonth> months = Stream.iterate(
                        all.lastKey(), month -> !month.isBefore(all.firstKey()), month -> month.minusMonths(1))
                .limit(MOST_MONTHS)
                .sorted()
                .toList();
        BiFunction<YearMonth, Predicate<ChargeType>, Money> sum = (month, wanted) -> Money.sum(
                all.getOrDefault(month, List.of()).stream()
                        .filter(item -> wanted.test(item.settled().chargeType()))
                        .toList(),
                InvoiceItem::amount);
        Listing<ChargeType> table = Listing.of(
                        "charges",
                        "By charge ($)",
                        all.values().stream()
                                .flatMap(List::stream)
                                .map(item -> item.settled().chargeType())
                                .distinct()
                                .sorted(ChargeType.ORDER)
                                .toList())
                .column(
                        "Charge",
                        charge -> SharedTables.charge(charge).to(PortalLinks.charge(party, all.lastKey(), charge)));
        months.forEach(month ->
                table.column(Cell.of(month).text(), charge -> Visit.billed(sum.apply(month, charge::equals))));
        return visit.show(screen.add(new Chart(
                        family == null ? "All charges" : family.title(),
                        "Dollars charged to " + party,
                        months.stream().map(month -> Cell.of(month).text()).toList(),
                        List.of(new Chart.Series(
                                "Net ($)",
                                Chart.Look.BARS,
                                months.stream()
                                        .<@Nullable BigDecimal>map(month ->
                                                sum.apply(month, charge -> true).dollars())
                                        .toList()))))
                .add(table.total(months.stream()
                        .map(month -> Visit.billed(sum.apply(month, charge -> true)))
                        .toArray())));
    }
}
