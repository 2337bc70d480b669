package org.gridsettle.rest.portal;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.payment.Orders;
import org.gridsettle.application.proceeding.Docket;
import org.gridsettle.application.rerun.RerunRequests;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Visit;

/** What waits for a second person: the approver's queue, and the Board's. */
@Path("/")
public class ApprovalPages {
    private record Item(Cell what, String about, String by, Instant since, Cell effect) {}

    private record Queued(Task task, Actor preparer, Instant since) {}

    private final Visit visit;
    private final WaitingDecisions waiting;
    private final Orders orders;
    private final Docket docket;
    private final RerunRequests reruns;

    ApprovalPages(Visit visit, WaitingDecisions waiting, Orders orders, Docket docket, RerunRequests reruns) {
        this.visit = visit;
        this.waiting = waiting;
        this.orders = orders;
        this.docket = docket;
        this.reruns = reruns;
    }

    @GET
    @Path("/approvals")
    public Response approvals() {
        return visit.show(visit.screen("Approvals")
                .saying("Nobody approves their own work.")
                .add(queue(waiting.forApprover())));
    }

    @GET
    @Path("/decisions")
    public Response decisions() {
        visit.caller().require(Caller.Role.BOARD, Caller.Role.CLERK, Caller.Role.APPROVER, Caller.Role.AUDITOR);
        return visit.show(visit.screen("Board decisions")
                .saying("Re-runs, budgets, write-offs and the levels of the reserves")
                .add(queue(waiting.forBoard()))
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

    private Listing<Queued> queue(List<WaitingDecisions.Decision> decisions) {
        List<Queued> queue = decisions.stream()
                .map(each -> new Queued(each.wording().get(), each.preparer(), each.since()))
                .toList();
        return Listing.of("queue", "Waiting, oldest first", queue)
                .column("Item", each -> each.task().action().saying(each.task().what()))
                .column("What will happen", each -> each.task().detail())
                .columnIf(
                        queue.stream().anyMatch(each -> !each.task().warning().isEmpty()),
                        "Unusual",
                        each -> each.task().warning())
                .column("Prepared by", each -> each.preparer().name())
                .column("Since", each -> visit.at(each.since()))
                .orElse("Nothing is waiting.");
    }

    private Stream<Item> decidedReruns() {
        return Page.all(paging -> reruns.list(visit.caller(), null, null, null, paging))
                .flatMap(request -> Stream.ofNullable(request.decision())
                        .map(decision -> new Item(
                                Cell.of("Re-run request " + request.id()).to(Link.to("/reruns", request.id())),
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
                                ProceedingSteps.nameOf(each),
                                step.by().name(),
                                step.at(),
                                Cell.of("Approved").in(Cell.Tone.GOOD))));
    }
}
