package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.overview.Swings;
import org.gridsettle.application.payment.Orders;
import org.gridsettle.application.proceeding.Docket;
import org.gridsettle.application.publication.Reviews;
import org.gridsettle.application.rerun.RerunRequest;
import org.gridsettle.application.rerun.RerunRequests;
import org.gridsettle.application.rounding.Clearing;
import org.gridsettle.application.rounding.Rounding;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.Runs;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** What waits for a second person: the approver's queue, and the Board's. */
@Path("/")
public class ApprovalPages {
    private record Item(Cell what, String about, String by, Instant since, Cell effect) {}

    private final Visit visit;
    private final Runs runs;
    private final Reviews reviews;
    private final Swings swings;
    private final Orders orders;
    private final Docket docket;
    private final RerunRequests reruns;
    private final Rounding rounding;

    ApprovalPages(
            Visit visit,
            Runs runs,
            Reviews reviews,
            Swings swings,
            Orders orders,
            Docket docket,
            RerunRequests reruns,
            Rounding rounding) {
        this.visit = visit;
        this.runs = runs;
        this.reviews = reviews;
        this.swings = swings;
        this.orders = orders;
        this.docket = docket;
        this.reruns = reruns;
        this.rounding = rounding;
    }

    @GET
    @Path("/approvals")
    public Response approvals() {
        List<Reviews.Review> drafts = Page.all(paging -> runs.list(visit.caller(), null, null, paging))
                .limit(Paging.LARGEST_LIMIT)
                .filter(run -> run.status() == Run.Status.DRAFT)
                .map(run -> reviews.of(visit.caller(), run.id()))
                .toList();
        List<Clearing> clearings = Page.all(paging -> rounding.list(visit.caller(), paging))
                .filter(clearing -> clearing.approvedBy() == null)
                .toList();
        Screen screen = visit.screen("Approvals")
                .saying("Nobody approves their own work.")
                .add(queue(Stream.of(
                                drafts.stream().map(this::itemOf),
                                orders(Caller.Role.APPROVER),
                                proceedings(Procedure.Who.APPROVER))
                        .flatMap(Function.identity())));
        drafts.forEach(review -> screen.addIf(
                !review.unitWarnings().isEmpty(),
                () -> Note.of(Cell.Tone.WAITING, "Run " + review.run().id() + " has values that may be in another unit")
                        .listing(review.unitWarnings())));
        drafts.forEach(review -> screen.add(RunPages.effects(
                visit,
                "run-" + review.run().id(),
                "Run " + review.run().id() + ": effect on each party ($)",
                review,
                swings)));
        clearings.forEach(clearing -> screen.add(Listing.of(
                                "clearing-" + clearing.id(),
                                "Clearing of the rounding account, proposed by "
                                        + clearing.proposal().by().name(),
                                clearing.proposal().shares().entrySet())
                        .column("Party", Map.Entry::getKey)
                        .column("Share ($)", share -> visit.owed(share.getValue())))
                .addIf(
                        visit.is(Caller.Role.APPROVER),
                        () -> visit.form(
                                        "clear-" + clearing.id(),
                                        "Approve that clearing",
                                        Link.to("/approvals/clearings", clearing.id()))
                                .button("Approve", "")));
        return visit.show(screen);
    }

    @POST
    @Path("/approvals/clearings/{id: [0-9]+}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response clear(@RestPath long id, MultipartFormDataInput input) {
        rounding.approve(visit.caller(), id, visit.posted(input).key());
        return visit.done("The clearing is approved.", Link.to("/approvals"));
    }

    @GET
    @Path("/decisions")
    public Response decisions() {
        visit.caller().require(Caller.Role.BOARD, Caller.Role.CLERK, Caller.Role.APPROVER, Caller.Role.AUDITOR);
        Stream<Item> requests = Page.all(
                        paging -> reruns.list(visit.caller(), null, null, RerunRequest.Status.PENDING, paging))
                .map(request -> new Item(
                        Cell.of("Re-run request " + request.id()).to(Link.to("/reruns")),
                        Cell.of(request.month()).text() + ": " + request.reasons(),
                        request.by().name(),
                        request.at(),
                        Cell.EMPTY));
        return visit.show(visit.screen("Board decisions")
                .saying("Re-runs, budgets, write-offs and the levels of the reserves")
                .add(queue(Stream.of(requests, orders(Caller.Role.BOARD), proceedings(Procedure.Who.BOARD))
                        .flatMap(Function.identity())))
                .add(Listing.of(
                                "decided",
                                "Decided",
                                Stream.of(decidedReruns(), decidedOrders(), decidedBudgets())
                                        .flatMap(Function.identity())
                                        .sorted(Comparator.comparing(Item::since)
                                                .reversed())
                                        .toList())
                        .column("Item", Item::what)
                        .column("About", Item::about)
                        .column("Decision", Item::effect)
                        .column("By", Item::by)
                        .column("At", item -> visit.at(item.since()))
                        .orElse("The Board has decided nothing yet.")));
    }

    private Listing<Item> queue(Stream<Item> items) {
        return Listing.of(
                        "queue",
                        "Waiting, oldest first",
                        items.sorted(Comparator.comparing(Item::since)).toList())
                .column("Item", Item::what)
                .column("About", Item::about)
                .column("Prepared by", Item::by)
                .column("Since", item -> visit.at(item.since()))
                .column("Effect", Item::effect)
                .orElse("Nothing is waiting.");
    }

    private Item itemOf(Reviews.Review review) {
        Run run = review.run();
        long unusual = swings.of(visit.caller(), review).stream()
                .filter(Swings.Swing::unusual)
                .count();
        return new Item(
                PortalLinks.run(run.id()),
                run.order().stage().title() + " statements of "
                        + PortalLinks.days(run.order().days()),
                run.startedBy().name(),
                run.startedAt(),
                Cell.of((unusual == 0 ? "No unusual swing" : "Unusual swings: " + unusual)
                                + (review.unitWarnings().isEmpty() ? "" : "; some values may be in another unit"))
                        .in(unusual == 0 && review.unitWarnings().isEmpty() ? Cell.Tone.GOOD : Cell.Tone.BAD));
    }

    private Stream<Item> orders(Caller.Role decider) {
        return Page.all(paging -> orders.list(visit.caller(), null, Order.Status.PROPOSED, paging))
                .filter(order -> orders.deciderOf(order) == decider)
                .map(order -> {
                    List<String> parties = orders.get(visit.caller(), order.id()).steps().stream()
                            .flatMap(leg -> Stream.ofNullable(leg.account().party()))
                            .map(PartyId::value)
                            .distinct()
                            .sorted()
                            .toList();
                    return new Item(
                            PortalLinks.record("Order", "/orders", order.id()),
                            Cell.of(order.kind()).text(),
                            order.proposed().by().name(),
                            order.proposed().at(),
                            Cell.of(
                                    parties.isEmpty()
                                            ? "Moves no party's money"
                                            : "Moves the accounts of " + String.join(", ", parties)));
                });
    }

    private Stream<Item> proceedings(Procedure.Who who) {
        return docket.list(visit.caller(), null, null, null).stream()
                .filter(entry -> entry.proceeding().procedure().rulesFrom(entry.standing()).stream()
                        .anyMatch(rule -> rule.who() == who && rule.move() != Move.REJECT))
                .map(Docket.Entry::proceeding)
                .map(each -> new Item(
                        PortalLinks.record("Proceeding", "/proceedings", each.id()),
                        each.procedure().title() + ", " + each.subject(),
                        each.last().by().name(),
                        each.last().at(),
                        Cell.of("See its report")));
    }

    private Stream<Item> decidedReruns() {
        return Page.all(paging -> reruns.list(visit.caller(), null, null, null, paging))
                .flatMap(request -> Stream.ofNullable(request.decision())
                        .map(decision -> new Item(
                                Cell.of("Re-run request " + request.id()).to(Link.to("/reruns")),
                                Cell.of(request.month()).text() + ": " + decision.reasons(),
                                decision.by().name(),
                                decision.at(),
                                PortalLinks.status(request.status()))));
    }

    private Stream<Item> decidedOrders() {
        return Arrays.stream(OrderKind.values())
                .filter(kind -> kind == OrderKind.REVERSAL || kind.decider() == Caller.Role.BOARD)
                .flatMap(kind -> Page.all(paging -> orders.list(visit.caller(), kind, null, paging)))
                .filter(order -> orders.deciderOf(order) == Caller.Role.BOARD)
                .flatMap(order -> Stream.ofNullable(order.decision())
                        .map(decision -> new Item(
                                PortalLinks.record("Order", "/orders", order.id()),
                                Cell.of(order.kind()).text(),
                                decision.signed().by().name(),
                                decision.signed().at(),
                                PortalLinks.status(order.status()))));
    }

    private Stream<Item> decidedBudgets() {
        return docket.list(visit.caller(), null, null, null).stream()
                .map(Docket.Entry::proceeding)
                .flatMap(each -> each.steps().stream()
                        .filter(step -> step.move() == Move.APPROVE)
                        .map(step -> new Item(
                                PortalLinks.record("Proceeding", "/proceedings", each.id()),
                                each.procedure().title() + ", " + each.subject(),
                                step.by().name(),
                                step.at(),
                                Cell.of("Approved").in(Cell.Tone.GOOD))));
    }
}
