package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.rerun.RerunRequest;
import org.gridsettle.application.rerun.RerunRequests;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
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
                        .column("Request", request -> "Request " + request.id())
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
        for (RerunRequest request : all) {
            String name = "request " + request.id() + ", for "
                    + Cell.of(request.month()).text();
            screen.addIf(
                            request.status() == RerunRequest.Status.PENDING && visit.is(Caller.Role.BOARD),
                            () -> visit.form(
                                            "decide-" + request.id(),
                                            "Decide " + name,
                                            Link.to("/reruns", request.id()))
                                    .field("textarea", "reasons", "Reasons", null)
                                    .button("Approve", "approve")
                                    .button("Deny", "deny"))
                    .addIf(
                            request.status() == RerunRequest.Status.APPROVED && visit.is(Caller.Role.CLERK),
                            () -> visit.form("run-" + request.id(), "Carry out " + name, Link.to("/runs"))
                                    .hidden("month", request.month())
                                    .hidden("stage", Keyword.of(Stage.RERUN))
                                    .hidden("rerunRequest", request.id())
                                    .button("Start the re-run", ""));
        }
        return visit.show(screen.addIf(
                visit.is(Caller.Role.PARTICIPANT) || visit.is(Caller.Role.CLERK),
                () -> visit.partysForm("ask", "Ask for a re-run", Link.to("/reruns"))
                        .choice("month", "Month", visit.months(), null)
                        .field("textarea", "reasons", "Reasons", null)
                        .button("Send to the Board", "")));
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
        return visit.done("The decision is recorded.", Link.to("/reruns"));
    }
}
