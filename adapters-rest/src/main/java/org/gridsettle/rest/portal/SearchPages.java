package org.gridsettle.rest.portal;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.search.Search;
import org.gridsettle.application.search.SearchResults;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;

/** What the box on every page leads to. */
@Path("/search")
public class SearchPages {
    private static final String EXAMPLES =
            "Try an invoice's or a dispute's number, a party, a resource, a charge or its code, an amount such as 1,234.50, or a date such as 15 Jul 2004 or July 2004.";

    private final Visit visit;
    private final Search search;

    SearchPages(Visit visit, Search search) {
        this.visit = visit;
        this.search = search;
    }

    @GET
    public Response search() {
        String text = Objects.toString(visit.get("q"), "");
        SearchResults found = search.find(visit.caller(), text);
        Screen screen = visit.screen("Search").add(Entry.chooser("/search").field("search", "q", "Search for", text));
        if (found.hasNoRecord() && found.month() == null) {
            return visit.show(screen.add(
                    Note.of(Cell.Tone.QUIET, (text.isEmpty() ? "" : "Nothing that you may see matches. ") + EXAMPLES)));
        }
        screen.addIf(
                found.more(),
                () -> Note.of(
                        Cell.Tone.WAITING,
                        "There are more. Only " + Search.MOST_OF_A_KIND
                                + " of each kind are shown, so be more exact."));
        YearMonth month = found.month();
        if (month != null) {
            screen.action(
                    "Calendar of " + Cell.of(month).text(), Link.to("/calendar").with("month", month));
        }
        add(screen, "parties", "Parties", found.parties(), this::parties);
        add(screen, "resources", "Resources", found.resources(), this::resources);
        add(screen, "charges", "Charges", found.charges(), this::charges);
        add(screen, "invoices", "Invoices", found.invoices(), listing -> InvoiceTables.invoices(visit, listing));
        add(
                screen,
                "statements",
                "Statements",
                found.statements(),
                listing ->
                        SharedTables.statements(visit, listing, visit.parties().size() > 1));
        add(screen, "disputes", "Disputes", found.disputes(), this::disputes);
        return visit.show(screen.addIf(
                found.hasNoRecord(),
                () -> Note.of(Cell.Tone.QUIET, "No invoice, statement or dispute that you may see has that date.")));
    }

    private static <T> void add(
            Screen screen, String id, String title, List<T> found, UnaryOperator<Listing<T>> columns) {
        if (!found.isEmpty()) {
            screen.add(columns.apply(Listing.of(id, title, found)));
        }
    }

    private Listing<SearchResults.NamedParty> parties(Listing<SearchResults.NamedParty> listing) {
        return listing.column(
                        "Party",
                        party -> Cell.of(party.id()).to(Link.to("/account").with("party", party.id())))
                .column("Name", SearchResults.NamedParty::name)
                .column(
                        "Invoices",
                        party -> Cell.of("Its invoices").to(Link.to("/invoices").with("party", party.id())))
                .column(
                        "Statements",
                        party -> Cell.of("Its statements")
                                .to(Link.to("/statements").with("party", party.id())));
    }

    private Listing<SearchResults.OwnedResource> resources(Listing<SearchResults.OwnedResource> listing) {
        return listing.column(
                        "Resource",
                        resource -> resource.lastStated() == null
                                ? resource.id()
                                : Cell.of(resource.id())
                                        .to(Link.to("/energy")
                                                .with("party", resource.party())
                                                .with("date", resource.lastStated())
                                                .with("resource", resource.id())))
                .column("Type", SearchResults.OwnedResource::type)
                .column("Party", SearchResults.OwnedResource::party)
                .column(
                        "Last on a statement",
                        resource -> resource.lastStated() == null ? "Not yet" : resource.lastStated());
    }

    /** A charge's page is of one party, so only a participant is led to it. Staff go through an invoice. */
    private Listing<ChargeType> charges(Listing<ChargeType> listing) {
        boolean own = visit.is(Caller.Role.PARTICIPANT)
                && !visit.caller().isStaff()
                && visit.parties().size() == 1;
        YearMonth newest = own ? visit.month() : null;
        return listing.column(
                        "Charge",
                        charge -> newest == null
                                ? SharedTables.charge(charge)
                                : SharedTables.charge(charge).to(PortalLinks.charge(visit.party(), newest, charge)))
                .column("Family", charge -> charge.family().title())
                .column("Tariff section", ChargeType::section);
    }

    private Listing<Dispute> disputes(Listing<Dispute> listing) {
        return listing.column("Dispute", dispute -> PortalLinks.dispute(dispute.id()))
                .columnIf(
                        visit.parties().size() > 1,
                        "Party",
                        dispute -> dispute.claim().party())
                .column("Trading day", dispute -> dispute.claim().tradeDate())
                .column("Status", dispute -> PortalLinks.status(dispute.status()))
                .column(
                        "Claimed ($)",
                        dispute -> visit.change(dispute.claim().amount().negate()));
    }
}
