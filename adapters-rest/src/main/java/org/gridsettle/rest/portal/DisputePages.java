package org.gridsettle.rest.portal;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.dispute.Answering;
import org.gridsettle.application.dispute.Disputes;
import org.gridsettle.application.dispute.Disputing;
import org.gridsettle.application.schedule.Agenda;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.dispute.DisputeEvent;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.number.Money;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Conversation;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Filing a dispute, the queue of them, and each one's thread. */
@Path("/disputes")
public class DisputePages {

    private final Visit visit;
    private final Disputes disputes;
    private final Disputing disputing;
    private final Answering answering;
    private final Agenda agenda;

    DisputePages(Visit visit, Disputes disputes, Disputing disputing, Answering answering, Agenda agenda) {
        this.visit = visit;
        this.disputes = disputes;
        this.disputing = disputing;
        this.answering = answering;
        this.agenda = agenda;
    }

    @GET
    public Response list() {
        Map<String, LocalDate> deadlines = !visit.caller().isStaff()
                ? Map.of()
                : agenda.until(visit.caller(), visit.today().plusYears(1)).stream()
                        .filter(task -> task.kind() == Agenda.Kind.DISPUTE)
                        .collect(Collectors.toMap(Agenda.Task::subject, Agenda.Task::due));
        Function<Dispute, LocalDate> deadline =
                dispute -> deadlines.getOrDefault(Long.toString(dispute.id()), LocalDate.MAX);
        YearMonth month = Parse.month(visit.get("month"));
        List<Dispute> all = Page.all(paging -> disputes.list(visit.caller(), visit.named(), month, null, paging))
                .limit(Listing.MOST_ROWS + 1)
                .sorted(Comparator.comparing(deadline).thenComparing(Dispute::id, Comparator.reverseOrder()))
                .toList();
        return visit.show(visit.screen("Disputes")
                .add(visit.chooser(visit.named())
                        .choice("month", "Month", visit.months(), month)
                        .optional("All"))
                .add(Listing.of("disputes", visit.caller().isStaff() ? "By deadline" : "Newest first", all)
                        .column("Dispute", dispute -> PortalLinks.dispute(dispute.id()))
                        .columnIf(
                                visit.caller().isStaff(),
                                "Answer by",
                                dispute -> deadline.apply(dispute).equals(LocalDate.MAX)
                                        ? null
                                        : PortalLinks.due(deadline.apply(dispute), visit.today()))
                        .columnIf(
                                visit.parties().size() > 1,
                                "Party",
                                dispute -> dispute.claim().party())
                        .column("Trading day", dispute -> dispute.claim().tradeDate())
                        .column("Status", dispute -> PortalLinks.status(dispute.status()))
                        .column(
                                "Filed",
                                dispute -> visit.at(dispute.events().get(0).at()))
                        .column("Claimed ($)", dispute -> dispute.claim().amount())
                        .column("Granted ($)", DisputePages::grantedSoFar)
                        .orElse("There are no disputes. A party files one by ticking lines on a statement.")));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response file(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        List<Claim.Named> lines =
                form.all("chosen").stream().map(DisputeFilingForms::named).toList();
        if (lines.isEmpty()) {
            throw Declined.malformed("Tick at least one line to dispute.");
        }
        long id = disputing.file(
                visit.caller(),
                new Disputing.Filing(
                        form.party(),
                        Parse.required("trading day", Parse.tradeDate(form.get("date"))),
                        Parse.number("version", form.get("version")),
                        lines,
                        Parse.required("amount", form.money("amount")),
                        form.get("reasons")),
                form.hasFiles() ? form.files() : List.of(),
                form.key());
        return visit.done("Your dispute is filed. A notice will tell you of each answer.", Link.to("/disputes", id));
    }

    @GET
    @Path("/{id: [0-9]+}")
    public Response dispute(@RestPath long id) {
        Disputes.Detail found = disputes.find(visit.caller(), id);
        Dispute dispute = found.dispute();
        Claim claim = dispute.claim();
        Screen screen = visit.screen("Dispute " + id)
                .saying(claim.party() + ", on version " + claim.statementVersion() + " of its statement for "
                        + Cell.of(claim.tradeDate()).text())
                .under("Disputes", Link.to("/disputes"))
                .action(
                        "Open the statement",
                        PortalLinks.statement(claim.party(), claim.tradeDate())
                                .with("version", claim.statementVersion()))
                .add(Figures.asTiles()
                        .add("Status", PortalLinks.status(dispute.status()))
                        .add("Claimed", claim.amount())
                        .add("Granted", grantedSoFar(dispute))
                        .add(
                                "Put right in",
                                found.carriedBy() == null
                                        ? null
                                        : Cell.of(found.carriedBy().stage().title() + " statement")
                                                .to(PortalLinks.statement(found.carriedBy()))))
                .add(Listing.of("lines", "The lines in dispute", claim.lines())
                        .column(
                                "Period",
                                line -> line.shown().isZero()
                                        ? SharedTables.hour(visit, claim.tradeDate(), line.key())
                                        : SharedTables.hour(visit, claim.tradeDate(), line.key())
                                                .to(PortalLinks.working(claim.party(), claim.tradeDate(), line.key())
                                                        .with("version", claim.statementVersion())))
                        .column("Charge", line -> SharedTables.charge(line.key().chargeType()))
                        .column("Location", line -> line.key().location())
                        .column("As stated ($)", line -> Visit.billed(line.shown())))
                .add(new Conversation(
                        "Thread",
                        IntStream.range(0, dispute.events().size())
                                .mapToObj(position -> message(dispute, position))
                                .toList()));
        new DisputeAnswerForms(visit, answering, dispute).addTo(screen);
        return visit.show(screen);
    }

    @POST
    @Path("/{id: [0-9]+}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response act(@RestPath long id, MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        Action action = form.choice(form.get("action") == null ? "do" : "action", EnumSet.allOf(Action.class));
        if (Action.ofParty().contains(action)) {
            disputing.act(visit.caller(), id, action, form.get("text"), form.key());
        } else {
            Answering.Credit credit = form.get("kind") == null
                    ? null
                    : new Answering.Credit(
                            form.choice("kind", EnumSet.allOf(Adjustment.Kind.class)),
                            Parse.required("adjustment's day", Parse.tradeDate(form.get("date"))),
                            Parse.name("zone", form.get("zone")));
            answering.answer(
                    visit.caller(),
                    id,
                    new Answering.Answer(
                            action, form.get("text"), form.money("amount"), form.number("inputVersion"), credit),
                    form.key());
        }
        return visit.done("It is on the thread.", Link.to("/disputes", id));
    }

    @POST
    @Path("/{id: [0-9]+}/attachments")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed({"participant", "clerk"})
    public Response attach(@RestPath long id, MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        disputing.attach(visit.caller(), id, form::files, form.key());
        return visit.done("It is attached.", Link.to("/disputes", id));
    }

    /** Never as the type that its sender claimed, which a browser might run. */
    @GET
    @Path("/{id: [0-9]+}/attachments/{position}")
    public Response attachment(@RestPath long id, @RestPath int position) {
        Disputes.Attachment attachment = disputes.attachment(visit.caller(), id, position);
        return Format.download(attachment.name(), MediaType.APPLICATION_OCTET_STREAM, attachment.content());
    }

    private Conversation.Message message(Dispute dispute, int position) {
        DisputeEvent event = dispute.events().get(position);
        boolean file = event.action() == Action.ATTACH;
        return new Conversation.Message(
                DisputeAnswerForms.pastOf(event.action()),
                event.by(),
                visit.at(event.at()),
                file ? "" : event.text(),
                file
                        ? Cell.of(event.text()).to(Link.to("/disputes", dispute.id(), "attachments", position))
                        : event.amount() == null
                                ? Cell.EMPTY
                                : Cell.of("Amount: $" + Cell.of(event.amount()).text()));
    }

    /** A zero would read as a refusal. */
    private static @Nullable Money grantedSoFar(Dispute dispute) {
        return dispute.status().isUndecided() ? null : dispute.granted();
    }
}
