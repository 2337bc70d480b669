package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.bootstrap.fixture.WebhookReceiver;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WebhookTest extends DeliverySteps {

    /** Returns the secret. */
    private String subscribe(RequestSpecification who, String path) {
        return done(post(who, "/webhooks", "url", receiver.url(path), "topics", List.of("invoices")))
                .getString("secret");
    }

    @Test
    void aCallIsSignedAndIsWhatPollingGivesAndNoPartyHearsOfAnothersEvent() {
        String ofA = subscribe(participant("A"), "/a");
        String ofB = subscribe(participant("B"), "/b");
        String ofStaff = subscribe(clerk(), "/market");
        invoice("A", "1");
        round();

        assertThat(receiver.callsTo("/b")).isEmpty();
        assertThat(receiver.callsTo("/market")).singleElement().matches(call -> call.isSignedWith(ofStaff));
        assertThat(receiver.callsTo("/a")).singleElement().satisfies(call -> {
            assertThat(List.of(call.isSignedWith(ofA), call.isSignedWith(ofB))).containsExactly(true, false);
            assertThat(text(participant("A"), API + "/events")).contains(call.body());
            assertThat(call.body())
                    .startsWith("{\"id\":\"" + call.header("webhook-id")
                            + "\",\"type\":\"invoice_issued\",\"timestamp\":\"2002-08-01T");
        });
        assertThat(read(participant("B"), "/events").getList("items.data.party"))
                .containsExactly("B");
        assertThat(text(auditor(), API + "/webhooks") + text(auditor(), API + "/deliveries"))
                .doesNotContain("whsec_");
    }

    @Test
    void aRetryAnHourLaterHasTheSameIdAndBodyAndANewSignatureOfTheRealTime() {
        String old = subscribe(participant("A"), "/a");
        receiver.answerWith((call, exchange) -> exchange.sendResponseHeaders(503, -1));
        invoice("A", "1");
        round();
        WebhookReceiver.Call first = receiver.callsTo("/a").get(0);
        receiver.reset();
        pass(Duration.ofHours(1));
        long firstTime = Long.parseLong(first.header("webhook-timestamp"));
        await().until(() -> Instant.now().getEpochSecond() > firstTime);
        String fresh = done(post(participant("A"), "/webhooks/" + sql.highest("id", "webhook") + "/secrets"))
                .getString("secret");
        round();

        WebhookReceiver.Call second = receiver.callsTo("/a").get(0);
        assertThat(List.of(second.header("webhook-id"), second.body()))
                .containsExactly(first.header("webhook-id"), first.body());
        assertThat(second.header("webhook-signature")).doesNotContain(first.header("webhook-signature"));
        assertThat(Long.parseLong(second.header("webhook-timestamp")))
                .isBetween(firstTime + 1, Instant.now().getEpochSecond());
        assertThat(List.of(old, fresh)).allMatch(second::isSignedWith);
    }

    @Test
    void anEventThatAlwaysGets500KeepsNoLaterOneWaiting() {
        subscribe(participant("A"), "/a");
        receiver.answerWith(
                (call, exchange) -> exchange.sendResponseHeaders(call.body().contains("Invoice 1 ") ? 500 : 200, -1));
        invoice("A", "1");
        round();
        invoice("A", "2");
        round();

        assertThat(deliveries())
                .extracting("status", "result")
                .containsExactly(
                        tuple("delivered", "The receiver answered 200."),
                        tuple("pending", "The receiver answered 500."));
    }

    @Test
    void anAnswerWithANulAndBrokenUtf8IsDeliveredAndSentOnce() {
        subscribe(participant("A"), "/a");
        receiver.answerWith((call, exchange) -> {
            exchange.sendResponseHeaders(200, 4);
            exchange.getResponseBody().write(new byte[] {'o', 0, (byte) 0xC3, '('});
        });
        invoice("A", "1");
        round();
        pass(Duration.ofHours(1));
        round();

        assertThat(receiver.callsTo("/a")).hasSize(1);
        assertThat(deliveries()).extracting("status").containsExactly("delivered");
    }

    @Test
    void anAttemptEndsWithinItsLimitsWhateverTheReceiverDoesAndFollowsNoRedirect() {
        Stream.of("/stalls", "/silent", "/endless", "/moved").forEach(path -> subscribe(participant("A"), path));
        CountDownLatch testEnded = new CountDownLatch(1);
        CountDownLatch cutOff = new CountDownLatch(1);
        receiver.answerWith((call, exchange) -> {
            switch (call.path()) {
                case "/stalls" -> {
                    exchange.sendResponseHeaders(200, 100);
                    exchange.getResponseBody().flush();
                    testEnded.await();
                }
                case "/silent" -> testEnded.await();
                case "/endless" -> {
                    exchange.sendResponseHeaders(500, 0);
                    try {
                        while (testEnded.getCount() > 0) {
                            exchange.getResponseBody().write(new byte[8192]);
                        }
                    } finally {
                        cutOff.countDown();
                    }
                }
                default -> {
                    exchange.getResponseHeaders().add("Location", receiver.url("/elsewhere"));
                    exchange.sendResponseHeaders(307, -1);
                }
            }
        });
        invoice("A", "1");
        try {
            round();
            await().until(() -> cutOff.getCount() == 0);
        } finally {
            testEnded.countDown();
        }

        assertThat(receiver.callsTo("/elsewhere")).isEmpty();
        assertThat(deliveries())
                .extracting("address", "status", "result")
                .containsExactlyInAnyOrder(
                        tuple(receiver.url("/stalls"), "delivered", "The receiver answered 200."),
                        tuple(receiver.url("/silent"), "pending", "There was no answer from the receiver in time."),
                        tuple(receiver.url("/endless"), "pending", "The receiver answered 500."),
                        tuple(
                                receiver.url("/moved"),
                                "pending",
                                "The receiver answered 307. Redirects are not followed."));
    }

    @Test
    void thePortalShowsASecretOnceAndEndsAWebhook() {
        Supplier<String> add = () -> PortalTest.form(participant("A"))
                .multiPart("key", "k")
                .multiPart("url", receiver.url("/a"))
                .multiPart("topic", "invoices")
                .post("/webhooks")
                .asString();
        String secret = Pattern.compile("whsec_[^<]+")
                .matcher(add.get())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        String page = "/webhooks/" + sql.highest("id", "webhook");
        receiver.answerWith((call, exchange) -> exchange.sendResponseHeaders(500, -1));
        invoice("A", "1");
        round();

        assertThat(receiver.callsTo("/a")).singleElement().matches(call -> call.isSignedWith(secret));
        assertThat(add.get() + text(participant("A"), page))
                .contains("was shown then", "Make a new secret")
                .doesNotContain("whsec_");
        participant("B").get(page).then().statusCode(404);
        PortalTest.form(participant("A"))
                .multiPart("do", "end")
                .post(page)
                .then()
                .statusCode(303);
        assertThat(deliveries()).extracting("status").containsExactly("cancelled");
    }
}
