package org.gridsettle.application.access;

import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/**
 * Writes what a request asks as the text that is stored with its Idempotency-Key, such as {@code Filing[party=A,
 * version=null]}. Keys never expire, so every name in such a text is stored data, and stays when a field is renamed. A
 * part that a request gains later must be left out while it is absent, or the old keys would no longer match.
 */
public final class RequestText {
    private final String name;
    private final String parts;

    private RequestText(String name, String parts) {
        this.name = name;
        this.parts = parts;
    }

    public static RequestText named(String name) {
        return new RequestText(name, "");
    }

    public RequestText with(String part, @Nullable Object value) {
        return new RequestText(name, parts + (parts.isEmpty() ? "" : ", ") + part + "=" + of(value));
    }

    /** For a part that the request gained after keys had been stored. */
    public RequestText withIfGiven(String part, @Nullable Object value) {
        return value == null ? this : with(part, value);
    }

    public static String list(@Nullable Object... values) {
        return of(Arrays.asList(values));
    }

    /** Takes only values whose form is fixed, so that no record's {@code toString()} can slip into a stored text. */
    public static String of(@Nullable Object value) {
        if (value instanceof RequestText text) {
            return text.toString();
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(RequestText::of).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> entries) {
            return entries.entrySet().stream()
                    .map(entry -> of(entry.getKey()) + "=" + of(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (value instanceof PartyId party) {
            return party.value();
        }
        if (value instanceof Money money) {
            return money.dollars().toPlainString();
        }
        return plain(value);
    }

    private static String plain(@Nullable Object value) {
        if (value == null
                || value instanceof String
                || value instanceof Boolean
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Temporal) {
            return String.valueOf(value);
        }
        throw new IllegalArgumentException("name the parts of " + value.getClass() + " one by one");
    }

    @Override
    public String toString() {
        return name + "[" + parts + "]";
    }
}
