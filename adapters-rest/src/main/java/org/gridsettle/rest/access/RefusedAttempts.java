package org.gridsettle.rest.access;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response.Status;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.audit.AuditTrail;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Writes each refused attempt at a change to the audit trail. Every refusal of the API and of the portal passes here,
 * whichever rule made it, and by now its transaction has been rolled back.
 */
@Singleton
class RefusedAttempts {
    private static final Logger LOG = Logger.getLogger(RefusedAttempts.class);
    private static final Set<HttpMethod> READING = Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);

    /** What the trail calls a record, by the part of the address that comes before its number. */
    private static final Map<String, String> RECORDS = Map.of(
            "orders", "order",
            "runs", "run",
            "disputes", "dispute",
            "proceedings", "proceeding",
            "rerun-requests", "re-run request",
            "reruns", "re-run request",
            "clearings", "rounding clearing",
            "calendars", "calendar",
            "calendar", "calendar");

    private static final Pattern RECORD =
            Pattern.compile("/(" + String.join("|", RECORDS.keySet()) + ")/0*([0-9]{1,18})(?=/|$)");

    private final AuditTrail trail;
    private final Callers callers;
    private final RequestRateLimit rate;

    RefusedAttempts(AuditTrail trail, Callers callers, RequestRateLimit rate) {
        this.trail = trail;
        this.callers = callers;
        this.rate = rate;
    }

    /** Before the portal turns the problem into a page. A role may be refused on the event loop, which must not wait. */
    @ServerResponseFilter(priority = Priorities.USER + 1)
    Uni<Void> record(ContainerResponseContext response, RoutingContext request) {
        if (!(response.getEntity() instanceof Problem problem) || !isRefusedChange(problem, request)) {
            return Uni.createFrom().voidItem();
        }
        Optional<Actor> actor = callers.actor().filter(known -> rate.admits(known, request));
        String path = request.normalizedPath();
        String attempt = request.request().method() + " " + path + ": " + problem.status();
        // What is said of a malformed value quotes it, and it may be a bank account's number.
        String why = problem.status() == Status.BAD_REQUEST.getStatusCode() ? "It is malformed." : problem.detail();
        return Uni.createFrom()
                .voidItem()
                .invoke(() -> actor.ifPresent(by -> trail.addRefusal(by, subjectOf(path), attempt, why)))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .onFailure()
                .recoverWithItem(failure -> {
                    LOG.error("A refused attempt could not be written to the audit trail", failure);
                    return null;
                });
    }

    private static boolean isRefusedChange(Problem problem, RoutingContext request) {
        return Status.Family.familyOf(problem.status()) == Status.Family.CLIENT_ERROR
                && !READING.contains(request.request().method())
                && request.user() != null;
    }

    private static String subjectOf(String path) {
        Matcher record = RECORD.matcher(path);
        return record.find() ? RECORDS.get(record.group(1)) + " " + record.group(2) : path;
    }
}
