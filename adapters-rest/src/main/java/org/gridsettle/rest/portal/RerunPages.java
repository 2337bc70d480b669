package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.rerun.RerunRequest;
import org.gridsettle.application.rerun.RerunRequests;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Conversation;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Requests for re-runs, the Board's decisions on them, and carrying them out. */
@Path("/reruns")
public class RerunPages {

    private final Visit visit;
    private final RerunRequests requests;

    RerunPages(Visit visit, RerunRequests requests) {
        this.visit = visit;
        this.requests = requests;
    }

    @GET
    public Response list() {
        List<RerunRequest> all = Page.all(paging -> requests.list(visit.caller(), null, null, null, paging))
                .limit(Listing.MOST_ROWS + 1)
                .toList();
        Screen screen = visit.screen("Re-runs")
                .saying("The Board decides whether a month is settled again. There is no time limit for asking.")
                .add(Listing.of("requests", "Requests", all)
                        .column("Request", request -> PortalLinks.record("Request", "/reruns", request.id()))
                        .column("Month", RerunRequest::month)
                        .column(
                                "Asked by",
                                request -> Objects.toString(
                                        request.party(), request.by().name()))
                        .column("Reasons", RerunRequest::reasons)
                        .column("Status", request -> PortalLinks.status(request.status()))
                        .column(
                                "The Board's reasons",
                                request -> request.decision() == null
                                        ? null
                                        : request.decision().reasons())
                        .orElse("No re-run has been asked for."));
        return visit.show(screen.addIf(
                visit.is(Caller.Role.PARTICIPANT) || visit.is(Caller.Role.CLERK),
                () -> visit.partysForm("ask", "Ask for a re-run", Link.to("/reruns"))
                        .choice("month", "Month", visit.months(), Parse.month(visit.get("month")))
                        .field("textarea", "reasons", "Reasons", null)
                        .button("Send to the Board", "")));
    }

    @GET
    @Path("/{id: [0-9]+}")
    public Response request(@RestPath long id) {
        RerunRequest request = requests.find(visit.caller(), id);
        RerunRequest.Decision decision = request.decision();
        String month = Cell.of(request.month()).text();
        boolean pending = request.status() == RerunRequest.Status.PENDING;
        List<Conversation.Message> thread = new ArrayList<>(List.of(new Conversation.Message(
                "Asked",
                Objects.toString(request.party(), request.by().name()),
                visit.at(request.at()),
                request.reasons(),
                Cell.EMPTY)));
        if (decision != null) {
            thread.add(new Conversation.Message(
                    decision.approved() ? "Approved" : "Denied",
                    decision.by().name(),
                    visit.at(decision.at()),
                    decision.reasons(),
                    Cell.EMPTY));
        }
        return visit.show(visit.screen("Re-run of " + month)
                .saying("Request " + id)
                .under("Re-runs", Link.to("/reruns"))
                .addIf(
                        pending,
                        () -> Note.lead(
                                "If the Board approves, " + month
                                        + " is settled again for every party, on the newest data. Each is billed or paid the difference, once an approver has seen the amounts."))
                .add(Figures.asList().add("Status", PortalLinks.status(request.status())))
                .add(new Conversation("Reasons", thread))
                .addIf(
                        pending && visit.is(Caller.Role.BOARD),
                        () -> visit.form("decide", "Decide", Link.to("/reruns", id))
                                .field("textarea", "reasons", "The Board's reasons", null)
                                .button("Approve", "approve")
                                .button("Deny", "deny"))
                .addIf(
                        request.status() == RerunRequest.Status.APPROVED && visit.is(Caller.Role.CLERK),
                        () -> visit.form("run", "Carry it out", Link.to("/runs"))
                                .hidden("month", request.month())
                                .hidden("stage", Keyword.of(Stage.RERUN))
                                .hidden("rerunRequest", id)
                                .button("Start the re-run", "")));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response ask(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        RerunRequest request = visit.is(Caller.Role.PARTICIPANT)
                ? requests.ask(visit.caller(), form.party(), form.month(), form.get("reasons"), form.key())
                : requests.propose(visit.caller(), form.month(), form.get("reasons"), form.key());
        return visit.done("Request " + request.id() + " is with the Board.", Link.to("/reruns"));
    }

    @POST
    @Path("/{id: [0-9]+}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response decide(@RestPath long id, MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        requests.decide(visit.caller(), id, form.pressed("approve", "deny"), form.get("reasons"), form.key());
        return visit.done("The decision is recorded.", Link.to("/reruns", id));
    }
}
