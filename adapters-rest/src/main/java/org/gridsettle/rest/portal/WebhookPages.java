package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.delivery.Message;
import org.gridsettle.application.delivery.Webhook;
import org.gridsettle.application.delivery.Webhooks;
import org.gridsettle.application.event.Topic;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The addresses that are called with events, and their secrets. */
@Path("/webhooks")
public class WebhookPages {

    private static final Link LIST = Link.to("/webhooks");

    private final Visit visit;
    private final Webhooks webhooks;

    WebhookPages(Visit visit, Webhooks webhooks) {
        this.visit = visit;
        this.webhooks = webhooks;
    }

    @GET
    public Response list() {
        boolean isParty = visit.is(Caller.Role.PARTICIPANT);
        Set<Topic> offered = isParty ? Topic.ofParties() : EnumSet.allOf(Topic.class);
        return visit.show(visit.screen("Webhooks")
                .saying("A webhook tells a program of each event as it happens, in a signed call to an HTTPS address.")
                .addIf(
                        !webhooks.isAnyHostAllowed(),
                        () -> Note.of(
                                Cell.Tone.WAITING,
                                "The operator has listed no host that may be called, so no webhook can be added for now."))
                .add(Listing.of("webhooks", "Webhooks", webhooks.list(visit.caller(), visit.named()))
                        .column(
                                "Address",
                                webhook -> Cell.of(webhook.url().toString()).to(Link.to("/webhooks", webhook.id())))
                        .column("Events of", WebhookPages::owner)
                        .column("Gets", webhook -> TopicChoice.words(webhook.topics(), webhook.party()))
                        .column("Status", WebhookPages::status)
                        .orElse("There is no webhook yet."))
                .addIf(
                        webhooks.isAnyHostAllowed() && (isParty || handlesAsStaff()),
                        () -> TopicChoice.boxes(
                                        visit.partysForm(
                                                        "add",
                                                        isParty
                                                                ? "Add a webhook"
                                                                : "Add a webhook for the whole market",
                                                        LIST)
                                                .saying(
                                                        "The operator must have listed its host. Tick the events that it is to get.")
                                                .field("url", "url", "Address", null)
                                                .hint("As https://hooks.example.com/gridsettle"),
                                        offered,
                                        offered)
                                .button("Add the webhook", "")));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response add(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        return showSecret(webhooks.subscribe(
                visit.caller(), form.party(), form.get("url"), TopicChoice.ticked(form), form.key()));
    }

    @GET
    @Path("/{id: [0-9]+}")
    public Response show(@RestPath long id) {
        Webhook webhook = webhooks.find(visit.caller(), id);
        PartyId party = webhook.party();
        boolean own = party == null ? handlesAsStaff() : visit.actsFor(party);
        Link here = Link.to("/webhooks", id);
        return visit.show(visit.screen("Webhook to " + webhook.url().getHost())
                .under("Webhooks", LIST)
                .action(
                        "Deliveries",
                        Link.to("/deliveries").with("party", party).with("channel", Message.Channel.WEBHOOK))
                .add(Figures.asList()
                        .add("Address", webhook.url())
                        .add("Status", status(webhook))
                        .add("Events of", owner(webhook))
                        .add("Gets", TopicChoice.words(webhook.topics(), party))
                        .add("Added", visit.at(webhook.createdAt()), "by " + webhook.createdBy())
                        .add("Secret replaced", visit.at(webhook.rotatedAt()))
                        .add("Ended", visit.at(webhook.endedAt())))
                .addIf(
                        webhook.isActive() && own,
                        () -> visit.form("rotate", "Replace its secret", here)
                                .saying("The old secret goes on signing beside the new one for "
                                        + Webhooks.SECRETS_OVERLAP.toHours() + " hours.")
                                .button("Make a new secret", "rotate"))
                .addIf(
                        webhook.isActive() && (own || handlesAsStaff()),
                        () -> visit.form("end", "End this webhook", here)
                                .saying("What still waits to be sent to it is cancelled. This cannot be undone.")
                                .foldedAway()
                                .button("End the webhook", "end")));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Path("/{id: [0-9]+}")
    public Response change(@RestPath long id, MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        if (form.pressed("rotate", "end")) {
            return showSecret(webhooks.rotateSecret(visit.caller(), id, form.key()));
        }
        webhooks.end(visit.caller(), id);
        return visit.done("The webhook has ended.", LIST);
    }

    /** In the answer itself, since the message of a page that follows would pass through a cookie. */
    private Response showSecret(Webhooks.WithSecret made) {
        String secret = made.secret();
        Note note = secret == null
                ? Note.of(
                        Cell.Tone.WAITING,
                        "This was done already, and its secret was shown then. If you missed it, make a new one.")
                : Note.of(Cell.Tone.GOOD, "Copy this secret to your program now. It will not be shown again.")
                        .listing(List.of(secret));
        return visit.answer(visit.screen("The webhook's secret")
                .under("Webhooks", LIST)
                .add(note.then(
                        "Open the webhook", Link.to("/webhooks", made.webhook().id()))));
    }

    private boolean handlesAsStaff() {
        return visit.is(Caller.Role.CLERK) || visit.is(Caller.Role.APPROVER);
    }

    private static String owner(Webhook webhook) {
        return Objects.toString(webhook.party(), "The whole market");
    }

    private static Cell status(Webhook webhook) {
        return webhook.isActive()
                ? Cell.of("Active").in(Cell.Tone.GOOD)
                : Cell.of("Ended").in(Cell.Tone.QUIET);
    }
}
