package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EventOrderTest extends DeliverySteps {

    private String cursor;

    /** The invoices' numbers that a client gets who polls now. */
    private List<String> poll(int limit) {
        JsonPath batch = read(participant("A"), "/events?limit=" + limit + (cursor == null ? "" : "&after=" + cursor));
        cursor = batch.getString("next");
        return batch.getList("items.data.reference");
    }

    /** Stores an invoice's event, and leaves its transaction open until it is told whether to commit. */
    private CompletableFuture<Void> inOpenTransaction(String number, CompletableFuture<Boolean> commit) {
        CompletableFuture<Boolean> stored = new CompletableFuture<>();
        CompletableFuture<Void> ended = CompletableFuture.runAsync(
                () -> QuarkusTransaction.requiringNew().run(() -> {
                    invoice("A", number);
                    stored.complete(true);
                    if (!commit.orTimeout(1, TimeUnit.MINUTES).join()) {
                        throw new IllegalStateException("rolled back");
                    }
                }),
                work -> new Thread(work).start());
        CompletableFuture.anyOf(stored, ended).orTimeout(1, TimeUnit.MINUTES).join();
        return ended;
    }

    @Test
    void aLongTransactionsEventArrivesAfterLaterOnesAndOneThatRollsBackStallsNothing() {
        done(post(participant("A"), "/webhooks", "url", receiver.url("/a"), "topics", List.of("invoices")));
        assertThat(poll(100)).hasSize(1);
        CompletableFuture<Boolean> endOfLong = new CompletableFuture<>();
        CompletableFuture<Boolean> endOfDoomed = new CompletableFuture<>();
        CompletableFuture<Void> slow = inOpenTransaction("long", endOfLong);
        CompletableFuture<Void> doomed = inOpenTransaction("doomed", endOfDoomed);
        invoice("A", "quick");

        round();
        assertThat(poll(100)).containsExactly("quick");
        assertThat(receiver.callsTo("/a")).hasSize(1);
        endOfDoomed.complete(false);
        assertThatThrownBy(doomed::join).hasMessageContaining("rolled back");
        invoice("A", "later");
        assertThat(poll(100)).containsExactly("later");
        endOfLong.complete(true);
        slow.join();
        round();

        assertThat(poll(100)).containsExactly("long");
        assertThat(poll(100)).isEmpty();
        assertThat(receiver.callsTo("/a"))
                .extracting(call -> JsonPath.from(call.body()).getString("data.reference"))
                .containsExactlyInAnyOrder("quick", "later", "long");
    }

    @Test
    void replicasThatRaceGiveEachEventOnePositionAndOneCall() {
        done(post(participant("A"), "/webhooks", "url", receiver.url("/a"), "topics", List.of("invoices")));
        assertThat(poll(1)).hasSize(1);
        simultaneously(4, thread -> {
            IntStream.range(0, 5).forEach(i -> {
                invoice("A", thread + "-" + i);
                invoice("A", thread + "-" + i);
                round();
            });
            return true;
        });
        round();

        assertThat(Stream.concat(poll(15).stream(), poll(15).stream()))
                .hasSize(20)
                .doesNotHaveDuplicates();
        assertThat(receiver.callsTo("/a"))
                .extracting(call -> call.header("webhook-id"))
                .hasSize(20)
                .doesNotHaveDuplicates();
    }

    @Test
    void aCursorThatTheDatabaseDoesNotKnowIsRefusedAndNotGuessedAt() {
        assertThat(refused(participant("A").get(API + "/events?after=" + UUID.randomUUID()), 404))
                .contains("Start again without a cursor");
        assertThat(refused(participant("A").get(API + "/events?after=12"), 400)).contains("an event's id");
        assertThat(refused(participant("A").get(API + "/events?limit=1001"), 413))
                .contains("at most 1000");
    }
}
