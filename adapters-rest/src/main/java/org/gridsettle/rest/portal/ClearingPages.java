package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.rounding.Clearing;
import org.gridsettle.application.rounding.Rounding;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** A clearing of the rounding account, and the decision on it. */
@Path("/approvals/clearings/{id: [0-9]+}")
public class ClearingPages {
    private final Visit visit;
    private final Rounding rounding;

    ClearingPages(Visit visit, Rounding rounding) {
        this.visit = visit;
        this.rounding = rounding;
    }

    @GET
    public Response review(@RestPath long id) {
        Clearing clearing = rounding.get(visit.caller(), id);
        Clearing.Proposal proposal = clearing.proposal();
        Link self = Link.to("/approvals/clearings", id);
        boolean decides = clearing.isUndecided() && visit.is(Caller.Role.APPROVER);
        Screen screen = visit.screen("Clearing of the rounding account")
                .under("Approvals", Link.to("/approvals"))
                .addIf(clearing.isUndecided(), () -> Note.lead(WaitingDecisions.sentenceOf(clearing)));
        return visit.show(RejectionForms.noting(screen, visit, clearing.rejection())
                .add(Figures.asList()
                        .add("Prepared by", proposal.by().name())
                        .add("Reason", proposal.reason())
                        .add(
                                "Approved by",
                                clearing.approvedBy() == null
                                        ? null
                                        : clearing.approvedBy().name()))
                .addIf(decides, () -> visit.form("approve", "Approve", self).button("Approve the clearing", ""))
                .addIf(decides, () -> RejectionForms.form(visit, self, "The rounding then stays in its account."))
                .add(Listing.of(
                                "shares",
                                "Each party's share, by Measured Demand",
                                proposal.shares().entrySet())
                        .column("Party", Map.Entry::getKey)
                        .column("Share ($)", share -> Visit.billed(share.getValue()))));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response decide(@RestPath long id, MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        if (form.pressed("reject")) {
            rounding.reject(visit.caller(), id, form.get("reason"), form.key());
            return visit.done("The clearing is rejected.", Link.to("/approvals"));
        }
        rounding.approve(visit.caller(), id, form.key());
        return visit.done("The clearing is approved.", Link.to("/approvals"));
    }
}
