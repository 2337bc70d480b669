package org.gridsettle.persistence.access;

import jakarta.persistence.Embeddable;
import org.gridsettle.application.access.Actor;

/** Who made a record. */
@Embeddable
public record ActorColumns(String actorId, String actorName) {
    public static ActorColumns of(Actor actor) {
        return new ActorColumns(actor.id(), actor.name());
    }

    public Actor actor() {
        return new Actor(actorId, actorName);
    }
}
