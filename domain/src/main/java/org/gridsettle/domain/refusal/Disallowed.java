package org.gridsettle.domain.refusal;

import java.util.Optional;
import java.util.function.Supplier;

/** A rule does not allow this as things stand. The message says which rule, and what to do instead. */
public final class Disallowed extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Obstacle obstacle;
    private final String reason;

    public Disallowed(String reason) {
        this(Obstacle.NOT_ALLOWED, reason);
    }

    public Disallowed(Obstacle obstacle, String reason) {
        super(reason, null, false, false);
        this.obstacle = obstacle;
        this.reason = reason;
    }

    public static void unless(boolean condition, String reason) {
        unless(condition, Obstacle.NOT_ALLOWED, reason);
    }

    public static void unless(boolean condition, Obstacle obstacle, String reason) {
        if (!condition) {
            throw new Disallowed(obstacle, reason);
        }
    }

    /** What some work gives, unless it is not allowed. */
    public static <T> Optional<T> orEmpty(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Disallowed disallowed) {
            return Optional.empty();
        }
    }

    public String reason() {
        return reason;
    }

    public Obstacle obstacle() {
        return obstacle;
    }
}
