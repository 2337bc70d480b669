package org.gridsettle.persistence.audit;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditEvent;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.persistence.access.ActorColumns;
import org.gridsettle.persistence.access.Criteria;

@ApplicationScoped
@Transactional
class AuditRepository implements AuditTrail.Store, PanacheRepositoryBase<AuditEventEntity, Long> {
    @Override
    @Transactional(Transactional.TxType.MANDATORY)
    public void add(Instant at, Actor actor, Act act, String subject, String detail, String reason) {
        AuditEventEntity event = new AuditEventEntity();
        event.doneAt = at;
        event.doneBy = ActorColumns.of(actor);
        event.act = act;
        event.subject = subject;
        event.detail = detail;
        event.reason = reason;
        persist(event);
    }

    @Override
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public void addAlone(Instant at, Actor actor, Act act, String subject, String detail, String reason) {
        add(at, actor, act, subject, detail, reason);
    }

    @Override
    public Page<AuditEvent> search(AuditTrail.Search search, Paging paging) {
        return new Criteria()
                .such("doneBy.actorName = ? or doneBy.actorId = ?", search.actor())
                .where("act =", search.act())
                .where("subject =", search.subject())
                .where("doneAt >=", search.from())
                .where("doneAt <", search.before())
                .such("locate(lower(?), lower(concat(detail, ' ', reason))) > 0", search.text())
                .page(this, Sort.by("id"), paging, AuditEventEntity::event);
    }
}
