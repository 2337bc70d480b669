package org.gridsettle.persistence.event;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.delivery.Delivery;
import org.gridsettle.application.delivery.DeliveryStore;
import org.gridsettle.application.delivery.Message;
import org.gridsettle.persistence.access.Sql;
import org.gridsettle.persistence.access.SqlConditions;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class DeliveryRepository implements DeliveryStore {

    private static final String IS_MAIL = "(queue = 0) = ?";

    private final Sql sql;

    DeliveryRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(List<Message> messages, Instant at) {
        sql.batch("""
                insert into delivery (message, party, webhook, queue, address, subject, body, created_at, next_attempt_at)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?)
                """, messages, message -> new Object[] {
            message.id(),
            EventColumns.idOf(message.party()),
            message.webhook(),
            message.queue(),
            message.address(),
            message.subject(),
            message.body(),
            EventColumns.utc(at),
            EventColumns.utc(at)
        });
    }

    @Override
    public Optional<Delivery> find(long id) {
        return sql.list("select * from delivery where id = ?", DeliveryRepository::delivery, id).stream()
                .findAny();
    }

    @Override
    public Page<Delivery> list(
            Parties parties, Message.@Nullable Channel channel, Delivery.@Nullable Status status, Paging paging) {
        SqlConditions where = EventColumns.within(parties)
                .and(IS_MAIL, channel == null ? null : channel == Message.Channel.MAIL)
                .and("status = ?", status == null ? null : status.name());
        return new Page<>(
                sql.list(
                        "select * from delivery" + where + " order by id desc limit " + paging.limit() + " offset "
                                + paging.offset(),
                        DeliveryRepository::delivery,
                        where.values()),
                sql.list("select count(*) from delivery" + where, row -> row.getLong(1), where.values())
                        .get(0));
    }

    @Override
    public List<Long> queuesDue(Instant now) {
        return sql.list(
                "select distinct queue from delivery where status = 'PENDING' and next_attempt_at <= ?",
                row -> row.getLong(1),
                EventColumns.utc(now));
    }

    @Override
    public Optional<Delivery> claim(long queue, Instant now, Instant retryAt) {
        return sql
                .list(
                        """
                update delivery set attempts = attempts + 1, last_attempt_at = ?, next_attempt_at = ?
                where id = (select id from delivery where queue = ? and status = 'PENDING' and next_attempt_at <= ?
                            order by next_attempt_at, id limit 1 for update skip locked)
                returning *
                """,
                        DeliveryRepository::delivery,
                        EventColumns.utc(now),
                        EventColumns.utc(retryAt),
                        queue,
                        EventColumns.utc(now))
                .stream()
                .findAny();
    }

    @Override
    public void endAttempt(Delivery claimed, Delivery.Status status, String result, @Nullable Instant nextAttemptAt) {
        sql.update(
                "update delivery set status = ?, result = ?, next_attempt_at = ? where id = ? and status = 'PENDING' and attempts = ?",
                status.name(),
                result,
                EventColumns.utc(nextAttemptAt),
                claimed.id(),
                claimed.attempts());
    }

    @Override
    public void restart(long id, Instant now) {
        sql.update(
                "update delivery set status = 'PENDING', attempts = 0, result = '', next_attempt_at = ? where id = ?",
                EventColumns.utc(now),
                id);
    }

    @Override
    public void cancelPending(long webhook) {
        sql.update(
                "update delivery set status = 'CANCELLED', next_attempt_at = null where queue = ? and status = 'PENDING'",
                webhook);
    }

    @Override
    public void removeCreatedBefore(Instant limit) {
        sql.update("delete from delivery where created_at < ? and status <> 'PENDING'", EventColumns.utc(limit));
    }

    @Override
    public Failures failures(Message.Channel channel) {
        return sql.list(
                        "select count(*) filter (where status = 'PENDING' and result <> ''), count(*) filter (where status = 'FAILED')"
                                + " from delivery where (status = 'PENDING' or status = 'FAILED') and " + IS_MAIL,
                        row -> new Failures(row.getLong(1), row.getLong(2)),
                        channel == Message.Channel.MAIL)
                .get(0);
    }

    private static Delivery delivery(ResultSet row) throws SQLException {
        return new Delivery(
                row.getLong("id"),
                new Message(
                        row.getObject("message", UUID.class),
                        EventColumns.party(row),
                        row.getObject("webhook", Long.class),
                        row.getString("address"),
                        row.getString("subject"),
                        row.getString("body")),
                Delivery.Status.valueOf(row.getString("status")),
                row.getInt("attempts"),
                EventColumns.instant(row, "created_at"),
                EventColumns.instantOrNull(row, "last_attempt_at"),
                EventColumns.instantOrNull(row, "next_attempt_at"),
                row.getString("result"));
    }
}
