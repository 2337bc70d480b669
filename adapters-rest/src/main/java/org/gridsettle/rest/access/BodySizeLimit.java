package org.gridsettle.rest.access;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.core.http.HttpClosedException;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gridsettle.application.bank.BankDocuments;
import org.gridsettle.application.dispute.Disputes;

/**
 * Refuses a body that is too large before any of it is read. Quarkus has one limit for all routes, and answers with no
 * problem document; but only uploads are written to disk, so any other body must be small.
 */
@Singleton
class BodySizeLimit {
    private static final long LARGEST_OTHER_BODY = 1 << 20;
    private static final Pattern UPLOADS = Pattern.compile("(/api/v1/admin/(imports|withdrawals)|/imports)/?");

    private static final Pattern METER_DATA = Pattern.compile("(/api/v1/meter-data|/meter-data|/shadow)/?");
    private static final Pattern BANK_FILES = Pattern.compile("(/api/v1/admin/bank-files|/receipts)/?");
    private static final Pattern TABLES =
            Pattern.compile("(/api/v1/(claims|(admin/)?proceedings/([0-9]+/)?uploads)|/proceedings(/[0-9]+)?)/?");
    private static final int DEEPEST_CAUSE = 10;
    private static final long LARGEST_TABLES = 4 << 20;
    private static final long LARGEST_METER_DATA = 64 << 20;
    private static final Pattern ATTACHMENTS = Pattern.compile("(/api/v1)?/disputes/[0-9]+/attachments/?");

    private final long largestUpload;

    BodySizeLimit(@ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize largestUpload) {
        this.largestUpload = largestUpload.asLongValue();
    }

    void register(@Observes Router router) {
        router.route().order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1).handler(this::check);
        // A body in chunks has no length to check, so Quarkus is told where to stop reading it.
        router.route()
                .order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT + 1)
                .handler(context -> context.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, limitFor(context))
                        .next());
        // Quarkus answers such a body itself, and would then log that the route could not answer it again.
        router.route().order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT + 2).failureHandler(context -> {
            if (!wasCutOff(context)) {
                context.next();
            }
        });
    }

    /** A body that was cut off at its limit, or whose sender hung up, is no fault of the service. Nobody receives this answer. */
    static Optional<Problem> unfinished(Throwable failure, RoutingContext context) {
        if (wasCutOff(context)) {
            return Optional.of(Problem.of(Response.Status.REQUEST_ENTITY_TOO_LARGE, "The body is over its limit."));
        }
        boolean hungUp = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .anyMatch(cause -> cause instanceof HttpClosedException
                        || (cause instanceof IOException
                                && context.response().closed()
                                && !context.request().isEnded()));
        return hungUp ? Optional.of(Problem.of(Response.Status.BAD_REQUEST, "The body broke off.")) : Optional.empty();
    }

    private static boolean wasCutOff(RoutingContext context) {
        return context.response().ended()
                && context.response().getStatusCode() == Response.Status.REQUEST_ENTITY_TOO_LARGE.getStatusCode();
    }

    private long limitFor(RoutingContext context) {
        String path = context.normalizedPath();
        if (METER_DATA.matcher(path).matches()) {
            return Math.min(largestUpload, LARGEST_METER_DATA);
        }
        if (TABLES.matcher(path).matches()) {
            return Math.min(largestUpload, LARGEST_TABLES);
        }
        if (BANK_FILES.matcher(path).matches()) {
            return Math.min(largestUpload, BankDocuments.LARGEST_FILE + LARGEST_OTHER_BODY);
        }
        if (ATTACHMENTS.matcher(path).matches()) {
            // The form takes some room of its own.
            return Math.min(largestUpload, Disputes.LARGEST_ATTACHMENT + LARGEST_OTHER_BODY);
        }
        return UPLOADS.matcher(path).matches() ? largestUpload : LARGEST_OTHER_BODY;
    }

    private void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        long limit = limitFor(context);
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null
                && length.matches("[0-9]+")
                && new BigInteger(length).compareTo(BigInteger.valueOf(limit)) > 0) {
            Problem problem = Problem.of(
                    Response.Status.REQUEST_ENTITY_TOO_LARGE,
                    "The body has " + length + " bytes, and the limit is " + limit + ".");
            context.response()
                    .setStatusCode(problem.status())
                    .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
                    .putHeader("Connection", "close")
                    .end(Json.encode(problem))
                    .onComplete(sent -> request.connection().close());
        } else {
            context.next();
        }
    }
}
