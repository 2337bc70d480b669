package org.gridsettle.bootstrap.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import org.gridsettle.application.delivery.AttemptOutcome;
import org.gridsettle.application.delivery.DeliverySender;
import org.gridsettle.application.delivery.Message;
import org.gridsettle.application.delivery.Webhooks;

/** Calls a webhook with a signed POST, as Standard Webhooks lays down. Only the answer's status counts, and no redirect is followed. */
public final class HttpsWebhookTransport implements DeliverySender.WebhookTransport {

    private static final int LARGEST_ANSWER_BYTES = 64 << 10;
    private static final String SIGNATURE = "HmacSHA256";

    private final HttpClient http;
    private final Clock realTime;
    private final Duration limit;

    /** A receiver compares the signature's time with its own clock, so {@code realTime} is never one that can be moved. */
    public HttpsWebhookTransport(TrustManager trusted, Clock realTime, Duration limit) {
        this.realTime = realTime;
        this.limit = limit;
        http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(limit)
                .sslContext(trusting(trusted))
                .build();
    }

    /** Java 17's own timeout ends with the headers, so the limit is on the whole exchange, which is then cut off. */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The exchange's end goes to ended.
    public CompletableFuture<AttemptOutcome> call(Message message, List<String> secrets) {
        AtomicInteger status = new AtomicInteger();
        AtomicLong received = new AtomicLong();
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> exchange = http.sendAsync(signed(message, secrets), answer -> {
            status.set(answer.statusCode());
            return HttpResponse.BodySubscribers.ofByteArrayConsumer(part -> {
                if (part.isPresent() && received.addAndGet(part.get().length) > LARGEST_ANSWER_BYTES) {
                    ended.complete(true);
                }
            });
        });
        exchange.handle(
                (answer, failure) -> failure == null ? ended.complete(true) : ended.completeExceptionally(failure));
        return ended.orTimeout(limit.toMillis(), TimeUnit.MILLISECONDS).handle((unused, failure) -> {
            exchange.cancel(true);
            return status.get() == 0
                    ? ConnectionFailures.of(message, failure, "the receiver")
                    : outcomeOf(status.get());
        });
    }

    private static AttemptOutcome outcomeOf(int status) {
        String words = "The receiver answered " + status + ".";
        return switch (status / 100) {
            case 2 -> AttemptOutcome.success(words);
            case 3 -> AttemptOutcome.failure(words + " Redirects are not followed.");
            default -> AttemptOutcome.failure(words);
        };
    }

    private HttpRequest signed(Message message, List<String> secrets) {
        long timestamp = realTime.instant().getEpochSecond();
        byte[] content = (message.id() + "." + timestamp + "." + message.body()).getBytes(UTF_8);
        return HttpRequest.newBuilder(URI.create(message.address()))
                .timeout(limit)
                .header("Content-Type", "application/json")
                .header("User-Agent", "Gridsettle")
                .header("webhook-id", message.id().toString())
                .header("webhook-timestamp", Long.toString(timestamp))
                .header(
                        "webhook-signature",
                        secrets.stream()
                                .map(secret -> signature(secret, content))
                                .collect(Collectors.joining(" ")))
                .POST(HttpRequest.BodyPublishers.ofString(message.body(), UTF_8))
                .build();
    }

    private static String signature(String secret, byte[] content) {
        try {
            Mac mac = Mac.getInstance(SIGNATURE);
            mac.init(new SecretKeySpec(
                    Base64.getDecoder().decode(secret.substring(Webhooks.SECRET_PREFIX.length())), SIGNATURE));
            return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(content));
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("every Java has " + SIGNATURE, impossible);
        }
    }

    private static SSLContext trusting(TrustManager trusted) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, new TrustManager[] {trusted}, null);
            return context;
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("every Java has TLS", impossible);
        }
    }
}
