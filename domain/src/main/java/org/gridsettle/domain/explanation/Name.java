package org.gridsettle.domain.explanation;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a figure is, as parts that become text only when it is explained, and who may see it. */
final class Name {
    static final Name NONE = new Name();

    private final Object[] parts;
    private final int parties;
    private final boolean sealed;
    private final @Nullable LocalDate day;

    Name(Object... parts) {
        this(parts, 0, false, null);
    }

    private Name(Object[] parts, int parties, boolean sealed, @Nullable LocalDate day) {
        this.parts = parts;
        this.parties = parties;
        this.sealed = sealed;
        this.day = day;
    }

    static Name ofTotal(int parties, Object... parts) {
        return new Name(parts, parties, false, null);
    }

    static Name ofDay(LocalDate day, Object... parts) {
        return new Name(new Object[] {new Name(parts), day}, 0, false, day);
    }

    Name sealed() {
        return new Name(parts, parties, true, day);
    }

    /** How many parties make up a market total; 0 for anything else. */
    int parties() {
        return parties;
    }

    boolean isSealed() {
        return sealed;
    }

    @Nullable
    LocalDate day() {
        return day;
    }

    @Override
    public String toString() {
        return Arrays.stream(parts)
                .map(Object::toString)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
