package org.gridsettle.persistence.input;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "standing_entry")
class StandingEntryEntity {
    @EmbeddedId
    StandingKey id;

    @ColumnTransformer(write = "?::jsonb")
    String content;
}
