package org.gridsettle.rest.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.gridsettle.domain.market.Keyword;
import org.jspecify.annotations.Nullable;

/** An address in the portal. Whatever goes into it is encoded. */
public record Link(String href) {
    /** The start is ours, and the segments may be anybody's text. */
    public static Link to(String start, Object... segments) {
        return new Link(start
                + Arrays.stream(segments).map(segment -> "/" + encode(segment)).collect(Collectors.joining()));
    }

    /** To one form or table of the page. Nothing can be added after it. */
    public Link at(String id) {
        return new Link(href + "#" + encode(id));
    }

    /** A null value adds nothing. */
    public Link with(String name, @Nullable Object value) {
        return value == null
                ? this
                : new Link(href + (href.contains("?") ? "&" : "?") + encode(name) + "=" + encode(value));
    }

    private static String encode(Object value) {
        return URLEncoder.encode(value instanceof Enum<?> constant ? Keyword.of(constant) : value.toString(), UTF_8)
                .replace("+", "%20");
    }
}
