package org.gridsettle.rest.event;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.delivery.Contact;
import org.gridsettle.application.delivery.Contacts;
import org.gridsettle.application.event.Topic;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/contacts")
@Tag(name = "Events")
public class ContactResource {

    /** Without {@code topics} the contact gets them all. It always gets {@code security}. */
    @RegisterForReflection
    public record ContactDetailsJson(
            @Nullable String party,
            @Nullable String name,

            @Schema(required = true, examples = "billing@example.com") @Nullable
            String address,

            @Keywords(value = Topic.class, growing = true) @Nullable
            List<String> topics) {

        Contacts.Details details() {
            return new Contacts.Details(name, address, TopicKeywords.parse(topics));
        }
    }

    @RegisterForReflection
    public record ContactJson(
            long id,
            String party,
            String name,
            String address,
            @Keywords(value = Topic.class, growing = true) List<String> topics) {
        static ContactJson of(Contact contact) {
            return new ContactJson(
                    contact.id(),
                    contact.party().value(),
                    contact.name(),
                    contact.address(),
                    TopicKeywords.of(contact.topics()));
        }
    }

    /** Describes {@code PageJson<ContactJson>}, which an annotation cannot name. */
    public record ContactPage(List<ContactJson> items, int offset, int limit, long total) {}

    private final Contacts contacts;
    private final Lists lists;
    private final Callers callers;

    ContactResource(Contacts contacts, Lists lists, Callers callers) {
        this.contacts = contacts;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Operation(operationId = "listContacts", summary = "List those who get a party's notices by mail")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ContactPage.class)))
    public Response list(@RestQuery @Nullable String party, @BeanParam ListParameters list) {
        return lists.of(
                "contacts",
                ContactJson.class,
                list,
                contacts.list(callers.current(), Parse.party(party)),
                ContactJson::of);
    }

    @POST
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "addContact", summary = "Add a contact")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ContactJson.class)))
    public Response add(@Nullable ContactDetailsJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        ContactDetailsJson given = Parse.required("body", body);
        Contact contact = contacts.add(callers.current(), Parse.party(given.party()), given.details(), key);
        return Format.created("/contacts/" + contact.id(), ContactJson.of(contact));
    }

    @GET
    @Path("/{contact}")
    @Operation(operationId = "getContact", summary = "Read a contact")
    public ContactJson get(@RestPath long contact) {
        return ContactJson.of(contacts.find(callers.current(), contact));
    }

    @PUT
    @Path("/{contact}")
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "changeContact", summary = "Replace a contact's name, address and topics")
    public ContactJson change(@RestPath long contact, @Nullable ContactDetailsJson body) {
        ContactDetailsJson given = Parse.required("body", body);
        return ContactJson.of(contacts.change(callers.current(), contact, Parse.party(given.party()), given.details()));
    }

    @DELETE
    @Path("/{contact}")
    @Operation(operationId = "removeContact", summary = "Remove a contact")
    public ContactJson remove(@RestPath long contact) {
        return ContactJson.of(contacts.remove(callers.current(), contact));
    }
}
