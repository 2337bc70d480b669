package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.delivery.Contact;
import org.gridsettle.application.delivery.Contacts;
import org.gridsettle.application.event.Topic;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Who gets a party's notices by mail. */
@Path("/contacts")
public class ContactPages {

    private static final Link LIST = Link.to("/contacts");

    private final Visit visit;
    private final Contacts contacts;

    ContactPages(Visit visit, Contacts contacts) {
        this.visit = visit;
        this.contacts = contacts;
    }

    @GET
    public Response list() {
        Caller caller = visit.caller();
        Screen screen = visit.screen("Contacts")
                .saying("Each contact gets the notices that it wants by mail. All of them hear when this list changes.")
                .addIf(
                        !contacts.isMailSent(),
                        () -> Note.of(
                                Cell.Tone.WAITING, "The operator has set no mail server, so no mail is sent for now."))
                .add(Listing.of("contacts", "Contacts", contacts.list(caller, visit.named()))
                        .column("Address", contact -> Cell.of(contact.address()).to(Link.to("/contacts", contact.id())))
                        .column("Name", Contact::name)
                        .columnIf(visit.parties().size() > 1, "Party", Contact::party)
                        .column("Gets", contact -> TopicChoice.words(contact.topics(), contact.party()))
                        .orElse(
                                visit.is(Caller.Role.PARTICIPANT)
                                        ? "Nobody gets your notices by mail yet. Add a contact below."
                                        : "No party has added a contact yet."));
        if (caller.isStaff()) {
            Map<Caller.Role, String> addresses = contacts.staffAddresses(caller);
            screen.add(Listing.of(
                            "staff",
                            "The staff's addresses",
                            List.of(Caller.Role.CLERK, Caller.Role.APPROVER, Caller.Role.BOARD))
                    .column("Role", role -> role)
                    .column(
                            "Hears of its work at",
                            role -> addresses.getOrDefault(role, "The operator has set no address")));
        }
        return visit.show(screen.addIf(
                visit.is(Caller.Role.PARTICIPANT),
                () -> details(visit.partysForm("add", "Add a contact", LIST), "", "", Topic.ofParties())
                        .button("Add the contact", "")));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response add(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        contacts.add(visit.caller(), form.party(), detailsIn(form), form.key());
        return visit.done("The contact is added.", LIST);
    }

    @GET
    @Path("/{id: [0-9]+}")
    public Response show(@RestPath long id) {
        Contact contact = contacts.find(visit.caller(), id);
        Link here = Link.to("/contacts", id);
        boolean own = visit.actsFor(contact.party());
        return visit.show(visit.screen(contact.address())
                .under("Contacts", LIST)
                .add(Figures.asList()
                        .add("Party", contact.party())
                        .add("Name", contact.name())
                        .add("Gets", TopicChoice.words(contact.topics(), contact.party())))
                .addIf(
                        own,
                        () -> details(
                                        visit.form("change", "Change this contact", here),
                                        contact.address(),
                                        contact.name(),
                                        contact.topics())
                                .button("Save the changes", "save"))
                .addIf(
                        own,
                        () -> visit.form("remove", "Remove this contact", here)
                                .saying("It gets one last mail, which says so.")
                                .foldedAway()
                                .button("Remove the contact", "remove")));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Path("/{id: [0-9]+}")
    public Response change(@RestPath long id, MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        if (form.pressed("save", "remove")) {
            contacts.change(visit.caller(), id, null, detailsIn(form));
            return visit.done("The contact is saved.", LIST);
        }
        contacts.remove(visit.caller(), id);
        return visit.done("The contact is removed.", LIST);
    }

    private static Entry details(Entry form, String address, String name, Set<Topic> wanted) {
        Set<Topic> offered = Topic.ofParties();
        offered.remove(Topic.SECURITY);
        form.saying("Tick what it wants. Every contact hears of changes of bank details, contacts and webhooks.")
                .field("email", "address", "Mail address", address)
                .field("text", "name", "Name", name)
                .optional("Optional. A person or a desk.");
        return TopicChoice.boxes(form, offered, wanted);
    }

    private static Contacts.Details detailsIn(Posted form) {
        return new Contacts.Details(form.get("name"), form.get("address"), TopicChoice.ticked(form));
    }
}
