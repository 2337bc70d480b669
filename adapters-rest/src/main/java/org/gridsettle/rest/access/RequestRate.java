package org.gridsettle.rest.access;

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
class RequestRate {
    private static final int SECONDS = 60;

    private final Callers callers;
    private final Clock clock;
    private final int limit;
    private final Map<String, Integer> counts = new HashMap<>();
    private long minute;

    RequestRate(
            Callers callers, Clock clock, @ConfigProperty(name = "gridsettle.limits.requests-per-minute") int limit) {
        this.callers = callers;
        this.clock = clock;
        this.limit = limit;
    }

    @ServerRequestFilter
    Optional<Response> check() {
        long second = clock.instant().getEpochSecond();
        if (count(callers.current().actor(), second / SECONDS) <= limit) {
            return Optional.empty();
        }
        return Optional.of(
                Problem.of(Response.Status.TOO_MANY_REQUESTS, "A caller may make " + limit + " requests a minute.")
                        .response()
                        .header(HttpHeaders.RETRY_AFTER, SECONDS - second % SECONDS)
                        .build());
    }

    private synchronized int count(Actor actor, long now) {
        if (now != minute) {
            minute = now;
            counts.clear();
        }
        return counts.merge(actor.id(), 1, Integer::sum);
    }
}
