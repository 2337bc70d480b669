package org.gridsettle.persistence.rerun;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import org.gridsettle.persistence.access.ActorColumns;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "rerun_request")
class RerunRequestEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    LocalDate firstDay;

    @Nullable
    String party;

    ActorColumns askedBy;
    Instant askedAt;
    String reasons;
}
