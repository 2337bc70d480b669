package org.gridsettle.application.access;

/**
 * A person or a program, as records name it.
 *
 * @param id the identity provider's subject, which stays the same when the name changes
 */
public record Actor(String id, String name) {
    /** The service itself, when it prepares what falls due. */
    public static final Actor SCHEDULER = new Actor("urn:gridsettle:scheduler", "scheduler");

    public boolean isSameAs(Actor other) {
        return id.equals(other.id);
    }
}
