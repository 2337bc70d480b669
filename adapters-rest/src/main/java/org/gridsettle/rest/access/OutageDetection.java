package org.gridsettle.rest.access;

import io.quarkus.oidc.OIDCException;
import io.vertx.core.json.Json;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a failure of PostgreSQL or of Keycloak, or a long wait for a lock, which will pass, from a fault of our own. */
@Singleton
class OutageDetection {
    static final String RETRY_SECONDS = "10";

    private static final int DEEPEST_CAUSE = 20;
    private static final String LOCK_NOT_AVAILABLE = "55P03";

    /** The portal signs people in before any route is reached, so no exception mapper hears of a failure there. */
    void register(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE + 2).failureHandler(OutageDetection::answer);
    }

    static Optional<Problem> of(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .flatMap(cause -> Stream.ofNullable(whatIsDown(cause)))
                .findFirst()
                .map(what -> Problem.of(
                        Response.Status.SERVICE_UNAVAILABLE,
                        what + " Try again shortly, with the same Idempotency-Key."));
    }

    /** The states are those of a lost connection, a server that is stopping or starting, and one that is full. The pool's own time-out has none. */
    private static @Nullable String whatIsDown(Throwable cause) {
        if (cause instanceof SQLException sql && LOCK_NOT_AVAILABLE.equals(sql.getSQLState())) {
            return "Other work has held these records for too long, and nothing was stored.";
        }
        if (cause instanceof SQLException sql
                && (sql.getSQLState() == null || sql.getSQLState().matches("08...|57P0[123]|53300"))) {
            return "The database cannot be reached.";
        }
        return cause instanceof OIDCException ? "The identity provider cannot be reached." : null;
    }

    private static void answer(RoutingContext request) {
        Optional.ofNullable(request.failure())
                .flatMap(OutageDetection::of)
                .filter(unused -> !request.response().headWritten())
                .ifPresentOrElse(
                        problem -> request.response()
                                .setStatusCode(problem.status())
                                .putHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS)
                                .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
                                .end(Json.encode(problem)),
                        request::next);
    }
}
