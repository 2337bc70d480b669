package org.gridsettle.application.delivery;

import java.util.List;
import java.util.Map;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.event.EventLog;
import org.gridsettle.application.event.EventType;
import org.gridsettle.application.event.Topic;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/** A party keeps its own contacts, and staff may read them. All who were contacts before a change hear of it. */
public final class Contacts {

    public static final int MOST_OF_A_PARTY = 20;

    private static final int LONGEST_NAME = 100;
    private static final String LOCK = "contacts";

    /** A contact as it was typed. With no list of topics, it wants them all. */
    public record Details(
            @Nullable String name,
            @Nullable String address,
            @Nullable List<Topic> topics) {}

    private final Contact.Store store;
    private final EventLog events;
    private final AuditTrail audit;
    private final Idempotency idempotency;
    private final MailSettings mail;

    public Contacts(
            Contact.Store store, EventLog events, AuditTrail audit, Idempotency idempotency, MailSettings mail) {
        this.store = store;
        this.events = events;
        this.audit = audit;
        this.idempotency = idempotency;
        this.mail = mail;
    }

    /** Whether the operator has set a mail server. Contacts can be kept without one. */
    public boolean isMailSent() {
        return mail.hasServer();
    }

    /** Where each role of the staff hears of its work, as the operator has set it. */
    public Map<Caller.Role, String> staffAddresses(Caller caller) {
        caller.requireStaff();
        return mail.staffAddresses();
    }

    public List<Contact> list(Caller caller, @Nullable PartyId party) {
        return store.list(caller.scope(party));
    }

    public Contact find(Caller caller, long id) {
        Parties scope = caller.scope(null);
        return store.find(id)
                .filter(contact -> scope.include(contact.party()))
                .orElseThrow(() -> Declined.notFound("contact " + id));
    }

    public Contact add(Caller caller, @Nullable PartyId named, Details details, @Nullable String key) {
        Contact contact = checked(0, caller.actingFor(named), details);
        String request =
                "CONTACT " + RequestText.list(contact.party(), contact.address(), contact.topics(), contact.name());
        return find(caller, idempotency.once(caller, key, request, LOCK, () -> {
            Disallowed.unless(
                    othersBeside(contact).size() < MOST_OF_A_PARTY,
                    Obstacle.LIMIT_REACHED,
                    "A party has at most " + MOST_OF_A_PARTY + " contacts. Remove one first.");
            requireNewAddress(contact);
            long id = store.add(contact);
            announce(caller, id, contact.party(), "added " + describe(contact), List.of());
            return id;
        }));
    }

    /** A contact stays with its party, which need not be named. */
    public Contact change(Caller caller, long id, @Nullable PartyId named, Details details) {
        return idempotency.exclusively(LOCK, () -> {
            Contact before = own(caller, id);
            if (named != null && !named.equals(before.party())) {
                throw Declined.malformed(
                        "Contact " + id + " belongs to " + before.party() + ". Add a new one for another party.");
            }
            Contact after = checked(id, before.party(), details);
            if (!after.equals(before)) {
                requireNewAddress(after);
                store.replace(after);
                announce(
                        caller,
                        id,
                        before.party(),
                        "changed " + describe(before) + " to " + describe(after),
                        List.of(before.address()));
            }
            return after;
        });
    }

    public Contact remove(Caller caller, long id) {
        return idempotency.exclusively(LOCK, () -> {
            Contact contact = own(caller, id);
            store.remove(id);
            announce(caller, id, contact.party(), "removed " + contact.address(), List.of(contact.address()));
            return contact;
        });
    }

    private Contact own(Caller caller, long id) {
        caller.require(Caller.Role.PARTICIPANT);
        return store.find(id)
                .filter(contact -> caller.parties().contains(contact.party()))
                .orElseThrow(() -> Declined.notFound("contact " + id));
    }

    private static Contact checked(long id, PartyId party, Details details) {
        String name = Text.optional("name", details.name());
        if (name.length() > LONGEST_NAME || name.lines().count() > 1) {
            throw Declined.malformed("A contact's name is one line of at most " + LONGEST_NAME + " characters.");
        }
        return new Contact(
                id, party, name, MailAddress.required(details.address()), Topics.chosen(details.topics(), party));
    }

    private List<Contact> othersBeside(Contact contact) {
        return store.list(Parties.oneOrAll(contact.party())).stream()
                .filter(other -> other.id() != contact.id())
                .toList();
    }

    private void requireNewAddress(Contact contact) {
        Disallowed.unless(
                othersBeside(contact).stream()
                        .noneMatch(other -> other.address().equalsIgnoreCase(contact.address())),
                Obstacle.ALREADY_RECORDED,
                contact.address() + " is already a contact. Change that one instead.");
    }

    private void announce(Caller caller, long id, PartyId party, String change, List<String> formerContacts) {
        audit.add(caller.actor(), Act.CHANGE_CONTACTS, "contact " + id, party + ": " + change, "");
        events.tellParty(
                party,
                EventType.CONTACTS_CHANGED,
                "One of your users has " + change
                        + " in your contacts. If you did not ask for this, tell the ISO at once.",
                formerContacts);
    }

    private static String describe(Contact contact) {
        return contact.address() + " (" + Topics.keywords(contact.topics()) + ")";
    }
}
