package org.gridsettle.persistence.audit;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditEvent;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.persistence.access.ActorColumns;
import org.gridsettle.persistence.access.Sql;
import org.gridsettle.persistence.access.SqlConditions;

@ApplicationScoped
@Transactional
class AuditRepository implements AuditTrail.Store, PanacheRepositoryBase<AuditEventEntity, Long> {
    /**
     * An event says only how many inputs changed, so the text is also looked for in what its version changed: in the changes
     * that it lists, as a trading day, as a resource whose readings changed, and as the word for those.
     */
    private static final String MENTIONS = """
            id in (with wanted as not materialized (select ?::text as text)
                   select id from audit_event, wanted
                   where strpos(lower(translate(detail || ' ' || reason, '_', ' ')), lower(translate(text, '_', ' '))) > 0
                   union all
                   select id from audit_event where act = 'CHANGE_INPUTS' and subject in (select 'input version ' || version from (
                       select version from input_change, wanted
                       where strpos(lower(subject || ' ' || coalesce(starts_at, '')), lower(text)) > 0
                       union select version from input_day, wanted where to_char(trade_date, 'YYYY-MM-DD') = text
                       union select version from wanted, (select distinct trade_date from input_day) as days,
                           lateral (select version from input_series where trade_date = days.trade_date and kind = 'METER'
                                    and subject in (text, upper(text)) offset 0) as readings
                       union select version from input_count, wanted
                       where table_name = 'meter' and lower(text) ~ '^(meter )?readings?$') as versions))
            """;

    private final Sql sql;

    AuditRepository(Sql sql) {
        this.sql = sql;
    }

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
        SqlConditions where = new SqlConditions()
                .and("? in (actor_name, actor_id)", search.actor())
                .and("act = ?", search.act() == null ? null : search.act().name())
                .and("subject = ?", search.subject())
                .and(
                        "done_at >= ?",
                        search.from() == null ? null : search.from().atOffset(ZoneOffset.UTC))
                .and(
                        "done_at < ?",
                        search.before() == null ? null : search.before().atOffset(ZoneOffset.UTC))
                .and(MENTIONS, search.text());
        long total = sql.list("select count(*) from audit_event" + where, row -> row.getLong(1), where.values())
                .get(0);
        List<Long> ids = sql.list(
                "select id from audit_event" + where + " order by id limit " + paging.limit() + " offset "
                        + paging.offset(),
                row -> row.getLong(1),
                where.values());
        return new Page<>(
                list("id in ?1", Sort.by("id"), ids).stream()
                        .map(AuditEventEntity::event)
                        .toList(),
                total);
    }
}
