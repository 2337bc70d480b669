package org.gridsettle.persistence.rerun;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.gridsettle.application.rerun.RerunRequest;
import org.gridsettle.persistence.access.ActorColumns;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "rerun_decision")
class RerunDecisionEntity {
    @Id
    long request;

    boolean approved;
    ActorColumns decidedBy;
    Instant decidedAt;
    String reasons;

    RerunRequest.Decision decision() {
        return new RerunRequest.Decision(approved, decidedBy.actor(), decidedAt, reasons);
    }
}
