package org.gridsettle.rest.portal;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.application.calendar.Calendars;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.payment.Orders;
import org.gridsettle.application.proceeding.Docket;
import org.gridsettle.application.proceeding.Step;
import org.gridsettle.application.rounding.Rounding;
import org.gridsettle.application.run.Runs;
import org.gridsettle.domain.proceeding.Standing;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Visit;
import org.jspecify.annotations.Nullable;

/** What the caller prepared, and somebody else has lately sent back. */
@Singleton
class RejectedWork {
    static final int DAYS = 14;
    private static final Paging NEWEST = new Paging(0, 100);

    record Item(Cell what, Rejection rejection) {}

    private final Visit visit;
    private final Runs runs;
    private final Orders orders;
    private final Docket docket;
    private final Rounding rounding;
    private final Calendars calendars;

    RejectedWork(Visit visit, Runs runs, Orders orders, Docket docket, Rounding rounding, Calendars calendars) {
        this.visit = visit;
        this.runs = runs;
        this.orders = orders;
        this.docket = docket;
        this.rounding = rounding;
        this.calendars = calendars;
    }

    /** Newest first. */
    List<Item> ofCaller() {
        Instant since = visit.today().minusDays(DAYS).atStartOfDay(visit.zone()).toInstant();
        return Stream.of(runs(), orders(), proceedings(), clearings(), calendars())
                .flatMap(Function.identity())
                .filter(item -> item.rejection().at().isAfter(since)
                        && !isCaller(item.rejection().by()))
                .sorted(Comparator.comparing((Item item) -> item.rejection().at())
                        .reversed())
                .toList();
    }

    /** The scheduler's drafts are every clerk's. */
    private Stream<Item> runs() {
        return runs.list(visit.caller(), null, null, NEWEST).items().stream()
                .filter(run -> isCaller(run.startedBy()) || run.startedBy().isSameAs(Actor.SCHEDULER))
                .flatMap(run -> itemOf(
                        "Run " + run.id() + ": " + DraftSummary.nameOf(run),
                        Link.to("/runs", run.id()),
                        run.rejection()));
    }

    private Stream<Item> orders() {
        return orders.list(visit.caller(), null, Order.Status.REJECTED, NEWEST).items().stream()
                .filter(order -> isCaller(order.proposed().by()))
                .flatMap(order -> {
                    Order.Signature signed = requireNonNull(order.decision()).signed();
                    return itemOf(
                            "Order " + order.id() + ": " + order.kind().title(),
                            Link.to("/orders", order.id()),
                            new Rejection(signed.by(), signed.at(), signed.reason()));
                });
    }

    private Stream<Item> proceedings() {
        return docket.list(visit.caller(), null, Standing.REJECTED, null).stream()
                .map(Docket.Entry::proceeding)
                .filter(each -> each.steps().stream().map(Step::by).anyMatch(this::isCaller))
                .flatMap(each -> itemOf(
                        ProceedingSteps.nameOf(each),
                        Link.to("/proceedings", each.id()),
                        new Rejection(
                                each.last().by(), each.last().at(), each.last().text())));
    }

    private Stream<Item> clearings() {
        return rounding.list(visit.caller(), NEWEST).items().stream()
                .filter(clearing -> isCaller(clearing.proposal().by()))
                .flatMap(clearing -> itemOf(
                        "Clearing of the rounding account",
                        Link.to("/approvals/clearings", clearing.id()),
                        clearing.rejection()));
    }

    private Stream<Item> calendars() {
        return Stream.of(visit.today().getYear(), visit.today().getYear() + 1)
                .flatMap(year -> itemOf(
                        "Payments Calendar for " + year,
                        Link.to("/calendar").with("month", year + "-01").with("edition", "draft"),
                        calendars.rejection(visit.caller(), year).orElse(null)));
    }

    private boolean isCaller(Actor actor) {
        return visit.caller().actor().isSameAs(actor);
    }

    private static Stream<Item> itemOf(String name, Link link, @Nullable Rejection rejection) {
        return Stream.ofNullable(rejection).map(found -> new Item(Cell.of(name).to(link), found));
    }
}
