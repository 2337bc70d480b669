package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.ledger.Leg;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.payment.Orders;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.bank.References;
import org.gridsettle.domain.number.Money;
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
    private final OrderForms forms;

    OrderPages(Visit visit, Orders orders, OrderForms forms) {
        this.visit = visit;
        this.orders = orders;
        this.forms = forms;
    }

    @GET
    public Response list() {
        OrderKind kind = Parse.choice("kind", visit.get("kind"), OrderKind.class);
        Integer bankEntry = Parse.number("bankEntry", visit.get("bankEntry"));
        if (kind == OrderKind.MATCH && bankEntry != null) {
            return visit.go(Link.to("/receipts", bankEntry).with("as", visit.get("as")));
        }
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
            forms.addTo(screen, kind);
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
                : orders.propose(visit.caller(), kind, TermFields.read(form), form.get("reason"), form.key());
        return visit.done(
                "The order waits for a second person.",
                Link.to("/orders", view.order().id()));
    }

    @GET
    @Path("/{id: [0-9]+}")
    public Response order(@RestPath long id) {
        if (visit.get("file") != null) {
            return Format.download(
                    visit.names().of(References.payoutBatch(id)) + ".xml",
                    MediaType.APPLICATION_XML,
                    orders.paymentFile(visit.caller(), id));
        }
        Orders.View view = orders.get(visit.caller(), id);
        Order order = view.order();
        Screen screen =
                visit.screen("Order " + id + ": " + order.kind().title()).under("Orders", Link.to("/orders"));
        if (order.kind() == OrderKind.PAYOUT && order.status() == Order.Status.RELEASED) {
            screen.action("Payment file for the bank", Link.to("/orders", id).with("file", "xml"));
        }
        if (order.kind() == OrderKind.MATCH && visit.caller().isStaff()) {
            screen.action(
                    "See the bank entry", Link.to("/receipts", order.terms().number("bankEntry")));
        }
        summary(screen, view).add(particulars(order));
        if (order.kind() == OrderKind.PRIME_RATES) {
            screen.add(Listing.of("rates", "Prime rates", order.terms().values().entrySet())
                    .column("Month", rate -> YearMonth.parse(rate.getKey()))
                    .column("Rate (%)", rate -> new BigDecimal(rate.getValue())));
        }
        if (order.status() == Order.Status.PROPOSED) {
            addDecision(screen, view);
        }
        return visit.show(screen.addIf(
                        !view.routine().isEmpty(),
                        () -> Note.of(Cell.Tone.QUIET, "In detail").listing(readable(view, view.routine())))
                .add(steps(view)));
    }

    private Figures particulars(Order order) {
        Figures particulars = Figures.asList()
                .add("Status", status(order))
                .add(
                        "Prepared by",
                        order.proposed().by().name(),
                        visit.at(order.proposed().at()).text())
                .add(
                        order.kind() == OrderKind.PRIME_RATES ? "File" : "Reason",
                        order.proposed().reason());
        Order.Decision decision = order.decision();
        if (decision != null) {
            particulars
                    .add(
                            "Decided by",
                            decision.signed().by().name(),
                            visit.at(decision.signed().at()).text())
                    .add(
                            "Reason for the decision",
                            decision.released() ? decision.signed().reason() : "");
        }
        // The sentence has the other terms. These are to be checked, character by character, against a letter or an
        // advice.
        Stream.of(
                        "name",
                        "routingNumber",
                        "accountNumber",
                        "bankReference",
                        "text",
                        "street",
                        "buildingNumber",
                        "postCode",
                        "town",
                        "state",
                        "country")
                .forEach(term ->
                        particulars.add(TermFields.labelOf(term), order.terms().textOr(term, "")));
        return order.terms().has("amounts")
                ? addParts(particulars, order.terms())
                : particulars.add("Invoices", order.terms().textOr("invoices", ""));
    }

    private static Figures addParts(Figures particulars, Terms terms) {
        List<String> invoices = Arrays.stream(terms.text("invoices").split("[ ,]+", -1))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        String[] amounts = terms.text("amounts").split(" +", -1);
        for (int i = 0; i < Math.min(invoices.size(), amounts.length); i++) {
            particulars.add("To invoice " + invoices.get(i), Money.of(new BigDecimal(amounts[i])));
        }
        return particulars;
    }

    private void addDecision(Screen screen, Orders.View view) {
        Order order = view.order();
        Link action = Link.to("/orders", order.id());
        if (order.proposed().by().isSameAs(visit.caller().actor())) {
            screen.add(visit.form("decide", "Withdraw this order", action)
                    .foldedAway()
                    .field("text", "reason", "Reason", null)
                    .button("Withdraw", "reject"));
        } else if (visit.is(orders.deciderOf(order))) {
            Entry form = visit.form("decide", "Decide", action)
                    // In a one-line field, Enter would press Release for somebody who was typing why not to.
                    .field("textarea", "reason", "Reason", null)
                    .optional("Needed to reject. Whoever prepared the order sees it.");
            screen.add((view.obstacle() == null ? form.button("Release", "release") : form).button("Reject", "reject"));
        }
    }

    @POST
    @Path("/{id: [0-9]+}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response decide(@RestPath long id, MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        Orders.View view = form.pressed("release", "reject")
                ? orders.release(visit.caller(), id, form.get("reason"), form.key())
                : orders.reject(visit.caller(), id, form.get("reason"), form.key());
        return visit.done(
                "The order is " + status(view.order()).text().toLowerCase(Locale.ROOT) + ".", Link.to("/orders", id));
    }

    /** One sentence, and then what is unusual. */
    private static Screen summary(Screen screen, Orders.View view) {
        Order.Decision decision = view.order().decision();
        String sentence = view.sentence();
        screen.add(Note.lead(
                decision == null
                        ? "Releasing this order will " + Character.toLowerCase(sentence.charAt(0))
                                + sentence.substring(1)
                        : sentence));
        if (decision != null && !decision.released()) {
            return screen.add(Note.of(
                    Cell.Tone.BAD,
                    status(view.order()).text() + " by "
                            + decision.signed().by().name() + ", so nothing was done. The reason: "
                            + decision.signed().reason()));
        }
        return screen.add(unusual(view));
    }

    static Note unusual(Orders.View view) {
        String obstacle = view.obstacle();
        if (obstacle != null) {
            return Note.of(Cell.Tone.BAD, "It cannot be released as things stand. " + Prose.readable(obstacle));
        }
        return view.unusual().isEmpty()
                ? Note.of(Cell.Tone.GOOD, "The checks found nothing unusual.")
                : Note.of(Cell.Tone.WAITING, "What is unusual").listing(readable(view, view.unusual()));
    }

    static Listing<Leg> steps(Orders.View view) {
        return SharedTables.legs(Listing.of(
                        "steps",
                        view.order().status() == Order.Status.PROPOSED
                                ? "The ledger entries that it would make"
                                : "Its ledger entries",
                        view.steps()))
                .orElse("It makes no entry in the ledger.");
    }

    static Listing<Order> table(Visit visit, Listing<Order> listing) {
        return listing.column("Order", order -> PortalLinks.record("Order", "/orders", order.id()))
                .column("Kind", Order::kind)
                .column("Party", order -> order.terms().textOr("party", ""))
                .column("Status", OrderPages::status)
                .column("Prepared by", order -> order.proposed().by().name())
                .column("At", order -> visit.at(order.proposed().at()))
                .column(
                        "Reason for the decision",
                        order -> order.decision() == null
                                ? null
                                : order.decision().signed().reason());
    }

    private static Cell status(Order order) {
        Order.Decision decision = order.decision();
        Cell status = PortalLinks.status(order.status());
        return decision != null
                        && !decision.released()
                        && decision.signed().by().isSameAs(order.proposed().by())
                ? status.saying("Withdrawn").in(Cell.Tone.QUIET)
                : status;
    }

    /** A prime rate looks like an amount, and must not get a dollar sign. */
    private static List<String> readable(Orders.View view, List<String> remarks) {
        return view.order().kind() == OrderKind.PRIME_RATES
                ? remarks
                : remarks.stream().map(Prose::readable).toList();
    }
}
