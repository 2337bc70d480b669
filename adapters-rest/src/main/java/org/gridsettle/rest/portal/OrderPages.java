package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.payment.Orders;
import org.gridsettle.domain.bank.References;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Orders: one person proposes each, and another releases it. */
@Path("/orders")
public class OrderPages {

    private final Visit visit;
    private final Orders orders;

    OrderPages(Visit visit, Orders orders) {
        this.visit = visit;
        this.orders = orders;
    }

    @GET
    public Response list() {
        OrderKind kind = Parse.choice("kind", visit.get("kind"), OrderKind.class);
        Screen screen = visit.screen("Orders")
                .saying("Whatever moves money is proposed by one person, and released by another.")
                .add(Entry.chooser("/orders")
                        .choice(
                                "kind",
                                visit.is(Caller.Role.CLERK) ? "Kind, to list or to propose" : "Kind",
                                List.of(OrderKind.values()),
                                kind)
                        .optional("All"));
        if (kind != null && visit.is(Caller.Role.CLERK)) {
            Entry form = visit.form("propose", "Propose: " + Cell.of(kind).text(), Link.to("/orders"))
                    .hidden("kind", Keyword.of(kind));
            screen.add((kind == OrderKind.PRIME_RATES
                            ? form.field("file", "file", "Monthly prime rates, as CSV", null)
                            : form.terms(kind.form(), visit.query().parameters())
                                    .field("text", "reason", "Reason", null)
                                    .optional("For whoever releases it"))
                    .button("Propose", ""));
        }
        return visit.show(screen.add(table(
                        visit,
                        Listing.paged(
                                "orders", "Newest first", paging -> orders.list(visit.caller(), kind, null, paging)))
                .orElse("There are no such orders.")));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response propose(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        OrderKind kind = form.choice("kind", List.of(OrderKind.values()));
        Orders.View view = kind == OrderKind.PRIME_RATES
                ? orders.proposePrimeRates(visit.caller(), form::file, form.key())
                : orders.propose(visit.caller(), kind, form.terms(), form.get("reason"), form.key());
        return visit.done(
                "The order waits for a second person.",
                Link.to("/orders", view.order().id()));
    }

    @GET
    @Path("/{id: [0-9]+}")
    public Response order(@RestPath long id) {
        if (visit.get("file") != null) {
            return Format.download(
                    References.payoutBatch(id) + ".xml",
                    MediaType.APPLICATION_XML,
                    orders.paymentFile(visit.caller(), id));
        }
        Orders.View view = orders.get(visit.caller(), id);
        Order order = view.order();
        Figures particulars = Figures.asList()
                .add("Status", PortalLinks.status(order.status()))
                .add("Prepared by", order.proposed().by().name())
                .add("At", visit.at(order.proposed().at()))
                .add("Reason", order.proposed().reason())
                .add(
                        "Decided by",
                        order.decision() == null
                                ? null
                                : order.decision().signed().by().name());
        order.terms().values().forEach((term, value) -> particulars.add(Cell.words(term), value));
        Screen screen = visit.screen("Order " + id)
                .saying(Cell.of(order.kind()).text())
                .under("Orders", Link.to("/orders"))
                .add(particulars);
        if (order.kind() == OrderKind.PAYOUT && order.status() == Order.Status.RELEASED) {
            screen.action("Payment file for the bank", Link.to("/orders", id).with("file", "xml"));
        }
        return visit.show(steps(screen, view)
                .addIf(
                        order.status() == Order.Status.PROPOSED && visit.is(orders.deciderOf(order)),
                        () -> visit.form("decide", "Decide", Link.to("/orders", id))
                                .field("text", "reason", "Reason", null)
                                .optional("Needed to reject")
                                .button("Release", "release")
                                .button("Reject", "reject")));
    }

    @POST
    @Path("/{id: [0-9]+}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response decide(@RestPath long id, MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        Orders.View view = form.pressed("release", "reject")
                ? orders.release(visit.caller(), id, form.get("reason"), form.key())
                : orders.reject(visit.caller(), id, form.get("reason"), form.key());
        return visit.done("The order is " + Keyword.of(view.order().status()) + ".", Link.to("/orders", id));
    }

    static Screen steps(Screen screen, Orders.View view) {
        return screen.addIf(
                        view.obstacle() != null,
                        () -> Note.of(Cell.Tone.BAD, "It cannot be released as things stand. " + view.obstacle()))
                .addIf(
                        !view.remarks().isEmpty(),
                        () -> Note.of(
                                        Cell.Tone.QUIET,
                                        "What order " + view.order().id() + " does")
                                .listing(view.remarks()))
                .add(SharedTables.legs(Listing.of(
                                "steps",
                                view.order().status() == Order.Status.PROPOSED
                                        ? "The entries that it would make"
                                        : "Its entries",
                                view.steps()))
                        .orElse("It makes no entry in the ledger."));
    }

    static Listing<Order> table(Visit visit, Listing<Order> listing) {
        return listing.column("Order", order -> PortalLinks.record("Order", "/orders", order.id()))
                .column("Kind", Order::kind)
                .column("Party", order -> order.terms().textOr("party", ""))
                .column("Status", order -> PortalLinks.status(order.status()))
                .column("Prepared by", order -> order.proposed().by().name())
                .column("At", order -> visit.at(order.proposed().at()));
    }
}
