package org.gridsettle.application.delivery;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.access.Transactions;
import org.gridsettle.application.event.EventStore;

/**
 * Turns the events that have been committed into deliveries. It sees all of a publication's events at once, so each
 * contact gets one mail for them. A webhook gets each event by itself.
 */
public final class EventDispatcher {

    public static final Duration DELIVERIES_KEPT = Duration.ofDays(90);

    private final EventStore events;
    private final Contact.Store contacts;
    private final Webhook.Store webhooks;
    private final DeliveryStore deliveries;
    private final MailSettings mail;
    private final EventFormats formats;
    private final Transactions transactions;
    private final Clock clock;

    public EventDispatcher(
            EventStore events,
            Contact.Store contacts,
            Webhook.Store webhooks,
            DeliveryStore deliveries,
            MailSettings mail,
            EventFormats formats,
            Transactions transactions,
            Clock clock) {
        this.events = events;
        this.contacts = contacts;
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.mail = mail;
        this.formats = formats;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** With no mail server it stores no mail, so that one which is set later is not flooded with the past. */
    public void dispatch() {
        transactions.atomically(() -> {
            List<EventStore.Undispatched> fresh = events.takeUndispatched();
            if (!fresh.isEmpty()) {
                deliveries.add(callsFor(fresh), clock.instant());
                if (mail.hasServer()) {
                    deliveries.add(
                            new MailComposer(mail, formats).compose(fresh, contacts.list(Parties.oneOrAll(null))),
                            clock.instant());
                }
            }
        });
    }

    /** The events themselves stay. */
    public void removeOldDeliveries() {
        deliveries.removeCreatedBefore(clock.instant().minus(DELIVERIES_KEPT));
    }

    private List<Message> callsFor(List<EventStore.Undispatched> fresh) {
        List<Webhook> all = webhooks.list(Parties.oneOrAll(null));
        return fresh.stream()
                .map(EventStore.Undispatched::event)
                .flatMap(event -> all.stream()
                        .filter(webhook -> webhook.wants(event))
                        .map(webhook -> new Message(
                                event.id(),
                                webhook.party(),
                                webhook.id(),
                                webhook.url().toString(),
                                event.type().title(),
                                formats.json(event))))
                .toList();
    }
}
