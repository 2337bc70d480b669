package org.gridsettle.persistence.access;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "idempotency_key")
class IdempotencyKeyEntity {
    @Embeddable
    record Key(String actorId, String key) {}

    @EmbeddedId
    Key id;

    String request;
    long created;
}
