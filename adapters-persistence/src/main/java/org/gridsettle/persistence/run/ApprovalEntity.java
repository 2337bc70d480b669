package org.gridsettle.persistence.run;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.gridsettle.persistence.input.StandingKey;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "approval")
class ApprovalEntity {
    @EmbeddedId
    StandingKey entry;

    long run;
}
