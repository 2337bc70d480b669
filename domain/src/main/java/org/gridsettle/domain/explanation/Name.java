package org.gridsettle.domain.explanation;

import java.util.Arrays;
import java.util.stream.Collectors;

/** What a figure is, as parts that become text only when it is explained. */
final class Name {
    static final Name NONE = new Name();

    private final Object[] parts;

    Name(Object... parts) {
        this.parts = parts;
    }

    @Override
    public String toString() {
        return Arrays.stream(parts)
                .map(Object::toString)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
