package org.gridsettle.bootstrap.service;

import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.gridsettle.application.delivery.DeliverySender;
import org.gridsettle.application.delivery.EventDispatcher;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.bootstrap.fixture.TestMailServer;
import org.gridsettle.bootstrap.fixture.WebhookReceiver;
import org.gridsettle.domain.market.PartyId;
import org.junit.jupiter.api.BeforeEach;

/** Tests make the rounds of delivery themselves, so that they can tell when one has ended. */
abstract class DeliverySteps extends CycleSteps {

    TestMailServer mail;
    WebhookReceiver receiver;

    @Inject
    EventDispatcher dispatcher;

    @Inject
    DeliverySender sender;

    @Inject
    Notices notices;

    @BeforeEach
    void resetReceivers() {
        mail.setSilent(false);
        mail.take();
        receiver.reset();
    }

    CompletableFuture<Void> startRound() {
        dispatcher.dispatch();
        return sender.sendDue().orTimeout(1, TimeUnit.MINUTES);
    }

    void round() {
        startRound().join();
    }

    void pass(Duration time) {
        clock.set(clock.instant().plus(time));
    }

    /** An event, without the month that would cause it. */
    void invoice(String party, String number) {
        notices.send(
                number,
                List.of(new Notice(
                        new PartyId(party), Notice.Kind.INVOICE, number, "Invoice " + number + " is issued.")));
    }

    static void contact(String party, String address) {
        done(post(participant(party), "/contacts", "address", address));
    }

    static List<Map<String, String>> deliveries() {
        return rows(auditor(), "/deliveries");
    }
}
