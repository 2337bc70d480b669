package org.gridsettle.rest.portal;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.explanation.Comparisons;
import org.gridsettle.application.explanation.Explanations;
import org.gridsettle.application.overview.Swings;
import org.gridsettle.application.publication.DraftRejection;
import org.gridsettle.application.publication.Publishing;
import org.gridsettle.application.publication.Reviews;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.Runs;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.access.Problem;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.FaultList;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Progress;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Starting a run, watching it, judging it and publishing it. */
@Path("/runs")
public class RunPages {

    private final Visit visit;
    private final Runs runs;
    private final Reviews reviews;
    private final Swings swings;
    private final Publishing publishing;
    private final DraftRejection rejection;
    private final Comparisons comparisons;
    private final Explanations explanations;

    RunPages(
            Visit visit,
            Runs runs,
            Reviews reviews,
            Swings swings,
            Publishing publishing,
            DraftRejection rejection,
            Comparisons comparisons,
            Explanations explanations) {
        this.visit = visit;
        this.runs = runs;
        this.reviews = reviews;
        this.swings = swings;
        this.publishing = publishing;
        this.rejection = rejection;
        this.comparisons = comparisons;
        this.explanations = explanations;
    }

    @GET
    public Response list() {
        return visit.show(visit.screen("Runs")
                .add(Listing.paged("runs", "Newest first", paging -> runs.list(visit.caller(), null, null, paging))
                        .column("Run", run -> PortalLinks.run(run.id()))
                        .column(
                                "Days",
                                run -> Cell.of(run.order().days().first())
                                        .saying(PortalLinks.days(run.order().days())))
                        .column("Stage", run -> run.order().stage())
                        .column("Status", RunPages::statusOf)
                        .column("Started by", run -> run.startedBy().name())
                        .column("At", run -> visit.at(run.startedAt()))
                        .column("Input version", run -> run.order().inputVersion())
                        .orElse("No run has been started. A clerk starts one from the close board.")));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response start(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        Runs.Request request = new Runs.Request(
                form.month(),
                form.choice("stage", List.of(Stage.values())),
                Parse.date("through", form.get("through")),
                form.number("rerunRequest"),
                form.get("reason"));
        return visit.done("The run is started.", Link.to("/runs", runs.start(visit.caller(), request, form.key())));
    }

    @GET
    @Path("/{id: [0-9]+}")
    public Response run(@RestPath long id) {
        Reviews.Review review = reviews.of(visit.caller(), id);
        Run run = review.run();
        int days = run.order().days().dates().size();
        Screen screen = visit.screen("Run " + id)
                .saying(run.order().stage().title() + " statements of "
                        + PortalLinks.days(run.order().days()))
                .under("Runs", Link.to("/runs"))
                .action("Close board", Link.to("/board").with("month", run.month()))
                .addIf(
                        run.status().isUnderWay(),
                        () -> new Progress(
                                "Settled " + run.daysSettled() + " of " + days
                                        + " days. This page keeps itself up to date.",
                                run.daysSettled(),
                                days,
                                Link.to("/runs", id).href()))
                .addIf(
                        run.status() == Run.Status.FAILED,
                        () -> Note.of(
                                Cell.Tone.BAD,
                                "The run failed, and the service's log says why. Nothing was published. Start it again from the close board."));
        Refusal refusal = run.refusal();
        if (refusal != null) {
            screen.add(Note.of(Cell.Tone.BAD, "The inputs cannot be settled. Mend them, and start the run again.")
                            .then("Check readiness", Link.to("/readiness").with("month", run.month())))
                    .add(new FaultList(requireNonNull(Problem.of(refusal).faults())));
        }
        RejectionForms.noting(screen, visit, run.rejection());
        List<Swings.Swing> effects = swings.of(visit.caller(), review);
        DraftReview draft = new DraftReview(visit, review, effects);
        if (run.status() == Run.Status.DRAFT) {
            draft.addDecisionTo(screen);
        }
        screen.add(Figures.asList()
                .add("Status", statusOf(run))
                .add("Prepared by", run.startedBy().name())
                .add("Started", visit.at(run.startedAt()))
                .add(
                        "Inputs",
                        PortalLinks.record("Version", "/imports", run.order().inputVersion()))
                .add(
                        "Published by",
                        run.publication() == null
                                ? null
                                : run.publication().by().name())
                .add("Reproduced", review.reproduced()));
        if (run.status().hasOutcome()) {
            screen.add(draft.effects());
        }
        return visit.show(run.status() == Run.Status.DRAFT ? screen.add(draft.inputsToApprove()) : screen);
    }

    @POST
    @Path("/{id: [0-9]+}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response decide(@RestPath long id, MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        if (form.pressed("reject")) {
            rejection.reject(visit.caller(), id, form.get("reason"), form.key());
            return visit.done("The draft is rejected.", Link.to("/runs", id));
        }
        SortedSet<Long> distinct = form.all("distinct").stream()
                .map(dispute -> requireNonNull(Parse.number("dispute", dispute)).longValue())
                .collect(Collectors.toCollection(TreeSet::new));
        publishing.publish(
                visit.caller(),
                id,
                new Publishing.Release(form.get("reason"), form.get("early") != null, distinct),
                form.key());
        return visit.done("The run is published, and the parties have been told.", Link.to("/runs", id));
    }

    @GET
    @Path("/{id: [0-9]+}/{party}")
    public Response party(@RestPath long id, @RestPath String party) {
        PartyId whose = requireNonNull(Parse.party(party));
        Screen screen = visit.screen("Run " + id + ": " + whose)
                .under("Runs", Link.to("/runs"))
                .under("Run " + id, Link.to("/runs", id));
        return visit.show(ChangePages.compare(
                visit,
                screen,
                comparisons.ofRuns(visit.caller(), id, null, whose),
                "As published before",
                "In this run",
                change -> {
                    Line line = change.line();
                    return change.after() == null
                            ? PortalLinks.working(line)
                            : new Link(PortalLinks.working(line).href().replaceFirst("^/statements", "/runs/" + id));
                }));
    }

    @GET
    @Path("/{id: [0-9]+}/{party}/{date}/working")
    public Response working(@RestPath long id, @RestPath String party, @RestPath String date) {
        return visit.show(StatementPages.explain(
                        visit,
                        StatementPages.only(explanations.ofRun(
                                visit.caller(), id, StatementPages.question(visit, party, date), new Paging(0, 1))))
                .under("Run " + id, Link.to("/runs", id))
                .under(party, Link.to("/runs", id, party)));
    }

    private static Cell statusOf(Run run) {
        return run.rejection() == null
                ? PortalLinks.status(run.status())
                : Cell.of("Rejected").in(Cell.Tone.BAD);
    }
}
