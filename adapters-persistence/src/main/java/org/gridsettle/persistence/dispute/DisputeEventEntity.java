package org.gridsettle.persistence.dispute;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.dispute.DisputeEvent;
import org.gridsettle.domain.dispute.DisputeStatus;
import org.gridsettle.domain.number.Money;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "dispute_event")
class DisputeEventEntity {
    @Embeddable
    record Key(long dispute, int position) {}

    @EmbeddedId
    Key key;

    @Enumerated(EnumType.STRING)
    Action action;

    @Enumerated(EnumType.STRING)
    DisputeStatus status;

    String actorName;
    Instant madeAt;
    String body;

    @Nullable
    BigDecimal amount;

    @Nullable
    Long remedyVersion;

    @Nullable
    LocalDate remedyDate;

    @Nullable
    BigDecimal remedyCredit;

    static DisputeEventEntity lastOf(Dispute dispute) {
        DisputeEventEntity entity = new DisputeEventEntity();
        entity.key = new Key(dispute.id(), dispute.events().size() - 1);
        DisputeEvent event = dispute.events().get(entity.key.position());
        entity.action = event.action();
        entity.status = dispute.status();
        entity.actorName = event.by();
        entity.madeAt = event.at();
        entity.body = event.text();
        entity.amount = event.amount() == null ? null : event.amount().dollars();
        if (event.remedy() != null) {
            entity.remedyVersion = event.remedy().inputVersion();
            entity.remedyDate = event.remedy().tradeDate();
            entity.remedyCredit = event.remedy().credit().dollars();
        }
        return entity;
    }

    DisputeEvent event() {
        return new DisputeEvent(
                action,
                actorName,
                madeAt,
                body,
                amount == null ? null : Money.of(amount),
                remedyVersion == null
                        ? null
                        : new DisputeEvent.Remedy(
                                remedyVersion, requireNonNull(remedyDate), Money.of(requireNonNull(remedyCredit))));
    }
}
