package org.gridsettle.persistence.access;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Rejection;

/**
 * One of the tables of rejections. Neither name is users' text.
 *
 * @param key the columns that name what was rejected, with commas between them
 */
public record RejectionRows(Sql sql, String table, String key) {

    public void add(Rejection rejection, Object... subject) {
        sql.update(
                "insert into " + table + " (actor_id, actor_name, rejected_at, reason, " + key
                        + ") values (?, ?, ?, ?, " + marks(subject) + ")",
                Stream.concat(
                                Stream.of(
                                        rejection.by().id(),
                                        rejection.by().name(),
                                        rejection.at().atOffset(ZoneOffset.UTC),
                                        rejection.reason()),
                                Arrays.stream(subject))
                        .toArray());
    }

    public Optional<Rejection> find(Object... subject) {
        return sql
                .list(
                        "select actor_id, actor_name, rejected_at, reason from " + table + " where (" + key + ") = ("
                                + marks(subject) + ")",
                        row -> new Rejection(
                                new Actor(row.getString(1), row.getString(2)),
                                row.getObject(3, OffsetDateTime.class).toInstant(),
                                row.getString(4)),
                        subject)
                .stream()
                .findAny();
    }

    private static String marks(Object... values) {
        return String.join(", ", Collections.nCopies(values.length, "?"));
    }
}
