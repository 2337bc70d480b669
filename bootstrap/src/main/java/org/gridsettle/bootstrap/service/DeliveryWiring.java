package org.gridsettle.bootstrap.service;

import io.vertx.core.Vertx;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.TrustManager;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Transactions;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.delivery.AttemptOutcome;
import org.gridsettle.application.delivery.Contact;
import org.gridsettle.application.delivery.Contacts;
import org.gridsettle.application.delivery.Deliveries;
import org.gridsettle.application.delivery.DeliverySender;
import org.gridsettle.application.delivery.DeliveryStore;
import org.gridsettle.application.delivery.EventDispatcher;
import org.gridsettle.application.delivery.EventFormats;
import org.gridsettle.application.delivery.Webhook;
import org.gridsettle.application.delivery.Webhooks;
import org.gridsettle.application.event.EventLog;
import org.gridsettle.application.event.EventStore;
import org.gridsettle.application.event.Events;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.rounding.Rounding;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.schedule.Agenda;
import org.gridsettle.application.schedule.StaffReminders;
import org.gridsettle.bootstrap.cli.TrustedAuthorities;
import org.gridsettle.bootstrap.delivery.DeliverySettings;
import org.gridsettle.bootstrap.delivery.HttpsWebhookTransport;
import org.gridsettle.bootstrap.delivery.MailServer;
import org.gridsettle.bootstrap.delivery.SmtpTransport;

/** Events, and sending them by mail and to webhooks. */
@Singleton
class DeliveryWiring {

    /** They only talk to the database, so sending never takes more of its connections than this. */
    private static final int SENDING_THREADS = 2;

    private final ExecutorService sending = Executors.newFixedThreadPool(SENDING_THREADS, work -> {
        Thread thread = new Thread(work, "deliveries");
        thread.setDaemon(true);
        return thread;
    });

    private final Config config;
    private final DeliverySettings settings;

    DeliveryWiring(Config config) {
        this.config = config;
        settings = DeliverySettings.from(this::variable);
    }

    /** An attempt that is cut off is made again once it is presumed lost. */
    @PreDestroy
    void stop() {
        sending.shutdownNow();
    }

    @Produces
    @Singleton
    Events events(EventStore store) {
        return new Events(store);
    }

    @Produces
    @Singleton
    StaffReminders staffReminders(
            Agenda agenda,
            RunStore runs,
            Rounding rounding,
            Inputs inputs,
            EventLog events,
            Transactions transactions) {
        return new StaffReminders(agenda, runs, rounding, inputs, events, transactions);
    }

    @Produces
    @Singleton
    Contacts contacts(Contact.Store store, EventLog events, AuditTrail audit, Idempotency idempotency) {
        return new Contacts(store, events, audit, idempotency, settings.mail());
    }

    @Produces
    @Singleton
    Webhooks webhooks(
            Webhook.Store store,
            DeliveryStore deliveries,
            EventLog events,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        return new Webhooks(store, deliveries, settings.hosts(), events, audit, idempotency, clock);
    }

    @Produces
    @Singleton
    Deliveries deliveries(
            DeliveryStore store,
            Contact.Store contacts,
            Webhook.Store webhooks,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        return new Deliveries(store, contacts, webhooks, audit, idempotency, clock);
    }

    @Produces
    @Singleton
    EventDispatcher eventDispatcher(
            EventStore events,
            Contact.Store contacts,
            Webhook.Store webhooks,
            DeliveryStore deliveries,
            EventFormats formats,
            Transactions transactions,
            Clock clock) {
        return new EventDispatcher(
                events, contacts, webhooks, deliveries, settings.mail(), formats, transactions, clock);
    }

    @Produces
    @Singleton
    DeliverySender deliverySender(
            DeliveryStore store,
            Webhook.Store webhooks,
            Vertx vertx,
            Clock clock,
            @ConfigProperty(name = "gridsettle.delivery.time-limit") Duration limit) {
        TrustManager trusted = TrustedAuthorities.managerWith(variable(TrustedAuthorities.SETTING));
        MailServer server = settings.server();
        DeliverySender.MailTransport mail = server == null
                ? unused -> CompletableFuture.completedFuture(
                        AttemptOutcome.failure("The operator has set no mail server."))
                : new SmtpTransport(vertx, server, trusted, limit);
        return new DeliverySender(
                store,
                webhooks,
                settings.hosts(),
                mail,
                new HttpsWebhookTransport(trusted, Wiring.realTime(), limit),
                sending,
                clock);
    }

    /** The environment comes first and as it is, since Quarkus would take a dollar sign in a password for a reference. */
    private String variable(String name) {
        String set = System.getenv(name);
        return set != null ? set : config.getOptionalValue(name, String.class).orElse("");
    }
}
