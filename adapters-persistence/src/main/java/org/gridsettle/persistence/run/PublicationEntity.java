package org.gridsettle.persistence.run;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.gridsettle.persistence.access.ActorColumns;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "publication")
class PublicationEntity {
    @Id
    long run;

    @Nullable
    Long rerunRequest;

    ActorColumns publishedBy;
    Instant publishedAt;
}
