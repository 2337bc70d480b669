package org.gridsettle.application.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.event.Topic;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.MemoryMessaging;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.domain.market.PartyId;
import org.junit.jupiter.api.Test;

class WebhookRulesTest extends SettlementSteps {

    private final MemoryMessaging messaging = new MemoryMessaging(service);
    private final Webhooks webhooks = messaging.webhooks;
    private int invoices;

    private Webhooks.WithSecret subscribe(Caller caller, String name) {
        return webhooks.subscribe(caller, null, "https://" + name + ".hooks.example/in", List.of(Topic.INVOICES), null);
    }

    private void invoice(PartyId party) {
        String number = Integer.toString(++invoices);
        service.notices.send(number, List.of(new Notice(party, Notice.Kind.INVOICE, number, "Invoice " + number)));
    }

    private void pass(Duration time) {
        service.clock.set(service.clock.instant().plus(time));
    }

    private Delivery first() {
        return messaging.deliveries.find(AUDITOR, 1);
    }

    private void failAll() {
        messaging.answerWith(unused -> CompletableFuture.completedFuture(AttemptOutcome.failure("It answered 500.")));
    }

    @Test
    void aPartyGetsItsOwnEventsOfItsTopicsAndStaffGetTheMarkets() {
        subscribe(participant("A"), "a");
        subscribe(CLERK, "iso");
        preliminary(MarketTables.quiet(JULY));

        assertThat(messaging.sent())
                .extracting(call ->
                        URI.create(call.address()).getHost() + " " + call.body().substring(0, 16))
                .containsExactlyInAnyOrder(
                        "a.hooks.example A INVOICE_ISSUED",
                        "iso.hooks.example A INVOICE_ISSUED",
                        "iso.hooks.example B INVOICE_ISSUED",
                        "iso.hooks.example C INVOICE_ISSUED");
        assertThat(messaging
                        .deliveries
                        .list(participant("A"), null, null, null, ALL)
                        .total())
                .isEqualTo(1);
        assertThat(messaging
                        .deliveries
                        .list(participant("B"), null, null, null, ALL)
                        .total())
                .isZero();
        assertThat(notFound(() -> webhooks.find(participant("A"), 2))).contains("webhook 2");
        assertThat(notFound(() -> messaging.deliveries.sendAgain(participant("B"), 1, null)))
                .contains("delivery 1");
    }

    @Test
    void aSecretIsShownOnceAndSignsBesideTheNextForADay() {
        Supplier<Webhooks.WithSecret> request = () ->
                webhooks.subscribe(participant("A"), null, "https://a.hooks.example/", List.of(Topic.INVOICES), "k");
        String old = request.get().secret();
        assertThat(request.get().secret()).isNull();
        String fresh = webhooks.rotateSecret(participant("A"), 1, "r").secret();
        assertThat(webhooks.rotateSecret(participant("A"), 1, "r").secret()).isNull();

        pass(Webhooks.SECRETS_OVERLAP.minusSeconds(1));
        invoice(A);
        assertThat(messaging.round().get(0).secrets())
                .containsExactly(fresh, old)
                .doesNotHaveDuplicates();
        pass(Duration.ofSeconds(1));
        invoice(A);
        assertThat(messaging.round().get(0).secrets()).containsExactly(fresh);
        assertThat(audited(Act.CHANGE_WEBHOOKS))
                .hasSize(2)
                .noneMatch(event -> event.toString().contains("whsec"));
    }

    @Test
    void whatMayNotBeSubscribedIsRefusedWithItsCause() {
        Caller party = participant("A");
        IntStream.range(0, Webhooks.MOST_OF_AN_OWNER).forEach(i -> subscribe(party, "a" + i));

        assertThat(disallowed(() -> webhooks.subscribe(party, null, "https://other.example/", null, null)))
                .contains("does not allow calls to other.example:443");
        assertThat(malformed(() -> webhooks.subscribe(party, null, "http://a.hooks.example/", null, null)))
                .contains("https://");
        assertThat(malformed(() ->
                        webhooks.subscribe(party, null, "https://a.hooks.example/", List.of(Topic.STAFF_WORK), null)))
                .contains("staff alone");
        assertThat(malformed(() -> webhooks.subscribe(party, null, "https://a.hooks.example/", List.of(), null)))
                .contains("at least one");
        assertThat(disallowed(() -> subscribe(party, "a0"))).contains("already has a webhook");
        assertThat(disallowed(() -> subscribe(party, "more"))).contains("at most 5");
        assertThat(forbidden(() -> subscribe(staffOf("A"), "iso"))).contains("You act for A");
        assertThat(disallowed(() -> webhooks.rotateSecret(CLERK, 1, null))).contains("Only A itself");
    }

    @Test
    void pausesGrowUntilItIsGivenUpAndThenItCanBeSentAgain() {
        subscribe(participant("A"), "a");
        invoice(A);
        failAll();
        Message message = messaging.sent().get(0);
        List<Long> minutes = new ArrayList<>();
        while (first().status() == Delivery.Status.PENDING) {
            Duration pause = Duration.between(service.clock.instant(), first().nextAttemptAt());
            minutes.add(pause.toMinutes());
            pass(pause.minusSeconds(1));
            assertThat(messaging.sent()).isEmpty();
            pass(Duration.ofSeconds(1));
            assertThat(messaging.sent()).containsExactly(message);
        }

        assertThat(minutes).containsExactly(1L, 5L, 30L, 120L, 300L, 600L, 840L, 1200L, 1440L);
        assertThat(first())
                .extracting(Delivery::status, Delivery::attempts, Delivery::result)
                .containsExactly(Delivery.Status.FAILED, 10, "It answered 500.");
        messaging.deliveries.sendAgain(participant("A"), 1, null);
        assertThat(messaging.sent()).containsExactly(message);
        assertThat(audited(Act.RESEND_DELIVERY)).hasSize(1);
    }

    @Test
    void aReceiverThatNeverAnswersHoldsUpNoOther() {
        subscribe(participant("A"), "dead");
        subscribe(participant("B"), "b");
        messaging.answerWith(call -> A.equals(call.party())
                ? new CompletableFuture<>()
                : CompletableFuture.completedFuture(AttemptOutcome.success("Taken.")));
        IntStream.range(0, 10).forEach(i -> List.of(A, B).forEach(this::invoice));

        assertThat(messaging.sent().stream().collect(Collectors.groupingBy(Message::party, Collectors.counting())))
                .isEqualTo(Map.of(A, (long) DeliverySender.ATTEMPTS_AT_ONCE, B, 10L));
        assertThat(messaging.sent()).isEmpty();
    }

    @Test
    void anAttemptThatDiesWithItsReplicaIsMadeAgain() {
        subscribe(participant("A"), "a");
        messaging.answerWith(unused -> new CompletableFuture<>());
        invoice(A);
        Message message = messaging.sent().get(0);

        messaging.restartWith(MemoryMessaging.HOSTS);
        assertThat(messaging.sent()).isEmpty();
        pass(DeliverySender.ATTEMPT_PRESUMED_LOST);
        assertThat(messaging.sent()).containsExactly(message);
    }

    @Test
    void aHostThatIsTakenOffTheListIsNotCalled() {
        subscribe(participant("A"), "a");
        invoice(A);
        messaging.restartWith(new AllowedHosts(List.of()));

        assertThat(messaging.sent()).isEmpty();
        assertThat(first().result()).contains("no longer allows");
    }

    @Test
    void endingAWebhookCancelsWhatWaitsWhichIsRemovedInTime() {
        subscribe(participant("A"), "a");
        invoice(A);
        failAll();
        messaging.round();
        webhooks.end(CLERK, 1);
        invoice(A);
        pass(EventDispatcher.DELIVERIES_KEPT.plusSeconds(1));

        assertThat(messaging.sent()).isEmpty();
        assertThat(first().status()).isEqualTo(Delivery.Status.CANCELLED);
        assertThat(disallowed(() -> messaging.deliveries.sendAgain(participant("A"), 1, null)))
                .contains("has ended");
        messaging.dispatcher(MemoryMessaging.MAIL).removeOldDeliveries();
        assertThat(notFound(this::first)).contains("delivery 1");
    }
}
