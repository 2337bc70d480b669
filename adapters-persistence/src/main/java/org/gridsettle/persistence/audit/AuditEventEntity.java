package org.gridsettle.persistence.audit;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditEvent;
import org.gridsettle.persistence.access.ActorColumns;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "audit_event")
class AuditEventEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    Instant doneAt;
    ActorColumns doneBy;

    @Enumerated(EnumType.STRING)
    Act act;

    String subject;
    String detail;
    String reason;

    AuditEvent event() {
        return new AuditEvent(id, doneAt, doneBy.actor(), act, subject, detail, reason);
    }
}
