package org.gridsettle.persistence.event;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.delivery.Webhook;
import org.gridsettle.persistence.access.Sql;
import org.gridsettle.persistence.access.SqlConditions;

@ApplicationScoped
@Transactional
class WebhookRepository implements Webhook.Store {

    private final Sql sql;

    WebhookRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public long add(Webhook webhook, String secret) {
        return sql.list(
                        "insert into webhook (party, url, topics, secrets, created_by, created_at) values (?, ?, ?, array[?], ?, ?) returning id",
                        row -> row.getLong(1),
                        EventColumns.idOf(webhook.party()),
                        webhook.url().toString(),
                        EventColumns.names(webhook.topics()),
                        secret,
                        webhook.createdBy(),
                        EventColumns.utc(webhook.createdAt()))
                .get(0);
    }

    @Override
    public void rotate(long id, String secret, Instant at) {
        sql.update(
                "update webhook set secrets = array[?::text, secrets[1]], rotated_at = ? where id = ?",
                secret,
                EventColumns.utc(at),
                id);
    }

    @Override
    public void end(long id, Instant at) {
        sql.update("update webhook set secrets = '{}', ended_at = ? where id = ?", EventColumns.utc(at), id);
    }

    @Override
    public Optional<Webhook> find(long id) {
        return sql.list("select * from webhook where id = ?", WebhookRepository::webhook, id).stream()
                .findAny();
    }

    @Override
    public List<Webhook> list(Parties parties) {
        SqlConditions where = EventColumns.within(parties);
        return sql.list("select * from webhook" + where + " order by id", WebhookRepository::webhook, where.values());
    }

    @Override
    public List<String> secretsOf(long id) {
        return sql.list("select unnest(secrets) from webhook where id = ?", row -> row.getString(1), id);
    }

    private static Webhook webhook(ResultSet row) throws SQLException {
        return new Webhook(
                row.getLong("id"),
                EventColumns.party(row),
                URI.create(row.getString("url")),
                EventColumns.topics(row),
                row.getString("created_by"),
                EventColumns.instant(row, "created_at"),
                EventColumns.instantOrNull(row, "rotated_at"),
                EventColumns.instantOrNull(row, "ended_at"));
    }
}
