package org.gridsettle.rest.portal;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.explanation.Comparisons;
import org.gridsettle.application.explanation.Explanations;
import org.gridsettle.application.overview.Swings;
import org.gridsettle.application.publication.Cautions;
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
import org.gridsettle.rest.page.Entry;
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
    private final Comparisons comparisons;
    private final Explanations explanations;

    RunPages(
            Visit visit,
            Runs runs,
            Reviews reviews,
            Swings swings,
            Publishing publishing,
            Comparisons comparisons,
            Explanations explanations) {
        this.visit = visit;
        this.runs = runs;
        this.reviews = reviews;
        this.swings = swings;
        this.publishing = publishing;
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
                        .column("Status", run -> PortalLinks.status(run.status()))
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
                .add(Figures.asList()
                        .add("Status", PortalLinks.status(run.status()))
                        .add("Prepared by", run.startedBy().name())
                        .add("Started", visit.at(run.startedAt()))
                        .add(
                                "Inputs",
                                PortalLinks.record(
                                        "Version", "/imports", run.order().inputVersion()))
                        .add(
                                "Published by",
                                run.publication() == null
                                        ? null
                                        : run.publication().by().name())
                        .add("Reproduced", review.reproduced()))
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
        if (run.status().hasOutcome()) {
            cautions(review, screen);
            screen.add(effects(visit, "effects", "Effect on each party ($)", review, swings));
        }
        if (run.status() == Run.Status.DRAFT) {
            release(review, screen);
        }
        return visit.show(screen);
    }

    @POST
    @Path("/{id: [0-9]+}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response publish(@RestPath long id, MultipartFormDataInput input) {
        Posted form = visit.posted(input);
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

    static Listing<Swings.Swing> effects(Visit visit, String id, String title, Reviews.Review review, Swings swings) {
        boolean first = review.run().order().stage() == Stage.PRELIMINARY;
        return Listing.of(
                        id,
                        title,
                        swings.of(visit.caller(), review).stream()
                                .sorted(Comparator.comparing(swing -> !swing.unusual()))
                                .toList())
                .column(
                        "Party",
                        swing -> Cell.of(swing.effect().party())
                                .to(Link.to(
                                        "/runs",
                                        review.run().id(),
                                        swing.effect().party())))
                .column("Swing", swing -> swing.unusual() ? Cell.of("Unusual").in(Cell.Tone.BAD) : null)
                .column(first ? "Same days, month before" : "As published", swing -> visit.owed(swing.usual()))
                .column("In this run", swing -> visit.owed(swing.effect().after()))
                .column(
                        "Change",
                        swing -> swing.usual() == null
                                ? null
                                : visit.change(swing.effect().after().minus(swing.usual())))
                .columnIf(
                        review.effects().stream().anyMatch(effect -> effect.toInvoice() != null),
                        "To invoice",
                        swing -> visit.owed(swing.effect().toInvoice()))
                .orElse("It changes nothing for any party.");
    }

    private static void cautions(Reviews.Review review, Screen screen) {
        Cautions cautions = review.cautions();
        List<String> items = new ArrayList<>();
        if (review.run().status() == Run.Status.DRAFT
                && review.latestInputVersion() > review.run().order().inputVersion()) {
            items.add("There are newer inputs, up to version " + review.latestInputVersion()
                    + ", which this draft does not use.");
        }
        items.addAll(review.unitWarnings());
        cautions.undecided()
                .forEach(dispute -> items.add(
                        "Dispute " + dispute.id() + " is undecided, and the final statement would go out without it."));
        cautions.notCarried()
                .forEach(dispute ->
                        items.add("Dispute " + dispute.id() + " is granted, and this run does not carry its remedy."));
        cautions.doubleCredits()
                .forEach(credit -> items.add(
                        "Dispute " + credit.dispute().id() + " has an adjustment, and its lines change too."));
        Stream.ofNullable(cautions.disputableThrough())
                .forEach(day -> items.add("The preliminary statements can be disputed through "
                        + Cell.of(day).text() + "."));
        screen.addIf(
                !items.isEmpty(),
                () -> Note.of(Cell.Tone.WAITING, "Before it is published").listing(items));
    }

    private void release(Reviews.Review review, Screen screen) {
        screen.add(Listing.of("awaiting", "Inputs that publishing also approves", review.awaitingApproval())
                .column("Kind", entry -> entry.sensitivity().orElse(null))
                .column("Version", entry -> PortalLinks.record("Version", "/imports", entry.version()))
                .column(
                        "Says",
                        entry -> entry.rows().isEmpty()
                                ? "Withdrawn: " + String.join(" ", entry.keyParts())
                                : entry.rows().stream()
                                        .flatMap(row -> row.byHeader().entrySet().stream())
                                        .map(cell -> cell.getKey() + " " + cell.getValue())
                                        .collect(Collectors.joining(", ")))
                .orElse("None: it brings no new budget, filing, adjustment or bank detail."));
        if (!visit.is(Caller.Role.APPROVER)
                || review.run().startedBy().isSameAs(visit.caller().actor())) {
            screen.add(Note.of(Cell.Tone.WAITING, "This draft waits for an approver who did not prepare it."));
            return;
        }
        Entry form = visit.form(
                        "publish", "Publish", Link.to("/runs", review.run().id()))
                .saying("What is published cannot be changed. A correction is a new version.")
                .field("text", "reason", "Reason", null)
                .optional("For the audit trail");
        if (review.cautions().disputableThrough() != null) {
            form.field("checkbox", "early", "Publish although the time to dispute is not past", "true");
        }
        review.cautions()
                .doubleCredits()
                .forEach(credit -> form.field(
                        "checkbox",
                        "distinct",
                        "The adjustment of dispute " + credit.dispute().id()
                                + " is for another error than the change in its lines",
                        credit.dispute().id()));
        screen.add(form.button("Publish the statements", ""));
    }
}
