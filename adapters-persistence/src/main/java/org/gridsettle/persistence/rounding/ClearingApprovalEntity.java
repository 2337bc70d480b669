package org.gridsettle.persistence.rounding;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.gridsettle.persistence.access.ActorColumns;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "rounding_approval")
class ClearingApprovalEntity {
    @Id
    long clearing;

    ActorColumns approvedBy;
    Instant approvedAt;
}
