package org.gridsettle.rest.access;

import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Obstacle;

/** The {@code type} of each problem document. Programs branch on these, so none ever changes. */
public final class ProblemTypes {
    private static final String PREFIX = "urn:gridsettle:problem:";

    /** For a problem that its status says enough about. */
    private static final Map<Integer, String> BY_STATUS = Map.ofEntries(
            Map.entry(400, "malformed"),
            Map.entry(401, "unauthenticated"),
            Map.entry(403, "forbidden"),
            Map.entry(404, "not-found"),
            Map.entry(405, "method-not-allowed"),
            Map.entry(406, "not-acceptable"),
            Map.entry(413, "too-large"),
            Map.entry(415, "unsupported-media-type"),
            Map.entry(422, "refused"),
            Map.entry(429, "too-many-requests"),
            Map.entry(500, "internal-error"),
            Map.entry(503, "unavailable"));

    private ProblemTypes() {}

    /** Every type, with the status that it comes with. */
    public static SortedMap<String, Integer> all() {
        SortedMap<String, Integer> all = new TreeMap<>();
        BY_STATUS.keySet().forEach(status -> all.put(ofStatus(status), status));
        Stream.of(Obstacle.values())
                .forEach(obstacle -> all.put(of(obstacle), Response.Status.CONFLICT.getStatusCode()));
        Stream.of(Declined.DutyConflict.values())
                .forEach(conflict -> all.put(of(conflict), Response.Status.FORBIDDEN.getStatusCode()));
        return all;
    }

    /** A status that no route gives by itself counts as the first of its class, as RFC 9110 has clients take it. */
    static String ofStatus(int status) {
        return PREFIX + BY_STATUS.getOrDefault(status, BY_STATUS.get(status < 500 ? 400 : 500));
    }

    static String of(Enum<?> cause) {
        return PREFIX + Keyword.of(cause).replace('_', '-');
    }
}
