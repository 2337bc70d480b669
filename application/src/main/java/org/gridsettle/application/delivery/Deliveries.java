package org.gridsettle.application.delivery;

import java.time.Clock;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/** Shows a party what was sent to it, and staff all that was sent, and sends a message again. */
public final class Deliveries {

    private final DeliveryStore store;
    private final Contact.Store contacts;
    private final Webhook.Store webhooks;
    private final AuditTrail audit;
    private final Idempotency idempotency;
    private final Clock clock;

    public Deliveries(
            DeliveryStore store,
            Contact.Store contacts,
            Webhook.Store webhooks,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        this.store = store;
        this.contacts = contacts;
        this.webhooks = webhooks;
        this.audit = audit;
        this.idempotency = idempotency;
        this.clock = clock;
    }

    public Page<Delivery> list(
            Caller caller,
            @Nullable PartyId party,
            Message.@Nullable Channel channel,
            Delivery.@Nullable Status status,
            Paging paging) {
        return store.list(caller.scope(party), channel, status, paging);
    }

    public Delivery find(Caller caller, long id) {
        Parties scope = caller.scope(null);
        return store.find(id)
                .filter(delivery ->
                        Ownership.isVisible(scope, delivery.message().party()))
                .orElseThrow(() -> Declined.notFound("delivery " + id));
    }

    /** It goes to the same address, under the same id. One that waits for its next attempt goes at once. */
    public Delivery sendAgain(Caller caller, long id, @Nullable String key) {
        Ownership.requireHandlingRole(caller);
        idempotency.once(caller, key, "RESEND " + id, "deliveries", () -> {
            Message message = find(caller, id).message();
            Ownership.requireOwnerOrStaff(caller, message.party(), "this delivery");
            requireReceiver(message);
            store.restart(id, clock.instant());
            audit.add(
                    caller.actor(),
                    Act.RESEND_DELIVERY,
                    "delivery " + id,
                    Keyword.of(message.channel()) + ", " + message.subject(),
                    "");
            return id;
        });
        return find(caller, id);
    }

    private void requireReceiver(Message message) {
        Long webhook = message.webhook();
        if (webhook != null) {
            Disallowed.unless(
                    webhooks.find(webhook).filter(Webhook::isActive).isPresent(),
                    Obstacle.WRONG_STATUS,
                    "Its webhook has ended, so it cannot be sent again.");
        } else if (message.party() != null) {
            Disallowed.unless(
                    contacts.list(Parties.oneOrAll(message.party())).stream()
                            .anyMatch(contact -> contact.address().equalsIgnoreCase(message.address())),
                    Obstacle.WRONG_STATUS,
                    message.address() + " is no longer a contact, so it cannot be sent again.");
        }
    }
}
