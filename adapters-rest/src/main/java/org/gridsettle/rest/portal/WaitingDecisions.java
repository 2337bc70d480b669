package org.gridsettle.rest.portal;

import static org.gridsettle.application.wording.Prose.dollars;
import static org.gridsettle.rest.portal.SentenceParts.count;
import static org.gridsettle.rest.portal.SentenceParts.parties;
import static org.gridsettle.rest.portal.SentenceParts.quoted;
import static org.gridsettle.rest.portal.SentenceParts.said;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.calendar.Calendars;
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
import org.gridsettle.application.schedule.Agenda;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.calendar.CalendarHistory;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Visit;

/** What waits for a second person: an approver, or the Board. */
@Singleton
class WaitingDecisions {
    /** A task, with who prepared it and so cannot decide it. To word one may take a whole review, so that waits until it is shown. */
    record Decision(Supplier<Task> wording, Actor preparer, Instant since) {
        Task withPreparer() {
            Task task = wording.get();
            return new Task(
                    task.due(),
                    task.late(),
                    task.what(),
                    task.detail() + " From " + preparer.name() + ".",
                    task.warning(),
                    task.action());
        }
    }

    private final Visit visit;
    private final Runs runs;
    private final Reviews reviews;
    private final Swings swings;
    private final YearsAgenda agenda;
    private final Orders orders;
    private final Docket docket;
    private final RerunRequests reruns;
    private final Rounding rounding;
    private final Calendars calendars;

    WaitingDecisions(
            Visit visit,
            Runs runs,
            Reviews reviews,
            Swings swings,
            YearsAgenda agenda,
            Orders orders,
            Docket docket,
            RerunRequests reruns,
            Rounding rounding,
            Calendars calendars) {
        this.visit = visit;
        this.runs = runs;
        this.reviews = reviews;
        this.swings = swings;
        this.agenda = agenda;
        this.orders = orders;
        this.docket = docket;
        this.reruns = reruns;
        this.rounding = rounding;
        this.calendars = calendars;
    }

    List<Decision> forApprover() {
        return Stream.of(
                        drafts(),
                        orders(Caller.Role.APPROVER),
                        proceedings(Procedure.Who.APPROVER),
                        rounding.waiting(visit.caller()).stream().map(WaitingDecisions::of),
                        calendars())
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(Decision::since))
                .toList();
    }

    List<Decision> forBoard() {
        Stream<Decision> requests = Page.all(
                        paging -> reruns.list(visit.caller(), null, null, RerunRequest.Status.PENDING, paging))
                .map(request -> new Decision(
                        () -> Task.of(
                                "Decide on a re-run of " + said(request.month()),
                                quoted(request.reasons()),
                                "Decide",
                                Link.to("/reruns", request.id())),
                        request.by(),
                        request.at()));
        return Stream.of(requests, orders(Caller.Role.BOARD), proceedings(Procedure.Who.BOARD))
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(Decision::since))
                .toList();
    }

    static String sentenceOf(Clearing clearing) {
        Clearing.Proposal proposal = clearing.proposal();
        return "Approving " + (proposal.total().isPositive() ? "bills " : "credits ")
                + parties(proposal.shares().size()) + " " + dollars(proposal.total())
                + " on their next invoices, to clear the rounding of " + said(proposal.from())
                + (proposal.from().equals(proposal.to()) ? "" : " to " + said(proposal.to())) + ".";
    }

    private static Decision of(Clearing clearing) {
        return new Decision(
                () -> Task.of(
                        "Clear the rounding account",
                        sentenceOf(clearing),
                        "Review",
                        Link.to("/approvals/clearings", clearing.id())),
                clearing.proposal().by(),
                clearing.proposal().at());
    }

    private Stream<Decision> drafts() {
        return runs.list(visit.caller(), null, null, new Paging(0, Paging.LARGEST_LIMIT)).items().stream()
                .filter(run -> run.status() == Run.Status.DRAFT)
                .map(run -> new Decision(() -> publishing(run), run.startedBy(), run.startedAt()));
    }

    private Task publishing(Run run) {
        Reviews.Review review = reviews.of(visit.caller(), run.id());
        DraftSummary summary = DraftSummary.of(review, swings.of(visit.caller(), review));
        LocalDate deadline = agenda.tasks().stream()
                .filter(task -> task.kind() != Agenda.Kind.RERUN && Objects.equals(task.run(), run.id()))
                .map(Agenda.Task::due)
                .findFirst()
                .orElse(null);
        return Task.of("Publish " + DraftSummary.nameOf(run), summary.sentence(), "Review", Link.to("/runs", run.id()))
                .by(deadline, visit.today())
                .warningOf(briefly(summary.unusual()));
    }

    private static List<String> briefly(List<String> unusual) {
        return unusual.size() < 2
                ? unusual
                : List.of(unusual.get(0), count(unusual.size() - 1L, "more thing is", "more things are") + " unusual.");
    }

    private Stream<Decision> orders(Caller.Role decider) {
        return Page.all(paging -> orders.list(visit.caller(), null, Order.Status.PROPOSED, paging))
                .filter(order -> orders.deciderOf(order) == decider)
                .map(order -> new Decision(
                        () -> deciding(order),
                        order.proposed().by(),
                        order.proposed().at()));
    }

    private Task deciding(Order order) {
        Orders.View view = orders.get(visit.caller(), order.id());
        // Creditors are to be paid on the day, so what moves their money cannot wait.
        boolean urgent = order.kind() == OrderKind.PAYMENT_RUN || order.kind() == OrderKind.PAYOUT;
        return Task.of(
                        "Order " + order.id() + ": " + order.kind().title(),
                        view.sentence(),
                        "Review",
                        Link.to("/orders", order.id()))
                .by(urgent ? LocalDate.ofInstant(order.proposed().at(), visit.zone()) : null, visit.today())
                .warningOf(briefly(Stream.concat(Stream.ofNullable(view.obstacle()), view.unusual().stream())
                        .map(Prose::readable)
                        .toList()));
    }

    private Stream<Decision> proceedings(Procedure.Who who) {
        return docket.list(visit.caller(), null, null, null).stream()
                .flatMap(entry -> ProceedingSteps.taskOf(entry, who)
                        .map(task -> new Decision(
                                () -> task,
                                entry.proceeding().last().by(),
                                entry.proceeding().last().at()))
                        .stream());
    }

    private Stream<Decision> calendars() {
        int thisYear = visit.today().getYear();
        return Stream.of(thisYear, thisYear + 1)
                .flatMap(year -> calendars.awaitingApproval(visit.caller(), year).stream()
                        .map(draft -> {
                            CalendarHistory history = calendars.history(year);
                            return new Decision(
                                    () -> Task.of(
                                                    "Make the Payments Calendar for " + year + " final",
                                                    "Edition " + draft.edition()
                                                            + " then binds every party, and each is told.",
                                                    "Review",
                                                    Link.to("/calendar")
                                                            .with("month", year + "-01")
                                                            .with("edition", "draft"))
                                            .by(history.isFinal() ? null : history.finalBy(), visit.today()),
                                    new Actor(draft.byId(), draft.by()),
                                    draft.on().atStartOfDay(visit.zone()).toInstant());
                        }));
    }
}
