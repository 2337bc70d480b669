package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.delivery.Deliveries;
import org.gridsettle.application.delivery.Delivery;
import org.gridsettle.application.delivery.EventDispatcher;
import org.gridsettle.application.delivery.Message;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** What was sent by mail and to webhooks, how it went, and sending it again. */
@Path("/deliveries")
public class DeliveryPages {

    private final Visit visit;
    private final Deliveries deliveries;

    DeliveryPages(Visit visit, Deliveries deliveries) {
        this.visit = visit;
        this.deliveries = deliveries;
    }

    @GET
    public Response list() {
        Message.Channel channel = Parse.choice("channel", visit.get("channel"), Message.Channel.class);
        Delivery.Status status = Parse.choice("status", visit.get("status"), Delivery.Status.class);
        return visit.show(visit.screen("Deliveries")
                .saying("Mail and calls of webhooks from the last " + EventDispatcher.DELIVERIES_KEPT.toDays()
                        + " days. One that fails is tried again for three days.")
                .add(visit.chooser(visit.named())
                        .choice("channel", "Sent by", List.of(Message.Channel.values()), channel)
                        .optional("Either")
                        .choice("status", "Status", List.of(Delivery.Status.values()), status)
                        .optional("Any"))
                .add(Listing.paged(
                                "deliveries",
                                "Deliveries",
                                paging -> deliveries.list(visit.caller(), visit.named(), channel, status, paging))
                        .column("Made", delivery -> visit.at(delivery.createdAt()))
                        .column(
                                "About",
                                delivery ->
                                        Cell.of(delivery.message().subject()).to(Link.to("/deliveries", delivery.id())))
                        .columnIf(visit.parties().size() > 1, "For", DeliveryPages::owner)
                        .column("To", delivery -> delivery.message().address())
                        .column("Status", DeliveryPages::status)
                        .orElse("Nothing has been sent that fits this choice.")));
    }

    @GET
    @Path("/{id: [0-9]+}")
    public Response show(@RestPath long id) {
        Delivery delivery = deliveries.find(visit.caller(), id);
        Message message = delivery.message();
        boolean handles = Stream.of(Caller.Role.PARTICIPANT, Caller.Role.CLERK, Caller.Role.APPROVER)
                .anyMatch(visit::is);
        return visit.show(visit.screen(message.subject())
                .under("Deliveries", Link.to("/deliveries"))
                .add(Figures.asList()
                        .add("Status", status(delivery))
                        .add("For", owner(delivery))
                        .add("Sent by", message.channel())
                        .add("To", message.address())
                        .add("Made", visit.at(delivery.createdAt()))
                        .add("Attempts", delivery.attempts())
                        .add("Last attempt", visit.at(delivery.lastAttemptAt()), delivery.result())
                        .add("Next attempt", visit.at(delivery.nextAttemptAt()))
                        .add("Message id", message.id()))
                .add(Note.of(Cell.Tone.QUIET, "What it says")
                        .listing(List.of(message.body().strip().split("\n\n", -1))))
                .addIf(
                        handles && delivery.status() != Delivery.Status.CANCELLED,
                        () -> visit.form("again", "Send it again", Link.to("/deliveries", id))
                                .saying("It goes to the same address, under the same id.")
                                .button("Send again", "")));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Path("/{id: [0-9]+}")
    public Response sendAgain(@RestPath long id, MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        deliveries.sendAgain(visit.caller(), id, form.key());
        return visit.done("It will be sent in a few seconds.", Link.to("/deliveries", id));
    }

    private static String owner(Delivery delivery) {
        return Objects.toString(delivery.message().party(), "Staff");
    }

    private static Cell status(Delivery delivery) {
        return Cell.of(delivery.status())
                .in(
                        switch (delivery.status()) {
                            case PENDING -> Cell.Tone.WAITING;
                            case DELIVERED -> Cell.Tone.GOOD;
                            case FAILED -> Cell.Tone.BAD;
                            case CANCELLED -> Cell.Tone.QUIET;
                        });
    }
}
