package org.gridsettle.application.delivery;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;

/**
 * Sends the deliveries that are due. Each queue has a few attempts under way at a time, and no thread waits for an
 * answer, so a slow receiver holds up nothing but its own queue.
 */
public final class DeliverySender {

    /** For each queue, on each replica. */
    public static final int ATTEMPTS_AT_ONCE = 4;

    /** An attempt that has not ended by then is taken to have died with its replica. */
    public static final Duration ATTEMPT_PRESUMED_LOST = Duration.ofMinutes(2);

    /** After the first failure, the second, and so on. The failure after the last pause is final. */
    private static final List<Duration> PAUSES = Stream.of("1M", "5M", "30M", "2H", "5H", "10H", "14H", "20H", "24H")
            .map(pause -> Duration.parse("PT" + pause))
            .toList();

    /** It returns at once, and ends the attempt within a limit of time. */
    public interface MailTransport {
        CompletableFuture<AttemptOutcome> send(Message message);
    }

    /** Likewise. It signs the message with each of the secrets. */
    public interface WebhookTransport {
        CompletableFuture<AttemptOutcome> call(Message message, List<String> secrets);
    }

    private final Map<Long, Semaphore> freeSlots = new ConcurrentHashMap<>();
    private final DeliveryStore store;
    private final Webhook.Store webhooks;
    private final AllowedHosts hosts;
    private final MailTransport mail;
    private final WebhookTransport calls;
    private final Executor storeWork;
    private final Clock clock;

    /** {@code storeWork} claims deliveries and records outcomes. Its threads are the most connections that sending takes. */
    public DeliverySender(
            DeliveryStore store,
            Webhook.Store webhooks,
            AllowedHosts hosts,
            MailTransport mail,
            WebhookTransport calls,
            Executor storeWork,
            Clock clock) {
        this.store = store;
        this.webhooks = webhooks;
        this.hosts = hosts;
        this.mail = mail;
        this.calls = calls;
        this.storeWork = storeWork;
        this.clock = clock;
    }

    /** Returns at once. The future completes when the slots that this call took find nothing more due. */
    public CompletableFuture<Void> sendDue() {
        List<CompletableFuture<Void>> started = new ArrayList<>();
        for (long queue : store.queuesDue(clock.instant())) {
            Semaphore free = freeSlots.computeIfAbsent(queue, unused -> new Semaphore(ATTEMPTS_AT_ONCE));
            for (int slots = free.drainPermits(); slots > 0; slots--) {
                CompletableFuture<Void> drained = new CompletableFuture<>();
                started.add(drained.whenComplete((unused, failure) -> free.release()));
                sendNext(queue, drained);
            }
        }
        return CompletableFuture.allOf(started.toArray(CompletableFuture<?>[]::new));
    }

    /** It is a loop and not a chain of futures, which would grow with the queue. */
    @SuppressWarnings("FutureReturnValueIgnored") // Every failure goes to drained.
    private void sendNext(long queue, CompletableFuture<Void> drained) {
        CompletableFuture.completedFuture(queue)
                .thenComposeAsync(this::attemptOne, storeWork)
                .whenComplete((attempted, failure) -> {
                    if (failure != null) {
                        drained.completeExceptionally(failure);
                    } else if (attempted) {
                        sendNext(queue, drained);
                    } else {
                        drained.complete(null);
                    }
                });
    }

    /** Gives false if nothing is due. */
    private CompletableFuture<Boolean> attemptOne(long queue) {
        Instant now = clock.instant();
        return store.claim(queue, now, now.plus(ATTEMPT_PRESUMED_LOST))
                .map(claimed -> CompletableFuture.completedFuture(claimed.message())
                        .thenCompose(this::send)
                        .exceptionally(failure -> ownFault(claimed, failure))
                        .thenAcceptAsync(outcome -> endAttempt(claimed, outcome), storeWork)
                        .thenApply(unused -> true))
                .orElseGet(() -> CompletableFuture.completedFuture(false));
    }

    /** The operator's list, and the webhook itself, may have changed since the message was stored. */
    private CompletableFuture<AttemptOutcome> send(Message message) {
        Long id = message.webhook();
        if (id == null) {
            return mail.send(message);
        }
        Webhook webhook = webhooks.find(id).orElseThrow();
        List<String> secrets = webhooks.secretsOf(id);
        if (secrets.isEmpty()) {
            return CompletableFuture.completedFuture(AttemptOutcome.refusal("Its webhook has ended."));
        }
        if (!hosts.allow(URI.create(message.address()))) {
            return CompletableFuture.completedFuture(
                    AttemptOutcome.failure("The operator no longer allows calls to this host."));
        }
        Instant rotated = webhook.rotatedAt();
        boolean overlaps = rotated != null && clock.instant().isBefore(rotated.plus(Webhooks.SECRETS_OVERLAP));
        return calls.call(message, overlaps ? secrets : secrets.subList(0, 1));
    }

    private static AttemptOutcome ownFault(Delivery claimed, Throwable failure) {
        System.getLogger(DeliverySender.class.getName())
                .log(System.Logger.Level.ERROR, "Delivery " + claimed.id() + " could not be attempted", failure);
        return AttemptOutcome.failure("The service could not make the attempt. Its log says why.");
    }

    private void endAttempt(Delivery claimed, AttemptOutcome outcome) {
        if (outcome.worthRetrying() && claimed.attempts() <= PAUSES.size()) {
            store.endAttempt(
                    claimed,
                    Delivery.Status.PENDING,
                    outcome.words(),
                    clock.instant().plus(PAUSES.get(claimed.attempts() - 1)));
        } else {
            store.endAttempt(
                    claimed,
                    outcome.delivered() ? Delivery.Status.DELIVERED : Delivery.Status.FAILED,
                    outcome.words(),
                    null);
        }
    }
}
