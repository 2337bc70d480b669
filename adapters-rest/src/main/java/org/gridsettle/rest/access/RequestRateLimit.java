package org.gridsettle.rest.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gridsettle.application.access.Actor;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Limits each caller's requests in a minute of the clock. Each replica counts for itself. */
@Singleton
class RequestRateLimit {
    private static final int SECONDS = 60;
    private static final String ADMITTED = "gridsettle.admitted";

    private final Callers callers;
    private final Clock clock;
    private final int limit;
    private final Map<String, Integer> counts = new HashMap<>();
    private long minute;

    RequestRateLimit(
            Callers callers, Clock clock, @ConfigProperty(name = "gridsettle.limits.requests-per-minute") int limit) {
        this.callers = callers;
        this.clock = clock;
        this.limit = limit;
    }

    @ServerRequestFilter
    Optional<Response> check(RoutingContext request) {
        long second = clock.instant().getEpochSecond();
        if (admits(callers.current().actor(), request)) {
            return Optional.empty();
        }
        return Optional.of(
                Problem.of(Response.Status.TOO_MANY_REQUESTS, "A caller may make " + limit + " requests a minute.")
                        .response()
                        .header(HttpHeaders.RETRY_AFTER, SECONDS - second % SECONDS)
                        .build());
    }

    /** Counts a request once, however often it is asked. One that is refused for its role never comes to the check above. */
    boolean admits(Actor actor, RoutingContext request) {
        return (Boolean) request.data()
                .computeIfAbsent(
                        ADMITTED, unused -> count(actor, clock.instant().getEpochSecond() / SECONDS) <= limit);
    }

    private synchronized int count(Actor actor, long now) {
        if (now != minute) {
            minute = now;
            counts.clear();
        }
        return counts.merge(actor.id(), 1, Integer::sum);
    }
}
